package org.plumbline.layer.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Quantity;
import org.plumbline.triangle.Fix;
import org.plumbline.triangle.Remark;
import org.plumbline.triangle.Resection;
import org.plumbline.triangle.Solution.Corner;
import org.plumbline.triangle.Status;

/** Finds the station of each row from three known points, and gives one point for each. */
final class Resections {
  private static final List<Column> POINTS =
      Stream.of("1", "2", "3")
          .flatMap(n -> Stream.of(Column.latitude(n), Column.longitude(n)))
          .toList();
  private static final List<Column> DIRECTIONS =
      Stream.of("1", "2", "3")
          .map(n -> Column.of("dir" + n, Quantity.ANGLE, "direction" + n, "hz" + n))
          .toList();
  private static final List<Column> ANGLES =
      Stream.of("12", "23", "31").map(n -> Column.of("angle" + n, Quantity.ANGLE)).toList();
  private static final Column SIGMA =
      Column.of("sd_angle", Quantity.ARCSECONDS, "sigma_angle", "sd_dir", "sigma_dir");

  /** What is observed at the station. */
  static final List<Column> OBSERVED = Stream.concat(DIRECTIONS.stream(), ANGLES.stream()).toList();

  static final List<Column> COLUMNS =
      Stream.of(List.of(Column.ID), POINTS, OBSERVED, List.of(SIGMA))
          .flatMap(List::stream)
          .toList();

  private static final String[] NUMBERS = {
    "condition",
    "lat",
    "lon",
    "se_north",
    "se_east",
    "sigma0",
    "danger",
    "orient",
    "azi1",
    "s1",
    "azi2",
    "s2",
    "azi3",
    "s3"
  };

  private static final String NEEDED =
      "dir1, dir2 and dir3, or two of angle12, angle23 and angle31";

  private final Table table;
  private final boolean strict;

  Resections(SimpleFeatureCollection problems, WorkingCrs frame, boolean strict, Monitor monitor) {
    this.strict = strict;
    table = Table.of(problems, frame, COLUMNS, monitor).require(POINTS.toArray(Column[]::new));
    if (!DIRECTIONS.stream().allMatch(table::has)
        && ANGLES.stream().filter(table::has).count() < 2) {
      throw table.missing(NEEDED + ",");
    }
  }

  /** Whether a table has a column of what is observed at the station. */
  static boolean areObservedIn(SimpleFeatureCollection problems) {
    return problems.getSchema().getAttributeDescriptors().stream()
        .map(attribute -> Header.of(0, attribute.getLocalName()).stem())
        .anyMatch(name -> OBSERVED.stream().anyMatch(c -> c.name().equalsIgnoreCase(name)));
  }

  SimpleFeatureCollection stations() {
    return ResultLayer.named("resections", table.frame())
        .geometry(Point.class)
        .integers("solution")
        .texts("status")
        .numbers(NUMBERS)
        .texts("reason")
        .stream(table, this::solve);
  }

  private void solve(Row row, ResultLayer.Sink out) {
    RowRemarks remarks = new RowRemarks(row, strict);
    COLUMNS.stream()
        .filter(column -> !column.equals(Column.ID))
        .forEach(column -> remarks.read(column, () -> check(row, column)));
    if (!remarks.faults().isEmpty()) {
      out.add(() -> null, unsolved("invalid", remarks.faults()));
      return;
    }
    List<Remark> lack = lack(row);
    if (!lack.isEmpty()) {
      remarks.tell(Status.INSUFFICIENT, lack);
      out.add(() -> null, unsolved("insufficient", Remark.text(lack)));
      return;
    }
    List<Fix> fixes = fixes(row);
    remarks.tell(fixes.get(0).status(), fixes.get(0).remarks());
    for (int n = 0; n < fixes.size(); n++) {
      Fix fix = fixes.get(n);
      if (fix.sights().isEmpty()) {
        out.add(() -> null, unsolved(TriangleJob.word(fix.status()), Remark.text(fix.remarks())));
      } else {
        out.add(() -> WorkingCrs.point(fix.lat(), fix.lon()), solved(n + 1, fix, row));
      }
    }
  }

  /** Refuses a cell that is out of range, and an angle beside the directions. */
  private static void check(Row row, Column column) {
    double value = row.number(column, Double.NaN);
    if (column.quantity() == Quantity.ANGLE && Math.abs(value) > 360) {
      throw row.error(column, value + " is more than a turn" + RowRemarks.gonHint(value, 360));
    } else if (column.equals(SIGMA) && value <= 0) {
      throw row.error(column, "a sigma must be positive");
    } else if (ANGLES.contains(column)
        && row.has(column)
        && DIRECTIONS.stream().allMatch(row::has)) {
      throw row.error(column, "give either directions or angles");
    }
  }

  private static List<Remark> lack(Row row) {
    List<String> missing = new ArrayList<>();
    POINTS.stream().filter(column -> !row.has(column)).map(Column::name).forEach(missing::add);
    if (!DIRECTIONS.stream().allMatch(row::has) && ANGLES.stream().filter(row::has).count() < 2) {
      missing.add(NEEDED);
    }
    return missing.isEmpty()
        ? List.of()
        : List.of(new Remark("the resection needs " + String.join(", ", missing), "", 0, true));
  }

  private List<Fix> fixes(Row row) {
    Corner[] known = new Corner[3];
    Arrays.setAll(
        known, i -> new Corner(row.number(POINTS.get(2 * i)), row.number(POINTS.get(2 * i + 1))));
    Resection resection = new Resection(table.frame().ellipsoid(), known[0], known[1], known[2]);
    OptionalDouble sigma =
        row.has(SIGMA) ? OptionalDouble.of(row.number(SIGMA) / 3600) : OptionalDouble.empty();
    double[] seen = OBSERVED.stream().mapToDouble(c -> row.number(c, Double.NaN)).toArray();
    return DIRECTIONS.stream().allMatch(row::has)
        ? resection.fromDirections(seen[0], seen[1], seen[2], sigma)
        : resection.fromAngles(seen[3], seen[4], seen[5], sigma);
  }

  private static @Nullable Object[] solved(int number, Fix fix, Row row) {
    double zero = fix.sights().get(0).azimuth() - row.number(DIRECTIONS.get(0), Double.NaN);
    List<@Nullable Object> cells = new ArrayList<>();
    cells.addAll(List.of(number, TriangleJob.word(fix.status()), fix.condition()));
    cells.addAll(List.of(fix.lat(), fix.lon(), fix.sigmaNorth(), fix.sigmaEast(), fix.sigma0()));
    cells.addAll(List.of(fix.danger(), (zero + 720) % 360));
    fix.sights().forEach(sight -> cells.addAll(List.of(sight.azimuth(), sight.length())));
    cells.add(RowRemarks.reason(fix.remarks()));
    return cells.toArray();
  }

  private static @Nullable Object[] unsolved(String status, String reason) {
    @Nullable Object[] cells = new Object[NUMBERS.length + 3];
    cells[1] = status;
    cells[cells.length - 1] = reason;
    return cells;
  }
}
