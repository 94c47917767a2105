package org.plumbline.surface;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.LongitudeSpan;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.space.Site;

/** The line of a profile: a chain of geodesics, a meridian or a parallel. */
public final class Course {
  private static final Limit POINTS = new Limit("profile", "points of a profile", 1_000_000);

  /** A step that is chosen gives between this many points and twice as many. */
  private static final int USUAL_POINTS = 200;

  /** Metres within which a multiple of the step gives way to a vertex. */
  private static final double SAME = 1e-3;

  private final List<Leg> legs;
  private final boolean endless;

  /** A place so many metres along the course. */
  record Mark(double lat, double lon, double dist) {}

  private record Leg(double length, DoubleFunction<Coordinate> place) {}

  private Course(List<Leg> legs, boolean endless) {
    if (legs.stream().allMatch(leg -> leg.length < SAME)) {
      throw new BadInputException(
          endless ? "the stations have no extent along that line" : "the line has no length");
    }
    this.legs = legs;
    this.endless = endless;
  }

  /** Geodesics between vertices whose x is the longitude and y the latitude. */
  public static Course through(Ellipsoid ellipsoid, List<Coordinate> vertices) {
    POINTS.check(vertices.size());
    vertices.forEach(vertex -> Site.checkPlace(vertex.y, vertex.x));
    Geodesic geodesic = ellipsoid.geodesic();
    List<Leg> legs = new ArrayList<>();
    for (int i = 1; i < vertices.size(); i++) {
      legs.add(leg(geodesic, vertices.get(i - 1), vertices.get(i)));
    }
    return new Course(legs, false);
  }

  /** A meridian northwards, from the latitude of the southernmost station to the northernmost. */
  public static Course meridian(Ellipsoid ellipsoid, double lon, List<Station> stations) {
    requireSome(stations);
    DoubleSummaryStatistics lat = stations.stream().mapToDouble(Station::lat).summaryStatistics();
    Site.checkPlace(0, lon);
    Coordinate south = new Coordinate(lon, lat.getMin());
    Coordinate north = new Coordinate(lon, lat.getMax());
    return new Course(List.of(leg(ellipsoid.geodesic(), south, north)), true);
  }

  /** A parallel eastwards, over the longitudes of the stations but for their widest gap. */
  public static Course parallel(Ellipsoid ellipsoid, double lat, List<Station> stations) {
    Site.checkPlace(lat, 0);
    requireSome(stations);
    LongitudeSpan span = LongitudeSpan.of(stations.stream().mapToDouble(Station::lon));
    double degree = ellipsoid.parallelDegree(lat);
    Leg leg =
        new Leg(
            span.width() * degree,
            s -> new Coordinate(Math.IEEEremainder(span.west() + s / degree, 360), lat));
    return new Course(List.of(leg), true);
  }

  private static void requireSome(List<Station> stations) {
    if (stations.isEmpty()) {
      throw new BadInputException("there are no stations");
    }
  }

  private static Leg leg(Geodesic geodesic, Coordinate from, Coordinate to) {
    double length = geodesic.Inverse(from.y, from.x, to.y, to.x).s12;
    return new Leg(
        length,
        s -> {
          if (s == 0 || s == length) {
            return s == 0 ? from : to;
          }
          GeodesicLine line = geodesic.InverseLine(from.y, from.x, to.y, to.x);
          GeodesicData there = line.Position(s);
          return new Coordinate(there.lon2, there.lat2);
        });
  }

  /** Whether the user gave it no ends, so that it may be cut back to the stations. */
  boolean isEndless() {
    return endless;
  }

  /** Every vertex and every multiple of the step, which is chosen if it is NaN. */
  List<Mark> marks(double asked) {
    if (asked <= 0 || Double.isInfinite(asked)) {
      throw new BadInputException("the step must be above zero, not " + asked);
    }
    double length = legs.stream().mapToDouble(Leg::length).sum();
    double step =
        Double.isNaN(asked)
            ? new BigDecimal(length / USUAL_POINTS, new MathContext(1, RoundingMode.DOWN))
                .doubleValue()
            : asked;
    POINTS.check(length / step + legs.size());
    List<Mark> marks = new ArrayList<>(List.of(mark(legs.get(0), 0, 0)));
    double start = 0;
    for (Leg leg : legs) {
      double end = start + leg.length;
      for (long k = (long) ((start + SAME) / step) + 1; k * step < end - SAME; k++) {
        marks.add(mark(leg, k * step - start, k * step));
      }
      if (leg.length >= SAME) {
        marks.add(mark(leg, leg.length, end));
      }
      start = end;
    }
    return marks;
  }

  private static Mark mark(Leg leg, double along, double dist) {
    Coordinate place = leg.place.apply(along);
    return new Mark(place.y, place.x, dist);
  }
}
