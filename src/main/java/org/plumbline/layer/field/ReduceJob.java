package org.plumbline.layer.field;

import static org.plumbline.layer.field.EndColumns.STATION;
import static org.plumbline.layer.field.EndColumns.TARGET;
import static org.plumbline.layer.field.SightColumns.AZIMUTH;
import static org.plumbline.layer.field.SightColumns.DIST;
import static org.plumbline.layer.field.SightColumns.FROM;
import static org.plumbline.layer.field.SightColumns.HI;
import static org.plumbline.layer.field.SightColumns.HT;
import static org.plumbline.layer.field.SightColumns.TO;
import static org.plumbline.layer.field.SightColumns.ZENITH;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiLineString;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Segment;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.Landmark;
import org.plumbline.surface.Reducer;
import org.plumbline.surface.Reduction;
import org.plumbline.surface.Refraction;
import org.plumbline.surface.Sight;

/** Reduces a table of sights to the ellipsoid, row by row. */
public final class ReduceJob {
  private static final Column K = Column.of("k", Quantity.NUMBER, "refraction");

  private static final double ROUGH_METRES = 50;
  private static final double ROUGH_SHARE = 0.01;

  private final Table table;
  private final Geodesics geodesics;
  private final @Nullable Marks marks;
  private final UnaryOperator<Mark> grid;
  private final double refraction;
  private final Reducer reducer;
  private final Drawing drawing;

  private ReduceJob(
      Table table, @Nullable Marks marks, UnaryOperator<Mark> grid, double refraction) {
    this.table = table;
    this.marks = marks;
    this.grid = grid;
    this.refraction = refraction;
    var ellipsoid = table.frame().ellipsoid();
    reducer = new Reducer(ellipsoid);
    geodesics = new Geodesics(ellipsoid);
    drawing = new Drawing(ellipsoid, Spacing.of(null, null, ellipsoid), Antimeridian.CUT);
  }

  /**
   * The sights with their reduced values.
   *
   * @param stations the ends of the sights, unless each row describes its own
   * @param refraction the coefficient for rows that have none
   */
  public static SimpleFeatureCollection run(
      SimpleFeatureCollection sights,
      @Nullable SimpleFeatureCollection stations,
      WorkingCrs frame,
      @Nullable GridCoverage2D geoid,
      @Nullable Double refraction,
      Monitor monitor) {
    List<Column> columns = new ArrayList<>(List.of(AZIMUTH, ZENITH, DIST, HI, HT, K));
    if (stations == null) {
      columns.addAll(STATION.all());
      columns.addAll(TARGET.all());
      columns.addAll(List.of(LAT, LON));
    } else {
      columns.addAll(List.of(FROM, TO));
    }
    Table table = Table.of(sights, frame, columns, monitor);
    SightColumns.warnOfLoneHeight(table, monitor);
    if (!table.has(AZIMUTH) && !table.has(ZENITH) && !table.has(DIST)) {
      throw table.missing("astro_azi, zenith or dist");
    } else if (stations != null) {
      table.require(FROM, TO);
    } else if (!table.has(STATION.lat(), STATION.lon()) && !table.has(LAT, LON)) {
      throw table.missing("lat1 and lon1 (or from and to, with --stations)");
    } else if (geoid == null) {
      requireGeoid(table);
    }
    if (table.has(ZENITH) && !table.has(K) && refraction == null) {
      monitor.note(
          "Refraction is left in the zenith distances; give k or --refraction to take it out.");
    }
    ReduceJob job =
        new ReduceJob(
            table,
            stations == null ? null : Marks.read(stations, frame, monitor),
            GridFill.of(geoid, frame, monitor),
            refraction == null ? 0 : Refraction.plausible(refraction));
    return ResultLayer.named("reduced", frame)
        .geometry(MultiLineString.class)
        .numbers("geod_azi", "geod_zen", "s12", "d_laplace", "d_skew", "d_zenith", "d_dist")
        .numbers("h_ellips1", "h_ellips2", "xi1", "eta1")
        .stream(table, job::reduce);
  }

  private static void requireGeoid(Table table) {
    if ((table.has(AZIMUTH) || table.has(ZENITH))
        && !table.has(DIST)
        && !table.has(STATION.xi(), STATION.eta())) {
      throw table.missing("xi1 and eta1, which an angle needs unless --geoid gives them,");
    }
    if (table.has(DIST)
        && !table.has(STATION.hEllips())
        && !table.has(STATION.hOrtho(), STATION.n())) {
      throw table.missing("h_ellips1, or h_ortho1 with n1 or --geoid, which a distance needs,");
    }
  }

  private void reduce(Row row, ResultLayer.Sink out) {
    Sight sight = SightColumns.sight(row, table);
    double k = Refraction.plausible(row.number(K, refraction));
    Landmark from =
        grid.apply(marks == null ? station(row) : marks.named(row, FROM).mark()).landmark();
    Mark target = grid.apply(marks == null ? TARGET.read(row) : marks.named(row, TO).mark());
    Reduction r = reduce(from, target, sight, k);
    warn(row, from, target.landmark(), sight, r);
    compare(row, from, target.landmark(), r);
    Landmark to = r.target();
    out.add(
        () ->
            to.isPlaced()
                ? drawing.line(
                    new Coordinate(from.lon(), from.lat()), new Coordinate(to.lon(), to.lat()))
                : null,
        r.azimuth(),
        r.zenith(),
        r.s12(),
        r.laplace(),
        r.skew(),
        (r.zenith() - sight.zenith()) * 3600,
        r.s12() - sight.distance(),
        from.h(),
        to.h(),
        from.xi(),
        from.eta());
  }

  /** A target that only the sight places is looked up in the grid once it is known where it is. */
  private Reduction reduce(Landmark from, Mark target, Sight sight, double k) {
    Landmark to = target.landmark();
    if (!to.isPlaced() && Double.isNaN(to.h()) && !Double.isNaN(target.hOrtho())) {
      Mark rough = grid.apply(target.at(from.lat(), from.lon()));
      Landmark found =
          reducer.reduce(from, rough.at(Double.NaN, Double.NaN).landmark(), sight, k).target();
      to = grid.apply(target.at(found.lat(), found.lon())).landmark();
    }
    return reducer.reduce(from, to, sight, k);
  }

  private Mark station(Row row) {
    Mark mark = STATION.read(row);
    if (mark.landmark().isPlaced()) {
      return mark;
    } else if (!table.has(LAT, LON)) {
      throw new BadInputException("the station has no lat1 and lon1");
    }
    return mark.at(row.number(LAT), row.number(LON));
  }

  /** The coordinates may be rough, so only a sight that misses its target widely is reported. */
  private void compare(Row row, Landmark from, Landmark to, Reduction r) {
    if (!to.isPlaced()) {
      return;
    }
    Segment line = geodesics.inverse(from.lat(), from.lon(), to.lat(), to.lon());
    double slack = ROUGH_METRES + ROUGH_SHARE * line.s12();
    double aside = line.s12() * Math.toRadians(Math.IEEEremainder(r.azimuth() - line.azi12(), 360));
    if (Math.abs(r.s12() - line.s12()) > slack) {
      row.warn("the distance disagrees with the coordinates; check the ids and the unit");
    }
    if (Math.abs(aside) > slack) {
      row.warn(
          "the azimuth disagrees with the coordinates; check the ids, and that it runs clockwise from north");
    }
  }

  private static void warn(Row row, Landmark from, Landmark to, Sight sight, Reduction r) {
    boolean azimuth = !Double.isNaN(sight.azimuth());
    boolean zenith = !Double.isNaN(sight.zenith());
    if ((azimuth || zenith) && !from.hasDeflection()) {
      row.warn("no xi and eta at the station, from a column or a grid, so no angle is reduced");
    } else if (zenith && Double.isNaN(r.zenith())) {
      row.warn(
          "the zenith distance is not reduced: it needs an azimuth, and for refraction a distance, or else the target's place");
    }
    if (!Double.isNaN(r.azimuth()) && Double.isNaN(r.target().h())) {
      row.warn(
          zenith
              ? "the target's height is unknown, which costs the azimuth up to 0.1\" for each 1000 m"
              : "no zenith distance and no heights, so the azimuth is reduced as that of a level sight");
    }
    if (!Double.isNaN(sight.distance()) && Double.isNaN(r.s12())) {
      row.warn(
          "the distance is not reduced: it needs h, or H and N, at the station, and the same at the target or a zenith distance");
    } else if (!Double.isNaN(r.s12()) && !azimuth && !to.isPlaced()) {
      row.warn(
          "the direction is unknown, which costs the distance up to 0.5 ppm for each 1000 m of height");
    }
  }
}
