package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.PointHeights.HEIGHT;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.surface.GravityPoint;

/** The gravity points of a table, beside their rows; or those of a grid, which has neither. */
record GravityTable(String name, @Nullable Table table, List<Row> rows, List<GravityPoint> points) {
  private static final Column ANOMALY =
      GravityUnit.column("anomaly", "free_air", "free_air_anomaly", "faa", "gravity_anomaly", "Δg");
  private static final Column DISTURBANCE =
      GravityUnit.column("disturbance", "gravity_disturbance", "δg");
  private static final Column OBSERVED =
      GravityUnit.column("gravity", "g", "g_obs", "observed_gravity");
  private static final Column BOUGUER = GravityUnit.column("bouguer", "bouguer_anomaly");
  private static final Column SIGMA = GravityUnit.column("sigma", "σ", "sd", "std", "stdev");

  private static final Limit GRID_NODES =
      new Limit("gravityGrid", "nodes of a gravity grid", 5_000_000);

  private static final List<GravityPoint.Kind> KINDS =
      List.of(GravityPoint.Kind.ANOMALY, GravityPoint.Kind.DISTURBANCE, GravityPoint.Kind.OBSERVED);

  /** One for each kind. A row takes the first that it has. */
  private static final List<Column> VALUES = List.of(ANOMALY, DISTURBANCE, OBSERVED);

  /** Reads points in {@code frame}, and places them in {@code target}. */
  static GravityTable read(
      SimpleFeatureCollection features, WorkingCrs frame, WorkingCrs target, Monitor monitor) {
    Table table =
        Table.of(
                features,
                frame,
                List.of(
                    ID, LAT, LON, HEIGHT, H_ELLIPS, ANOMALY, DISTURBANCE, OBSERVED, BOUGUER, SIGMA),
                monitor)
            .require(LAT, LON);
    if (VALUES.stream().noneMatch(table::has)) {
      throw table.has(BOUGUER)
          ? new BadInputException(
              table.name()
                  + ": Bouguer anomalies lack the pull of the terrain, which the geoid feels; give the free-air anomalies, in a column anomaly")
          : table.missing("anomaly (free-air), disturbance or gravity");
    }
    double[] units =
        VALUES.stream().mapToDouble(column -> GravityUnit.of(table, column, 1)).toArray();
    double sigmaUnit = GravityUnit.of(table, SIGMA, Double.NaN);
    Relocation place = Relocation.between(frame, target);
    record Read(Row row, GravityPoint point) {}
    List<Read> read =
        table.read(
            row -> {
              int kind =
                  IntStream.range(0, VALUES.size())
                      .filter(k -> row.has(VALUES.get(k)))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              row.error(
                                  VALUES.stream().filter(table::has).findFirst().orElseThrow(),
                                  "the cell is empty"));
              Coordinate at = place.of(row.number(LAT), row.number(LON));
              double sigma =
                  StationTable.sigma(row, SIGMA, Double.NaN)
                      * (Double.isNaN(sigmaUnit) ? units[kind] : sigmaUnit);
              return new Read(
                  row,
                  new GravityPoint(
                      row.id(),
                      at.y,
                      at.x,
                      row.number(HEIGHT, Double.NaN),
                      KINDS.get(kind),
                      units[kind] * row.number(VALUES.get(kind)),
                      sigma));
            });
    if (read.isEmpty()) {
      throw new BadInputException(table.name() + ": there are no gravity points");
    }
    return new GravityTable(
        table.name(),
        table,
        read.stream().map(Read::row).toList(),
        read.stream().map(Read::point).toList());
  }

  /**
   * Each node that has a value is a free-air anomaly on the ground, named by its column and row.
   */
  static GravityTable read(GridCoverage2D coverage, WorkingCrs target) {
    String name = coverage.getName().toString();
    Lattice grid = new Lattice(coverage);
    GRID_NODES.check((double) grid.columns() * grid.rows());
    Relocation place =
        Relocation.between(
            Coverages.statesCrs(coverage)
                ? WorkingCrs.of(coverage.getCoordinateReferenceSystem2D(), null)
                : target,
            target);
    List<GravityPoint> points = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double value = grid.value(column, row, 0);
        if (!Double.isNaN(value)) {
          Coordinate at =
              place.of(
                  grid.south() + row * grid.latStep(),
                  Math.IEEEremainder(grid.west() + column * grid.lonStep(), 360));
          try {
            points.add(
                new GravityPoint(
                    column + "/" + row,
                    at.y,
                    at.x,
                    Double.NaN,
                    GravityPoint.Kind.ANOMALY,
                    value,
                    Double.NaN));
          } catch (BadInputException e) {
            throw e.at(Phrases.format("%s, at latitude %.5f, longitude %.5f", name, at.y, at.x));
          }
        }
      }
    }
    if (points.isEmpty()) {
      throw new BadInputException(name + ": no node has a value");
    }
    return new GravityTable(name, null, List.of(), points);
  }
}
