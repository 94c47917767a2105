package org.plumbline.layer.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Drawing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.triangle.Answer;
import org.plumbline.triangle.Element;
import org.plumbline.triangle.Given;
import org.plumbline.triangle.Kind;
import org.plumbline.triangle.Solution;
import org.plumbline.triangle.Status;
import org.plumbline.triangle.TriangleSolver;

/** Solves the triangle in each row of a table, and gives one polygon for each solution. */
public final class Triangles {
  static final String RESIDUAL = "v_";
  static final String STANDARD_ERROR = "se_";

  /** Past this condition, a millimetre in the data is a metre in the result. */
  private static final double SENSITIVE = 1000;

  private static final double DISCORDANT = 10;

  private final Kind kind;
  private final TriangleSolver solver;
  private final Drawing drawing;
  private final boolean strict;
  private final Table table;
  private final List<ElementColumns> elements;
  private final List<ElementColumns> present;
  private final boolean mayBeRedundant;
  private final boolean mayHaveErrors;

  /**
   * Finds the columns of the elements.
   *
   * @param strict whether a row with a bad value or too few elements is refused, not just marked
   */
  public Triangles(
      SimpleFeatureCollection problems,
      WorkingCrs frame,
      Kind kind,
      int effort,
      Drawing drawing,
      boolean strict,
      Monitor monitor) {
    this.kind = kind;
    this.drawing = drawing;
    this.strict = strict;
    solver = new TriangleSolver(frame.ellipsoid(), effort);
    elements = ElementColumns.of(kind);
    table = Table.of(problems, frame, ElementColumns.all(elements), monitor);
    present = elements.stream().filter(columns -> table.has(columns.value())).toList();
    if (present.isEmpty()) {
      throw table.missing("any element of a triangle, such as lat1, s12 or azi12,");
    }
    boolean longitude = present.stream().anyMatch(c -> c.element().family() == Element.Family.LON);
    mayBeRedundant = present.size() > kind.needed() + (longitude ? 1 : 0);
    mayHaveErrors =
        mayBeRedundant
            || present.stream().anyMatch(c -> table.has(c.sigma()) || table.has(c.sharedSigma()));
  }

  /** The solutions, computed as they are read. A row with none gives one feature that says why. */
  public SimpleFeatureCollection solutions() {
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
        .texts("reason")
        .stream(table, this::solve);
  }

  private void solve(Row row, ResultLayer.Sink out) {
    List<Given> givens = new ArrayList<>();
    String fault = null;
    for (ElementColumns columns : present) {
      try {
        if (row.has(columns.value())) {
          givens.add(columns.read(row));
        }
      } catch (BadInputException e) {
        if (strict) {
          throw e;
        }
        fault = (fault == null ? "" : fault + "; ") + cause(row, e);
        row.warn(
            "invalid: the value or sigma of " + columns.value().name() + "; see column reason");
      }
    }
    if (fault != null) {
      out.add(() -> null, unsolved(givens, "invalid", fault));
      return;
    }
    Answer answer = solver.solve(kind, givens);
    if (strict && answer.status() == Status.INSUFFICIENT) {
      throw new BadInputException(reason(answer.status()));
    }
    if (answer.status() != Status.OK) {
      row.warn(word(answer.status()) + ": " + reason(answer.status()));
    } else if (answer.solutions().stream().allMatch(s -> s.sigma0().orElse(0) > DISCORDANT)) {
      row.warn(
          "sigma0 is above 10: the elements disagree by far more than their standard errors; see the residuals");
    } else if (answer.solutions().stream().allMatch(s -> s.condition() > SENSITIVE)) {
      row.warn("the condition is above 1000: small errors in the elements move the vertices far");
    }
    if (answer.solutions().isEmpty()) {
      out.add(() -> null, unsolved(givens, word(answer.status()), reason(answer.status())));
    }
    for (int n = 0; n < answer.solutions().size(); n++) {
      Solution solution = answer.solutions().get(n);
      out.add(() -> solution.area() > 0 ? polygon(solution) : null, solved(n + 1, solution));
    }
  }

  private @Nullable Object[] solved(int number, Solution solution) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.addAll(List.of(number, word(solution.status()), solution.condition()));
    elements.forEach(columns -> cells.add(solution.get(columns.element())));
    cells.addAll(List.of(solution.area(), solution.excessArcsec()));
    if (mayBeRedundant) {
      cells.add(solution.sigma0().orElse(Double.NaN));
    }
    withResiduals().forEach(columns -> cells.add(fine(solution.residuals(), columns)));
    withErrors().forEach(columns -> cells.add(fine(solution.standardErrors(), columns)));
    cells.add(solution.status() == Status.OK ? null : reason(solution.status()));
    return cells.toArray();
  }

  /** Keeps the given elements, since this layer's columns replace the input's. */
  private @Nullable Object[] unsolved(List<Given> givens, String status, String reason) {
    int adjustment = (mayBeRedundant ? 1 : 0) + withResiduals().size() + withErrors().size();
    @Nullable Object[] cells = new Object[3 + elements.size() + 2 + adjustment + 1];
    cells[1] = status;
    givens.forEach(given -> cells[3 + kind.elements().indexOf(given.element())] = given.value());
    cells[cells.length - 1] = reason;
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

  private String reason(Status status) {
    return switch (status) {
      case OK -> "";
      case WEAK ->
          "the elements barely fix the triangle or are met only to 1 part in 10 million, or a side joins near antipodes";
      case MISFIT -> "the elements contradict one another; see the residuals";
      case DEPENDENT -> "some elements follow from the others, and the rest fix no triangle";
      case IMPOSSIBLE -> "no triangle of shortest lines has these elements";
      case INSUFFICIENT ->
          "a %s triangle needs %d elements, not counting the first longitude%s"
              .formatted(
                  word(kind),
                  kind.needed(),
                  kind == Kind.GENERAL ? " (the kinds polar and right need 3)" : "");
    };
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

  /** The message without its place, which would make the result depend on the file's name. */
  private static String cause(Row row, BadInputException e) {
    return String.valueOf(e.getMessage()).replace(row.place() + ", ", "");
  }

  private static String[] names(String prefix, List<ElementColumns> columns) {
    return columns.stream().map(c -> prefix + c.element().label()).toArray(String[]::new);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
