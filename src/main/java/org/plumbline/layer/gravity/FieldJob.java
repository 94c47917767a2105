package org.plumbline.layer.gravity;

import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Results;
import org.plumbline.surface.GridLayout;

/** The field of known masses alone, at points or on a grid. */
final class FieldJob {
  private static final Column HEIGHT =
      Column.of(
          "height", Quantity.LENGTH, "H", "h_ortho", "h_normal", "elevation", "elev", "altitude");
  private static final Column H_ELLIPS =
      Column.of("h_ellips", Quantity.LENGTH, "h", "h_ell", "ellipsoidal_height");

  /** Metres: from under the deepest trench to the geostationary orbit. */
  private static final double LOWEST = -12_000;

  private static final double HIGHEST = 4e7;

  /** Metres from the DEM within which a point counts as on it: half a milligal. */
  private static final double ON_GROUND = 2;

  /** Metres. Above this the rock between a point and sea level moves N by a centimetre. */
  private static final double UPLAND = 300;

  /** At most so many rows and columns of a grid are held against the DEM. */
  private static final int SAMPLES = 200;

  private final KnownFields known;
  private final GravityField field;
  private final NormalField normal;
  private final @Nullable Terrain terrain;
  private final WorkingCrs frame;
  private final Monitor monitor;

  /** Refuses a job with neither terrain nor a model. */
  FieldJob(Arguments arguments, WorkingCrs frame, Monitor monitor) {
    known = KnownFields.of(arguments, frame, monitor);
    GravityField masses = known.field();
    if (masses == null) {
      throw new BadInputException(Message.of("name the masses with {model}, {terrain} or both"));
    }

    this.frame = frame;
    this.monitor = monitor;
    field = masses;
    normal = known.normal();
    terrain = known.terrain();
  }

  /** The points, with the field at each. */
  SimpleFeatureCollection points(SimpleFeatureCollection features) {
    Table table =
        Table.of(features, frame, List.of(LAT, LON, HEIGHT, H_ELLIPS), monitor).require(LAT, LON);
    record Read(Row row, Position position, boolean given) {}
    List<Read> rows = table.read(row -> new Read(row, position(row), row.has(HEIGHT)));
    List<Position> points = rows.stream().map(Read::position).toList();
    List<Position> given = rows.stream().filter(Read::given).map(Read::position).toList();
    known.checkCoverage(points, "points", monitor);
    if (given.size() < points.size()) {
      String place = terrain == null ? "at sea level" : "on the terrain";
      if (table.has(H_ELLIPS) && !table.has(HEIGHT)) {
        Message.of(
                "Heights above the ellipsoid are not used, so the points stand %s. Give height above sea level, or pick a column with {use} height=COLUMN.",
                place)
            .warn(monitor);
      } else {
        monitor.note("Points without a height stand " + place + ".");
      }
    }
    if (!known.checkHeights(given, "points", monitor)) {
      tellOffGround(given);
    }
    tellConventions(points.stream().anyMatch(p -> p.height() > UPLAND));

    List<FieldValues> values = values(points, monitor);
    ResultLayer layer =
        ResultLayer.named("field", frame)
            .geometry(Point.class)
            .numbers("lat", "lon", "height", "zeta", "n", "xi", "eta")
            .numbers("curv_xi", "curv_eta", "anomaly")
            .carrying(table);
    for (int i = 0; i < points.size(); i++) {
      Position at = points.get(i);
      FieldValues value = values.get(i);
      layer.add(
          rows.get(i).row(),
          WorkingCrs.point(at.lat(), at.lon()),
          at.lat(),
          at.lon(),
          at.height(),
          value.point().zeta(),
          value.geoid().zeta(),
          value.point().xi(),
          value.point().eta(),
          value.curvatureXi(),
          value.curvatureEta(),
          value.point().anomaly());
    }
    return layer.features();
  }

  /** The grids, on the terrain or else at sea level. */
  Results grids(GridLayout layout) {
    List<Position> sample = new ArrayList<>();
    int rows = Math.min(SAMPLES, layout.rows());
    int columns = Math.min(SAMPLES, layout.columns());
    for (int j = 0; j < rows; j++) {
      double lat = Math.min(90, layout.lat((int) (j * (layout.rows() - 1L) / (rows - 1))));
      for (int i = 0; i < columns; i++) {
        sample.add(onGround(lat, layout.lon((int) (i * (layout.columns() - 1L) / (columns - 1)))));
      }
    }
    boolean all = rows == layout.rows() && columns == layout.columns();
    known.checkCoverage(sample, all ? "nodes" : "nodes that were tried", monitor);
    tellConventions(false);
    return new FieldGrids(layout, terrain != null, known.model() != null)
        .compute(this, frame, monitor);
  }

  List<FieldValues> values(List<Position> points, Monitor progress) {
    return FieldValues.at(points, field, normal, progress);
  }

  /** On the terrain, or at sea level where there is none. */
  Position onGround(double lat, double lon) {
    double ground = terrain == null ? 0 : terrain.height(lat, lon);
    return new Position(lat, lon, Double.isNaN(ground) ? 0 : ground);
  }

  private Position position(Row row) {
    if (!row.has(HEIGHT)) {
      return onGround(row.number(LAT), row.number(LON));
    }
    double height = row.number(HEIGHT);
    if (height < LOWEST || height > HIGHEST) {
      throw row.error(
          HEIGHT,
          Phrases.format(
              "a height of %.0f m is outside %,.0f to %,.0f m; leave the cell empty for no value",
              height, LOWEST, HIGHEST));
    }
    return new Position(row.number(LAT), row.number(LON), height);
  }

  private void tellOffGround(List<Position> given) {
    if (terrain == null) {
      return;
    }
    DoubleSummaryStatistics buried = new DoubleSummaryStatistics();
    DoubleSummaryStatistics aloft = new DoubleSummaryStatistics();
    for (Position point : given) {
      double above = point.height() - terrain.height(point.lat(), point.lon());
      if (Math.abs(above) > ON_GROUND) {
        (above < 0 ? buried : aloft).accept(Math.abs(above));
      }
    }
    List<String> parts = new ArrayList<>();
    if (buried.getCount() > 0) {
      parts.add(Phrases.format("%,d buried by up to %.0f m", buried.getCount(), buried.getMax()));
    }
    if (aloft.getCount() > 0) {
      parts.add(Phrases.format("%,d aloft by up to %.0f m", aloft.getCount(), aloft.getMax()));
    }
    if (!parts.isEmpty()) {
      monitor.warn(
          "Heights are taken as given, which against the DEM leaves %s. If the points are on the ground, leave their heights out: each 10 m of rock overhead takes 2 mGal off the anomaly."
              .formatted(String.join(" and ", parts)));
    }
  }

  private void tellConventions(boolean upland) {
    HarmonicModel model = known.model();
    if (model != null) {
      monitor.note(model.conventions(normal));
    }
    if (terrain != null) {
      monitor.note(known.terrainConventions());
    }
    if (model == null) {
      Message.of(
              "Without {model} this is the attraction of that rock alone: a part of the true field, and no geoid.")
          .note(monitor);
    } else if (!frame.isLikeWgs84()) {
      monitor.warn(
          "The model's heights and deflections refer to an ellipsoid at the Earth's centre. Those on %s differ by that datum's shift."
              .formatted(frame));
    }
    if (terrain == null && upland) {
      Message.of(
              "Without {terrain} the model is continued down through the rock, which makes n too high by 0.11 m under a point at 1,000 m and 0.46 m at 2,000 m.")
          .note(monitor);
    }
  }
}
