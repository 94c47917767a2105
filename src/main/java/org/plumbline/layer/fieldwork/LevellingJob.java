package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.fieldwork.SightColumns.DIST;
import static org.plumbline.layer.fieldwork.SightColumns.FROM;
import static org.plumbline.layer.fieldwork.SightColumns.HI;
import static org.plumbline.layer.fieldwork.SightColumns.HT;
import static org.plumbline.layer.fieldwork.SightColumns.TO;
import static org.plumbline.layer.fieldwork.SightColumns.ZENITH;
import static org.plumbline.layer.geoid.HeightColumns.H_ORTHO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Segment;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.Anchor;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Results;
import org.plumbline.surface.Landmark;
import org.plumbline.surface.Level;
import org.plumbline.surface.Levelling;
import org.plumbline.surface.Refraction;
import org.plumbline.surface.Sight;

/** From sights and their stations to geoid heights that can serve as control. */
final class LevellingJob {
  /** Metres, plus a tenth of the distance, by which rough coordinates may be out. */
  private static final double ROUGH = 100;

  private final Arguments arguments;
  private final WorkingCrs frame;
  private final Monitor monitor;
  private final Geodesics geodesics;
  private final Marks marks;
  private final Table table;
  private final SightAudit audit = new SightAudit();
  private final List<Shot> shots;

  /** The stations that a sight touches, in the order of their table. */
  private final List<Marks.Entry> used;

  private record Shot(Row row, Marks.Entry from, Marks.Entry to, Sight sight, Segment line) {}

  /** Reads the two tables. */
  LevellingJob(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection sights = arguments.get(LevellingOperation.SIGHTS);
    SimpleFeatureCollection stations = arguments.get(LevellingOperation.STATIONS);
    frame = TableParameters.ofSecond(LevellingOperation.STATIONS).frame(stations, arguments);
    this.arguments = arguments;
    this.monitor = monitor;
    geodesics = new Geodesics(frame.ellipsoid());
    marks = Marks.read(stations, frame, monitor);
    marks.table().require(H_ORTHO);
    table =
        Table.of(
                sights, frame, List.of(FROM, TO, ZENITH, DIST, HI, HT, StationTable.SIGMA), monitor)
            .require(FROM, TO, ZENITH);
    SightColumns.warnOfLoneHeight(table, monitor);
    shots = table.read(this::shot);
    if (shots.isEmpty()) {
      throw new BadInputException(table.name() + ": there are no sights");
    }
    Set<Marks.Entry> ends = new HashSet<>();
    shots.forEach(shot -> ends.addAll(List.of(shot.from, shot.to)));
    used = marks.byId().values().stream().filter(ends::contains).toList();
  }

  private Shot shot(Row row) {
    Marks.Entry from = marks.named(row, FROM);
    Marks.Entry to = marks.named(row, TO);
    // An empty cell is refused.
    row.number(ZENITH);
    Sight sight = SightColumns.sight(row, table);
    Segment line =
        geodesics.inverse(from.mark().lat(), from.mark().lon(), to.mark().lat(), to.mark().lon());
    BookedSight booked =
        BookedSight.of(
            frame.ellipsoid(),
            levelled(from.mark()),
            levelled(to.mark()),
            SightColumns.asRead(row, sight),
            Refraction.USUAL);
    double level = booked.level();
    if (line.s12() == 0) {
      throw row.error(TO, "the two stations are at one place");
    } else if (Math.abs(level - line.s12()) > ROUGH + line.s12() / 10) {
      throw row.error(
          DIST,
          Message.of(
              "the stations' coordinates are %.0f m apart, and not %.0f m%s",
              line.s12(),
              level,
              SightAudit.cause(booked)
                  .map(slip -> Message.of("; %s", slip))
                  .orElse(Message.EMPTY)));
    }
    SightAudit.alone(row, booked);
    audit.withEarlier(row, from.row().id(), to.row().id(), booked);
    return new Shot(row, from, to, sight, line);
  }

  /** Its other heights only fix the constant, and are checked once the sights are adjusted. */
  private static Mark levelled(Mark mark) {
    return mark.withHeights(Double.NaN, mark.hOrtho(), Double.NaN);
  }

  /**
   * Adjusts the sights. The constant comes from the anchor, or else from the stations that have n
   * or h_ellips, or else from the grid.
   */
  Results run() {
    GridCoverage2D geoid = arguments.find(LevellingOperation.GEOID);
    String anchor = arguments.find(LevellingOperation.ANCHOR);
    UnaryOperator<Mark> grid = GridFill.of(geoid, frame, monitor);
    Anchor held = anchor == null ? null : Anchor.parse(anchor).among(marks.ids());
    Level level = level(held, geoid != null);
    List<Levelling.Point> points = new ArrayList<>();
    Map<Marks.Entry, Integer> index = new HashMap<>();
    for (Marks.Entry entry : used) {
      Mark m = grid.apply(entry.mark());
      double h = (level == Level.REFERENCE ? m : entry.mark()).landmark().h();
      if (held != null) {
        h =
            held.id().equals(entry.row().id())
                ? entry.row().number(H_ORTHO) + held.n()
                : Double.NaN;
      }
      double own = entry.mark().landmark().h();
      if (held != null && Math.abs(own - h) > LevellingAudit.ROUGH_HEIGHT) {
        monitor.warn(
            Phrases.format(
                "The anchor was used, but the n of %s in %s differs from it by %+.2f m.",
                held.id(), marks.table().name(), own - h));
      }
      index.put(entry, points.size());
      points.add(
          new Levelling.Point(
              entry.row().id(),
              new Landmark(m.lat(), m.lon(), h, m.xi(), m.eta()),
              m.hOrtho(),
              entry.sigmaXi(),
              entry.sigmaEta()));
    }
    List<Levelling.Leg> legs = new ArrayList<>();
    for (Shot shot : shots) {
      int from = index.getOrDefault(shot.from, -1);
      Landmark station = points.get(from).mark();
      if (Double.isNaN(station.xi()) && Double.isNaN(station.eta())) {
        throw shot.row.error(
            FROM,
            "this station has no deflection, from " + marks.table().name() + " or from a grid");
      }
      double sigma = StationTable.sigma(shot.row, StationTable.SIGMA, Double.NaN);
      legs.add(new Levelling.Leg(from, index.getOrDefault(shot.to, -1), shot.sight, sigma));
    }
    Refraction refraction = arguments.get(LevellingOperation.REFRACTION);
    Levelling levelling = Levelling.adjust(frame.ellipsoid(), points, legs, refraction, monitor);
    LevellingAudit result = new LevellingAudit(frame.ellipsoid(), points, levelling, monitor);
    result.slopes(legs);
    if (level == Level.REFERENCE) {
      result.knownHeights("the grid", LevellingAudit.ROUGH_GRID);
    } else {
      result.knownHeights("the known heights", LevellingAudit.ROUGH_HEIGHT);
    }
    boolean relative =
        levelling.relative()
            || (level == Level.REFERENCE && geoid != null && Coverages.isRelative(geoid));
    return Results.of(
            LevellingOperation.LEVELLED,
            stations(levelling, points, relative ? Level.RELATIVE : level))
        .put(LevellingOperation.ADJUSTED_SIGHTS, sights(levelling));
  }

  private Level level(@Nullable Anchor anchor, boolean grid) {
    if (used.stream().allMatch(entry -> Double.isNaN(entry.mark().hOrtho()))) {
      throw new BadInputException(
          marks.table().name() + ": no station of a sight has a levelled height");
    } else if (anchor != null) {
      if (used.stream().noneMatch(entry -> entry.row().id().equals(anchor.id()))) {
        throw new BadInputException(
            "the anchor '" + anchor.id() + "' is not the id of any station of a sight");
      }
      return Level.ANCHOR;
    } else if (used.stream().anyMatch(entry -> !Double.isNaN(entry.mark().landmark().h()))) {
      return Level.CONTROL;
    }
    return grid ? Level.REFERENCE : Level.RELATIVE;
  }

  private SimpleFeatureCollection stations(
      Levelling levelling, List<Levelling.Point> points, Level level) {
    ResultLayer layer =
        ResultLayer.named("levelling", frame)
            .geometry(Point.class)
            .texts("id")
            .numbers(
                "lat", "lon", "n", "sigma", "h_ellips", "h_ortho", "res_h", "sigma_xi", "sigma_eta")
            .texts("level")
            .carrying(marks.table());
    int written = 0;
    for (int i = 0; i < points.size(); i++) {
      Levelling.Point p = points.get(i);
      Levelling.Height height = levelling.heights().get(i);
      if (!Double.isNaN(p.hOrtho())) {
        written++;
        layer.add(
            used.get(i).row(),
            WorkingCrs.point(p.mark().lat(), p.mark().lon()),
            p.id(),
            p.mark().lat(),
            p.mark().lon(),
            height.h() - p.hOrtho(),
            height.sigma(),
            height.h(),
            p.hOrtho(),
            p.mark().h() - height.h(),
            p.sigmaXi(),
            p.sigmaEta(),
            level.name().toLowerCase(Locale.ROOT));
      }
    }
    if (written < marks.byId().size()) {
      monitor.note(
          (marks.byId().size() - written)
              + " of the stations have no levelled height or no sight, and so no n; they are left out.");
    }
    switch (level) {
      case RELATIVE ->
          Message.of(
                  "RELATIVE HEIGHTS ONLY: every n is off by one unknown constant. Fix it with {anchor}, with n or h_ellips at a station, or with {geoid}.")
              .warn(monitor);
      case ANCHOR -> monitor.note("The anchor fixes the constant.");
      case CONTROL ->
          monitor.note("The stations that have n or h_ellips fix the constant, by their mean.");
      case REFERENCE -> monitor.note("The grid fixes the constant, by its mean at the stations.");
    }
    return layer.features();
  }

  private SimpleFeatureCollection sights(Levelling levelling) {
    Drawing drawing =
        new Drawing(frame.ellipsoid(), Spacing.of(null, null, frame.ellipsoid()), Antimeridian.CUT);
    ResultLayer layer =
        ResultLayer.named("sights", frame)
            .geometry(MultiLineString.class)
            .numbers("k", "sigma_k", "res_zenith", "z")
            .integers("flag")
            .carrying(table);
    for (int i = 0; i < shots.size(); i++) {
      Levelling.SightFit fit = levelling.sights().get(i);
      layer.add(
          shots.get(i).row,
          drawing.line(shots.get(i).line),
          fit.k(),
          fit.sigmaK(),
          fit.residual(),
          fit.z(),
          fit.flagged() ? 1 : 0);
    }
    return layer.features();
  }
}
