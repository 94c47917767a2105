package org.plumbline.layer.triangle;

import static org.plumbline.layer.triangle.ElementColumns.SIDE;
import static org.plumbline.layer.triangle.TriangleJob.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Spelling;
import org.plumbline.geodesic.Drawing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.operation.Arguments;
import org.plumbline.triangle.Answer;
import org.plumbline.triangle.Element;
import org.plumbline.triangle.Element.Family;
import org.plumbline.triangle.Given;
import org.plumbline.triangle.Kind;
import org.plumbline.triangle.Remark;
import org.plumbline.triangle.Side;
import org.plumbline.triangle.Solution;
import org.plumbline.triangle.TriangleSolver;

/** Solves the triangle in each row of a table, and gives one polygon for each solution. */
final class Triangles {
  static final String RESIDUAL = "v_";
  static final String STANDARD_ERROR = "se_";

  private final Kind kind;
  private final TriangleSolver solver;
  private final Drawing drawing;
  private final boolean strict;
  private final @Nullable Side usualSide;
  private final Table table;
  private final List<ElementColumns> elements;
  private final List<ElementColumns> present;
  private final boolean mayBeRedundant;
  private final boolean mayHaveErrors;

  Triangles(Arguments arguments, WorkingCrs frame, Drawing drawing, Monitor monitor) {
    SimpleFeatureCollection problems = arguments.get(TriangleOperation.FEATURES);
    kind = Kind.parse(arguments.get(TriangleOperation.KIND));
    this.drawing = drawing;
    strict = arguments.get(TriangleOperation.STRICT);
    usualSide = arguments.find(TriangleOperation.SIDE);
    String choice = arguments.find(TriangleOperation.ELEMENTS);
    Integer effort = arguments.find(TriangleOperation.EFFORT);
    TriangleSolver plain =
        effort == null
            ? new TriangleSolver(frame.ellipsoid())
            : new TriangleSolver(frame.ellipsoid(), effort);
    solver = plain.spelling(Spelling.of(monitor));
    table = Table.of(problems, frame, ElementColumns.all(kind), monitor);
    present = ElementColumns.of(kind).stream().filter(c -> table.has(c.value())).toList();
    if (present.isEmpty()) {
      throw table.missing("any element of a triangle, such as lat1, s12 or azi12,");
    }
    List<Element> given = present.stream().map(ElementColumns::element).toList();
    elements = ElementChoice.of(choice, kind, given).stream().map(ElementColumns::of).toList();
    mayBeRedundant = mayBeRedundant(kind, given);
    mayHaveErrors =
        mayBeRedundant
            || present.stream().anyMatch(c -> table.has(c.sigma()) || table.has(c.sharedSigma()));
    if ("usual".equals(choice) && elements.size() < kind.elements().size()) {
      Message.of("These are the usual elements; {elements} all gives the rest.").note(monitor);
    }
    if (Resections.areObservedIn(problems)) {
      Message.of("%s: directions and angles at a station need {kind} resection", table.name())
          .warn(monitor);
    }
  }

  /** A shape without an azimuth needs only three sides or angles. */
  private static boolean mayBeRedundant(Kind kind, List<Element> given) {
    boolean longitude = given.stream().anyMatch(e -> e.family() == Family.LON);
    return given.size() > kind.needed() + (longitude ? 1 : 0)
        || given.stream().filter(e -> e.family() == Family.S || e.family() == Family.ANGLE).count()
            > 3;
  }

  SimpleFeatureCollection solutions() {
    return ResultLayer.named("triangles", table.frame())
        .geometry(MultiPolygon.class)
        .integers("solution")
        .texts("status")
        .numbers("condition")
        .numbers(names("", elements))
        .numbers("area", "excess")
        .numbers(mayBeRedundant ? new String[] {"sigma0"} : new String[0])
        .numbers(names(RESIDUAL, withResiduals()))
        .numbers(names(STANDARD_ERROR, withErrors()))
        .texts("reason", "side")
        .stream(table, this::solve);
  }

  private void solve(Row row, ResultLayer.Sink out) {
    RowRemarks remarks = new RowRemarks(row, strict);
    List<Given> givens = new ArrayList<>();
    for (ElementColumns columns : present) {
      remarks.read(
          columns.value(),
          () -> {
            if (row.has(columns.value())) {
              givens.add(columns.read(row));
            }
          });
    }
    remarks.read(SIDE, () -> side(row));
    if (!remarks.faults().isEmpty()) {
      out.add(() -> null, unsolved(row, givens, "invalid", remarks.faults()));
      return;
    }
    Side side = side(row);
    if (usualSide != null && side != usualSide) {
      row.warn(row.spelled(Message.of("the column side goes before {side}, which says otherwise")));
    }
    Answer answer = solver.solve(kind, givens, side);
    remarks.tell(answer.status(), answer.warnings());
    if (answer.solutions().isEmpty()) {
      out.add(
          () -> null, unsolved(row, givens, word(answer.status()), Remark.text(answer.warnings())));
    }
    for (int n = 0; n < answer.solutions().size(); n++) {
      Solution solution = answer.solutions().get(n);
      boolean drawn = solution.area() > 0 && !solution.corners().isEmpty();
      out.add(() -> drawn ? polygon(solution) : null, solved(n + 1, solution, side));
    }
  }

  private @Nullable Side side(Row row) {
    try {
      return row.has(SIDE) ? Side.parse(row.text(SIDE, "")) : usualSide;
    } catch (BadInputException e) {
      throw row.error(SIDE, e.words());
    }
  }

  private @Nullable Object[] solved(int number, Solution solution, @Nullable Side asked) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.addAll(List.of(number, word(solution.status()), solution.condition()));
    elements.forEach(columns -> cells.add(solution.get(columns.element())));
    cells.addAll(List.of(solution.area(), solution.excessArcsec()));
    if (mayBeRedundant) {
      cells.add(solution.sigma0().orElse(Double.NaN));
    }
    withResiduals().forEach(columns -> cells.add(fine(solution.residuals(), columns)));
    withErrors().forEach(columns -> cells.add(fine(solution.standardErrors(), columns)));
    cells.add(RowRemarks.reason(solution.remarks()));
    // A shape is the same on either side, so it is on the one that was asked for.
    Side side = solution.corners().isEmpty() ? asked : solution.side().orElse(null);
    cells.add(side == null ? null : side.label());
    return cells.toArray();
  }

  /** Keeps the given elements, since this layer's columns replace the input's. */
  private @Nullable Object[] unsolved(Row row, List<Given> givens, String status, String reason) {
    int adjustment = (mayBeRedundant ? 1 : 0) + withResiduals().size() + withErrors().size();
    @Nullable Object[] cells = new Object[3 + elements.size() + 2 + adjustment + 2];
    cells[1] = status;
    List<Element> order = elements.stream().map(ElementColumns::element).toList();
    givens.forEach(given -> cells[3 + order.indexOf(given.element())] = given.value());
    cells[cells.length - 2] = reason;
    cells[cells.length - 1] = row.has(SIDE) ? row.text(SIDE, "") : null;
    return cells;
  }

  private @Nullable MultiPolygon polygon(Solution solution) {
    MultiPolygon polygon =
        drawing.polygon(
            solution.corners().stream()
                .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                .toArray(Coordinate[]::new));
    return polygon.isEmpty() ? null : polygon;
  }

  private List<ElementColumns> withResiduals() {
    return mayBeRedundant ? present : List.of();
  }

  private List<ElementColumns> withErrors() {
    return mayHaveErrors ? elements : List.of();
  }

  private static double fine(Map<Element, Double> values, ElementColumns columns) {
    return values.getOrDefault(columns.element(), Double.NaN) * columns.fineUnits();
  }

  private static String[] names(String prefix, List<ElementColumns> columns) {
    return columns.stream().map(c -> prefix + c.element().label()).toArray(String[]::new);
  }
}
