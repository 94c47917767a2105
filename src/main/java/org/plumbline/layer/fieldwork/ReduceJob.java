package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.fieldwork.EndColumns.STATION;
import static org.plumbline.layer.fieldwork.EndColumns.TARGET;
import static org.plumbline.layer.fieldwork.SightColumns.AZIMUTH;
import static org.plumbline.layer.fieldwork.SightColumns.DIST;
import static org.plumbline.layer.fieldwork.SightColumns.FROM;
import static org.plumbline.layer.fieldwork.SightColumns.HI;
import static org.plumbline.layer.fieldwork.SightColumns.HT;
import static org.plumbline.layer.fieldwork.SightColumns.TO;
import static org.plumbline.layer.fieldwork.SightColumns.ZENITH;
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
import org.plumbline.core.internal.Message;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.Landmark;
import org.plumbline.surface.Reducer;
import org.plumbline.surface.Reduction;
import org.plumbline.surface.Refraction;
import org.plumbline.surface.Sight;

/** Reduces a table of sights to the ellipsoid, row by row. */
final class ReduceJob {
  private static final Column K = Column.of("k", Quantity.NUMBER, "refraction");

  private static final String UNUSUAL_K =
      "the refraction is far from the usual 0.13; is it in per cent?";

  /** Metres by which an n may differ from that of a coarse grid on a slightly different datum. */
  private static final double ROUGH_GRID = 5;

  private final Table table;
  private final @Nullable Marks marks;
  private final UnaryOperator<Mark> grid;
  private final boolean absoluteGrid;
  private final double refraction;
  private final Reducer reducer;
  private final Drawing drawing;

  private ReduceJob(
      Table table, @Nullable Marks marks, @Nullable GridCoverage2D geoid, double refraction) {
    this.table = table;
    this.marks = marks;
    grid = GridFill.of(geoid, table.frame(), table.monitor());
    absoluteGrid = geoid != null && !Coverages.isRelative(geoid);
    this.refraction = refraction;
    var ellipsoid = table.frame().ellipsoid();
    reducer = new Reducer(ellipsoid);
    drawing = new Drawing(ellipsoid, Spacing.of(null, null, ellipsoid), Antimeridian.CUT);
  }

  /** The sights with their reduced values, computed as they are read. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection sights = arguments.get(ReduceOperation.SIGHTS);
    SimpleFeatureCollection stations = arguments.find(ReduceOperation.STATIONS);
    WorkingCrs frame =
        TableParameters.ofSecond(ReduceOperation.STATIONS)
            .frame(stations == null ? sights : stations, arguments);
    GridCoverage2D geoid = arguments.find(ReduceOperation.GEOID);
    double refraction = arguments.get(ReduceOperation.REFRACTION);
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
      throw table.missing(Message.of("lat1 and lon1 (or from and to, with {stations})"));
    } else if (geoid == null) {
      requireGeoid(table);
    }
    if (table.has(ZENITH) && !table.has(K) && !arguments.has(ReduceOperation.REFRACTION)) {
      Message.of(
              "Refraction is left in the zenith distances; give k or {refraction} to take it out.")
          .note(monitor);
    }
    if (Refraction.isUnusual(Refraction.plausible(refraction))) {
      Message.of("{refraction} %s: %s", refraction, UNUSUAL_K).warn(monitor);
    }
    ReduceJob job =
        new ReduceJob(
            table,
            stations == null ? null : Marks.read(stations, frame, monitor),
            geoid,
            refraction);
    job.compareSights();
    return ResultLayer.named("reduced", frame)
        .geometry(MultiLineString.class)
        .numbers("geod_azi", "geod_zen", "s12", "d_laplace", "d_skew", "d_zenith", "d_dist")
        .numbers("h_ellips1", "h_ellips2", "xi1", "eta1")
        .stream(table, job::reduce);
  }

  /** A pass of its own, since the rows are reduced in no fixed order. */
  private void compareSights() {
    Marks named = marks;
    if (named == null || !(table.has(ZENITH) || table.has(DIST))) {
      return;
    }
    SightAudit audit = new SightAudit();
    table.read(
        row -> {
          Marks.Entry from = named.named(row, FROM);
          Marks.Entry to = named.named(row, TO);
          Sight sight = SightColumns.asRead(row, SightColumns.sight(row, table));
          audit.withEarlier(
              row,
              from.row().id(),
              to.row().id(),
              BookedSight.of(
                  table.frame().ellipsoid(), from.mark(), to.mark(), sight, Refraction.USUAL));
          return true;
        });
  }

  private static void requireGeoid(Table table) {
    if ((table.has(AZIMUTH) || table.has(ZENITH))
        && !table.has(DIST)
        && !table.has(STATION.xi(), STATION.eta())) {
      throw table.missing(
          Message.of("xi1 and eta1, which an angle needs unless {geoid} gives them,"));
    }
    if (table.has(DIST)
        && !table.has(STATION.hEllips())
        && !table.has(STATION.hOrtho(), STATION.n())) {
      throw table.missing(
          Message.of("h_ellips1, or h_ortho1 with n1 or {geoid}, which a distance needs,"));
    }
  }

  private void reduce(Row row, ResultLayer.Sink out) {
    Sight sight = SightColumns.sight(row, table);
    double k = Refraction.plausible(row.number(K, refraction));
    Mark station = filled(row, marks == null ? station(row) : marks.named(row, FROM).mark());
    Mark target = filled(row, marks == null ? TARGET.read(row) : marks.named(row, TO).mark());
    Landmark from = station.landmark();
    Reduction r;
    try {
      r = reduce(from, target, sight, k);
    } catch (BadInputException e) {
      Sight read = SightColumns.asRead(row, sight);
      throw SightAudit.cause(BookedSight.of(table.frame().ellipsoid(), station, target, read, k))
          .map(slip -> new BadInputException(Message.of("%s; %s", e.words(), slip), e))
          .orElse(e);
    }
    warn(row, from, target.landmark(), sight, r);
    audit(row, station, target, sight, k);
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

  private void audit(Row row, Mark from, Mark to, Sight sight, double k) {
    if (Refraction.isUnusual(row.number(K, 0))) {
      row.warn(UNUSUAL_K, SightColumns.name(row), k, "%.1f");
    }
    // An absurd k has its own warning, and is not to be blamed on the zenith distance as well.
    double air = Refraction.isUnusual(k) ? 0 : k;
    SightAudit.alone(
        row,
        BookedSight.of(table.frame().ellipsoid(), from, to, SightColumns.asRead(row, sight), air));
    if (row.number(ZENITH, 0) > 180 && row.has(AZIMUTH) && !to.landmark().isPlaced()) {
      row.warn(
          "the zenith distance is in face right; the azimuth is taken as it stands, so take 180° off a circle reading");
    }
  }

  /** Fills a mark from the grid, with which an n of its own should agree. */
  private Mark filled(Row row, Mark mark) {
    if (absoluteGrid && !Double.isNaN(mark.geoidHeight())) {
      double excess = mark.geoidHeight() - grid.apply(mark.withHeights(0, 0, Double.NaN)).n();
      if (Math.abs(excess) > ROUGH_GRID) {
        row.warn(
            "the n of an end was used, but the grid gives another value; check its sign and datum",
            SightColumns.name(row),
            excess,
            "%+.1f m");
      }
    }
    return grid.apply(mark);
  }

  private static String lacking(Landmark from, boolean zenith) {
    if (Double.isNaN(from.h())) {
      return "h, or H and N, at the station";
    } else if (!zenith) {
      return "h, or H and N, at the target, or else a zenith distance";
    }
    return (from.hasDeflection()
            ? "an azimuth or the target's place"
            : "xi and eta at the station, for which 0 may be given at some cost in accuracy")
        + ", or else the target's height";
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
      row.warn("the distance is not reduced: it needs " + lacking(from, zenith));
    } else if (!Double.isNaN(r.s12()) && !azimuth && !to.isPlaced()) {
      row.warn(
          "the direction is unknown, which costs the distance up to 0.5 ppm for each 1000 m of height");
    }
  }
}
