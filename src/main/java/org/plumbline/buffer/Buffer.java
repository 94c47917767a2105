package org.plumbline.buffer;

import static org.plumbline.buffer.MapPolygons.JTS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Measure;
import org.plumbline.geodesic.Spacing;

/**
 * All ground within a distance of a geometry, measured along shortest lines on the ellipsoid.
 *
 * <p>Geometry has x as longitude and y as latitude, in degrees. Its vertices are joined by shortest
 * lines, and the inside of a ring is its smaller side, as for a {@link Drawing}. Lengths are in the
 * unit of the ellipsoid's axes. Nothing is projected, so the distance may have any size. The
 * outline stays within the tolerance of the true one, and within 1/200 of the distance; round a
 * single point, 1/1,000. Threads may share a buffer.
 */
public final class Buffer {
  /** As shares of the semi-axis: the finest tolerance that may be asked, and the least distance. */
  private static final double FINEST = 1e-11;

  private static final double NARROWEST = 1e-10;

  private final GroundMetric metric;
  private final double tolerance;
  private final Antimeridian antimeridian;

  /** Refuses a tolerance that is not positive, or is lost in round-off. */
  public Buffer(Ellipsoid ellipsoid, double tolerance, Antimeridian antimeridian) {
    this.metric = new GroundMetric(ellipsoid);
    this.tolerance = Spacing.tolerance(tolerance).length();
    this.antimeridian = antimeridian;
    if (tolerance < FINEST * ellipsoid.a()) {
      throw new BadInputException(
          "the tolerance must be at least %s, not %s"
              .formatted((float) (FINEST * ellipsoid.a()), tolerance));
    }
  }

  /**
   * The zone round any points, lines and polygons. A negative distance shrinks the polygons; at
   * that or at zero, nothing is left of points and lines.
   */
  public Zone around(Geometry geometry, double distance) {
    return around(geometry, distance, Monitor.SILENT);
  }

  /** The same, with reports of progress on a large geometry, at which it can be cancelled. */
  public Zone around(Geometry geometry, double distance, Monitor monitor) {
    double width = Math.abs(distance);
    double a = metric.ellipsoid().a();
    if (!Double.isFinite(distance) || (width > 0 && width < NARROWEST * a)) {
      throw new BadInputException(
          "a distance must be 0 or at least %s in size, not %s"
              .formatted((float) (NARROWEST * a), distance));
    }
    double near = geometry.isEmpty() ? 0 : geometry.getCoordinate().x;
    Geometry polygons = JTS.buildGeometry(MapPolygons.parts(geometry));
    if (distance == 0) {
      MultiPolygon same = draw(polygons, tolerance);
      double area = same.isEmpty() ? 0 : Measure.of(metric.geodesics(), polygons).area();
      return new Zone(same, List.of(), laid(same, near), area);
    }
    // A small circle should look round, and so should the small hole in one round the globe.
    double smallest = Math.min(width, metric.halfMeridian() - width);
    boolean ring = geometry.getNumPoints() == 1;
    double fine = Math.min(tolerance, Math.max(smallest / (ring ? 1000 : 200), FINEST * a / 10));
    if (distance < 0) {
      MultiPolygon drawn = draw(polygons, smallest > 0 ? fine / 16 : tolerance);
      List<Coordinate[]> shore = Shoreline.of(drawn);
      return shore.isEmpty() || smallest <= 0
          ? zone(shore.isEmpty() ? drawn : JTS.createMultiPolygon(), List.of(), near)
          : shrunk(new Band(shore, width, fine, metric), inside(drawn), near, monitor);
    }
    List<Coordinate[]> lines = lines(geometry);
    if (lines.isEmpty() || smallest <= 0) {
      Polygon globe = JTS.createPolygon(lines.isEmpty() ? null : MapPolygons.frame());
      return zone(MapPolygons.tidy(globe), List.of(), near);
    }
    Band band = new Band(lines, width, fine, metric);
    if (ring && width < 0.99 * Math.PI * metric.radius()) {
      var sampler = new CurveSampler(metric, width, 0.95 * fine, null);
      List<MapChord> chords = RangeRing.chords(geometry.getCoordinate(), sampler);
      MultiPolygon circle = RangeRing.inside(chords);
      if (circle != null) {
        return zone(circle, chords, near);
      }
    }
    // Ground outside the band is far from every ring, so a coarse drawing tells which side it is.
    Predicate<Coordinate> inside = inside(draw(polygons, Math.min(width / 4, a / 1000)));
    List<MapChord> chords = band.chords(monitor);
    return select(
        band,
        chords,
        (point, onLeft) -> inside.test(point) || band.covers(point, onLeft),
        chords,
        near);
  }

  /** The union of zones that a buffer on the same ellipsoid has made. */
  public Zone dissolve(Collection<Zone> zones) {
    List<Geometry> parts = new ArrayList<>();
    List<MapChord> chords = new ArrayList<>();
    for (Zone zone : zones) {
      parts.addAll(MapPolygons.parts(zone.cut));
      chords.addAll(zone.outline);
    }
    MultiPolygon union = MapPolygons.tidy(OverlayNGRobust.union(parts, JTS));
    return zone(union, OutlineArea.onOutline(union, chords), 180);
  }

  private Zone shrunk(Band band, Predicate<Coordinate> inside, double near, Monitor monitor) {
    List<MapChord> chords = band.chords(monitor);
    return select(
        band,
        chords,
        (point, onLeft) -> inside.test(point) && !band.covers(point, onLeft),
        chords.stream().map(MapChord::reversed).toList(),
        near);
  }

  /** The outline is the same chords, directed so that what is kept lies on their left. */
  private Zone select(
      Band band,
      List<MapChord> chords,
      Arrangement.Choice choice,
      List<MapChord> outline,
      double near) {
    List<Polygon> faces =
        new Arrangement(MapChord.strands(chords)).select(choice, band::isFalseGap);
    MultiPolygon polygons = MapPolygons.tidy(JTS.buildGeometry(faces));
    return zone(polygons, OutlineArea.onOutline(polygons, outline), near);
  }

  private Zone zone(MultiPolygon cut, List<MapChord> outline, double near) {
    return new Zone(cut, outline, laid(cut, near), OutlineArea.of(cut, outline, metric));
  }

  private MultiPolygon laid(MultiPolygon cut, double near) {
    return antimeridian == Antimeridian.CUT ? cut : MapPolygons.unrolled(cut, near);
  }

  private MultiPolygon draw(Geometry polygons, double within) {
    if (polygons.isEmpty()) {
      return JTS.createMultiPolygon();
    }
    Spacing spacing = Spacing.tolerance(Math.max(within, 1.01 * FINEST * metric.ellipsoid().a()));
    return (MultiPolygon) new Drawing(metric.ellipsoid(), spacing, Antimeridian.CUT).draw(polygons);
  }

  private static Predicate<Coordinate> inside(MultiPolygon drawn) {
    var locator = new IndexedPointInAreaLocator(drawn);
    return point -> !drawn.isEmpty() && locator.locate(point) != Location.EXTERIOR;
  }

  /** The vertices of every point, line and ring. */
  private static List<Coordinate[]> lines(Geometry geometry) {
    List<Coordinate[]> lines = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if ((part instanceof Point || part instanceof LineString) && !part.isEmpty()) {
                lines.add(part.getCoordinates());
              }
            });
    return lines;
  }
}
