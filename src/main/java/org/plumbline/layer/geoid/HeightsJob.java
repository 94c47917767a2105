package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.GeoidNodes;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.HeightNames;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.SurfacePoint;

/** Applies a grid of the geoid or of the quasigeoid to a table of points. */
final class HeightsJob {
  private static final String LIKE_A_HEIGHT = "(?i)z|hae|alt(itude)?|elev(ation)?|.*(height|hgt).*";

  private final HeightSystem surface;
  private final Column levelled;
  private final PointsOnGrid points;
  private final HeightGrid grid;
  private final LevelSurface slopes;
  private final @Nullable HeightGrid sigma;
  private final boolean anyHeight;
  private final boolean bothHeights;

  /** The height that the points get as their Z, having come with the other; null for none. */
  private final @Nullable Column z;

  private HeightsJob(Table table, Arguments arguments, HeightSystem surface, Monitor monitor) {
    this.surface = surface;
    levelled = surface.levelled();
    Lattice lattice = new Lattice(arguments.get(HeightsOperation.GEOID));
    points =
        PointsOnGrid.of(table, levelled, lattice, arguments.get(HeightsOperation.GNSS_HEIGHTS));
    grid = lattice.heights(points.frame(), points.remedy(), monitor);
    slopes = grid.smooth(points.frame().ellipsoid());
    GridCoverage2D errors = arguments.find(HeightsOperation.SIGMA);
    sigma =
        errors == null
            ? null
            : new Lattice(errors).heights(points.frame(), points.remedy(), Monitor.SILENT);
    anyHeight = table.has(H_ELLIPS) || table.has(levelled);
    bothHeights = table.has(H_ELLIPS, levelled);
    z = convertedZ(table, levelled);
  }

  private static @Nullable Column convertedZ(Table table, Column levelled) {
    if (table.isFromZ(H_ELLIPS) || table.isFromZ(levelled)) {
      return table.isFromZ(H_ELLIPS) ? levelled : H_ELLIPS;
    }
    // A column of Z's own kind is read in its place.
    VerticalCrs vertical = table.frame().vertical();
    if (vertical == null
        || !table.has(vertical.ellipsoidal() ? H_ELLIPS : levelled)
        || !table.hasZ()) {
      return null;
    }
    return vertical.ellipsoidal() ? levelled : H_ELLIPS;
  }

  /** Most national grids do not say which surface they are, and go with their country's heights. */
  private void warnOfOtherSurface(Table table, GridCoverage2D coverage) {
    VerticalCrs vertical = table.frame().vertical();
    boolean known = surface == HeightSystem.QUASIGEOID || Coverages.Trait.GEOID.of(coverage);
    if (known
        && table.has(levelled)
        && vertical != null
        && !vertical.ellipsoidal()
        && vertical.namesDatum()
        && HeightNames.isNormal(vertical.name()) != (surface == HeightSystem.QUASIGEOID)) {
      table
          .monitor()
          .warn(
              "%s is a %s, but the points' %s seems to count from the %s; in mountains the two lie decimetres apart"
                  .formatted(coverage.getName(), surface, vertical.name(), surface.other()));
    }
  }

  /** The points with the surface there, and with whichever of their two heights they lacked. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection points = arguments.get(HeightsOperation.POINTS);
    WorkingCrs frame = CommonParameters.frame(points, arguments);
    GridCoverage2D coverage = arguments.get(HeightsOperation.GEOID);
    HeightSystem surface = HeightSystem.of(coverage, arguments.find(HeightsOperation.SURFACE));
    Table table =
        Table.of(points, frame, List.of(LAT, LON, H_ELLIPS, surface.levelled()), monitor)
            .require(LAT, LON);
    HeightsJob job = new HeightsJob(table, arguments, surface, monitor);
    if (Coverages.isRelative(coverage)) {
      monitor.warn(
          "%s holds RELATIVE HEIGHTS ONLY: every %s, and every height converted with it, is off by one unknown constant."
              .formatted(coverage.getName(), surface.separation()));
    }
    job.warnOfOtherSurface(table, coverage);
    if (!job.anyHeight) {
      job.explainNoHeight(table, coverage);
    }
    return job.layer(table).stream(table, job::apply);
  }

  private ResultLayer layer(Table table) {
    ResultLayer layer =
        ResultLayer.named("heights", points.frame())
            .geometry(Point.class)
            .numbers("lat", "lon", surface.separation());
    // The quasigeoid is no level surface, so its slopes are no deflections.
    if (surface == HeightSystem.GEOID) {
      layer.numbers("xi", "eta");
    }
    if (sigma != null) {
      layer.numbers("sigma_" + surface.separation());
    }
    if (anyHeight) {
      layer.numbers(H_ELLIPS.name(), levelled.name());
    }
    if (bothHeights) {
      layer.numbers("res_" + surface.separation());
    }
    if (z != null) {
      layer.withZ(z.equals(H_ELLIPS) ? VerticalCrs.ellipsoidal(1) : VerticalCrs.gravityRelated(1));
      table.monitor().note("The points of the output have " + z.name() + " as their Z.");
    }
    return points.isShifted() ? layer.shiftedFrom(table.frame()) : layer;
  }

  /** Refuses heights that count from the other surface, and names a column that may be a height. */
  private void explainNoHeight(Table table, GridCoverage2D coverage) {
    Column foreign = surface.other().levelled();
    Table probe = Table.of(table.features(), table.frame(), List.of(foreign), Monitor.SILENT);
    if (probe.has(foreign)) {
      throw new BadInputException(
          Message.of(
              "%s has %s, which counts from the %s, but %s is read as a %s; give a %s with {surface} %s, or if this grid does belong to these heights, {use} %s=%s",
              table.name(),
              foreign.name(),
              surface.other(),
              coverage.getName(),
              surface,
              surface.other(),
              surface.other(),
              levelled.name(),
              probe.heading(foreign)));
    }
    Message advice =
        Table.headers(table.schema()).stream()
            .filter(header -> header.stem().matches(LIKE_A_HEIGHT))
            .map(Header::name)
            .findFirst()
            .map(
                c ->
                    Message.of(
                        " If %s is one, say {use} h_ellips=%s or {use} %s=%s.",
                        c, c, levelled.name(), c))
            .orElse(Message.EMPTY);
    Message.of(
            "No height is converted, since no column is called h_ellips or %s.%s",
            levelled.name(), advice)
        .note(table.monitor());
  }

  private void apply(Row row, ResultLayer.Sink out) {
    Coordinate place = points.position(row);
    double lat = place.y;
    double lon = place.x;
    double n = grid.bilinear(lat, lon);
    SurfacePoint slope = slopes.at(lat, lon);
    if (Double.isNaN(n)) {
      row.warn(
          Double.isNaN(lat)
              ? "there is no position, so given no value"
              : "off the grid or on its nodata, so given no value");
    } else if (Math.hypot(slope.xi(), slope.eta()) > GeoidNodes.STEEPEST) {
      row.warn("the grid's slope is impossible here, so its value is not to be trusted");
    }
    List<Double> values = new ArrayList<>(List.of(lat, lon, n));
    if (surface == HeightSystem.GEOID) {
      values.addAll(List.of(slope.xi(), slope.eta()));
    }
    if (sigma != null) {
      values.add(sigma.bilinear(lat, lon));
    }
    double ellipsoidal = row.number(H_ELLIPS, Double.NaN);
    double aboveSea = row.number(levelled, Double.NaN);
    double fullEllipsoidal = Double.isNaN(ellipsoidal) ? aboveSea + n : ellipsoidal;
    double fullAboveSea = Double.isNaN(aboveSea) ? ellipsoidal - n : aboveSea;
    if (anyHeight) {
      values.add(fullEllipsoidal);
      values.add(fullAboveSea);
    }
    if (bothHeights) {
      values.add(ellipsoidal - aboveSea - n);
    }
    double height = z == null ? Double.NaN : z.equals(H_ELLIPS) ? fullEllipsoidal : fullAboveSea;
    out.add(() -> Double.isNaN(lat) ? null : point(lat, lon, height), values.toArray());
  }

  private static Point point(double lat, double lon, double z) {
    Point point = WorkingCrs.point(lat, lon);
    point.getCoordinate().setZ(z);
    return point;
  }
}
