package org.plumbline.geodesic;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.FootSearch.Sight;
import org.plumbline.geodesic.Intersection.Crossing;
import org.plumbline.geodesic.Intersection.Status;

/**
 * Intersects two segments. From a place x on one and y on the other, it solves the triangle that
 * they form with the crossing as if it were spherical, moves both there, and repeats. Starts spread
 * over both segments find every crossing.
 */
final class Intersector {
  private static final double ARCSECOND = Math.toRadians(1 / 3600.0);

  private final Geodesics geodesics;
  private final Segment first;
  private final Segment second;
  private final GeodesicLine line1;
  private final GeodesicLine line2;
  private final double radius;
  private final double touch;

  Intersector(Geodesics geodesics, Segment first, Segment second) {
    this.geodesics = geodesics;
    this.first = first;
    this.second = second;
    this.line1 = geodesics.line(first);
    this.line2 = geodesics.line(second);
    this.radius = (2 * geodesics.ellipsoid().a() + geodesics.ellipsoid().b()) / 3;
    this.touch = 2e-11 * radius;
  }

  /**
   * Classifies the pair.
   *
   * @param origin the share of each length from which the nearest prolonged crossing is sought
   */
  Intersection solve(double origin) {
    if (first.status() == Segment.Status.NOT_UNIQUE
        || second.status() == Segment.Status.NOT_UNIQUE) {
      return new Intersection(Status.NOT_UNIQUE, null);
    }
    List<Crossing> touching = touchingEnds();
    if (first.s12() == 0 || second.s12() == 0) {
      return touching.isEmpty() ? new Intersection(Status.NO_CROSSING, null) : meeting(touching);
    }
    if (first.s12() < second.s12() ? liesOn(first, second) : liesOn(second, first)) {
      if (touching.isEmpty()) {
        return new Intersection(Status.COLLINEAR, null);
      }
      return overlap(touching) ? new Intersection(Status.COINCIDENT, null) : meeting(touching);
    }
    List<Crossing> all = crossings();
    List<Crossing> inside = new ArrayList<>();
    for (Crossing crossing : all) {
      if (within(crossing.along1(), first) && within(crossing.along2(), second)) {
        inside.add(crossing);
      }
    }
    inside.addAll(touching);
    if (!inside.isEmpty()) {
      return meeting(inside);
    }
    double x = origin * first.s12();
    double y = origin * second.s12();
    return new Intersection(
        runsParallel(first, second) || runsParallel(second, first)
            ? Status.PARALLEL
            : Status.NO_CROSSING,
        all.stream()
            .min(comparingDouble(c -> Math.abs(c.along1() - x) + Math.abs(c.along2() - y)))
            .orElse(null));
  }

  private static boolean within(double along, Segment segment) {
    return along >= 0 && along <= segment.s12();
  }

  /** True crossings lie about half a circuit apart, so closer ones are the same one found twice. */
  private Intersection meeting(List<Crossing> found) {
    double earliest = found.stream().mapToDouble(Crossing::along1).min().orElseThrow();
    List<Crossing> same = found.stream().filter(c -> c.along1() < earliest + radius).toList();
    return new Intersection(same.size() == found.size() ? Status.OK : Status.SEVERAL, same.get(0));
  }

  private List<Crossing> touchingEnds() {
    List<Crossing> found = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      double x = end * first.s12();
      Sight onSecond = foot(line1, x, line2, 0, second.s12());
      if (onSecond.dist() <= touch) {
        found.add(at(first, end, x, onSecond.s()));
      }
      double y = end * second.s12();
      Sight onFirst = foot(line2, y, line1, 0, first.s12());
      if (onFirst.dist() <= touch) {
        found.add(at(second, end, onFirst.s(), y));
      }
    }
    return found;
  }

  private static Crossing at(Segment segment, int end, double x, double y) {
    DrawnVertex point =
        end == 0
            ? DrawnVertex.of(segment.lon1(), segment.lat1())
            : DrawnVertex.of(segment.lon2(), segment.lat2());
    return new Crossing(point.lat(), point.lon(), x, y);
  }

  /** Segments on one geodesic overlap if they also share the place between two touching ends. */
  private boolean overlap(List<Crossing> touching) {
    for (Crossing from : touching) {
      for (Crossing to : touching) {
        double gap = to.along1() - from.along1();
        if (gap > 2 * touch
            && foot(line1, from.along1() + gap / 2, line2, 0, second.s12()).dist() <= touch) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean liesOn(Segment shorter, Segment longer) {
    // Two tiny segments are not on one line merely because they are close.
    double near = Math.max(geodesics.roundOff() / 10, Math.min(touch, 1e-3 * shorter.s12()));
    for (double share : new double[] {0, 1, 0.4}) {
      if (footOnProlonged(shorter, share, longer).dist() > near) {
        return false;
      }
    }
    return true;
  }

  /** Whether the gap to the other geodesic hardly changes along this segment, and peaks on it. */
  private boolean runsParallel(Segment segment, Segment other) {
    double start = widening(segment, 0, other);
    double end = widening(segment, 1, other);
    return start > -ARCSECOND && end < ARCSECOND && Math.max(start, -end) < 3600 * ARCSECOND;
  }

  /** The rate at which the gap widens, or NaN on the other geodesic itself. */
  private double widening(Segment segment, double share, Segment other) {
    Sight foot = footOnProlonged(segment, share, other);
    double heading = share == 0 ? segment.azi12() : segment.azi21() + 180;
    return foot.dist() > touch ? -Math.cos(Math.toRadians(foot.azi() - heading)) : Double.NaN;
  }

  private Sight footOnProlonged(Segment segment, double share, Segment other) {
    double middle = other.s12() / 2;
    double half = Math.PI * geodesics.ellipsoid().a();
    return foot(
        geodesics.line(segment),
        share * segment.s12(),
        geodesics.line(other),
        middle - half,
        middle + half);
  }

  private Sight foot(GeodesicLine from, double s, GeodesicLine onto, double s1, double s2) {
    GeodesicData point = from.Position(s);
    return new FootSearch(geodesics, onto, point.lat2, point.lon2).between(s1, s2);
  }

  private List<Crossing> crossings() {
    int across = (int) Math.ceil(first.s12() / radius);
    int down = (int) Math.ceil(second.s12() / radius);
    List<Crossing> found = new ArrayList<>();
    for (int i = 0; i <= across; i++) {
      for (int j = 0; j <= down; j++) {
        Crossing crossing = refine(first.s12() * i / across, second.s12() * j / down);
        if (crossing != null) {
          found.add(crossing);
        }
      }
    }
    return found;
  }

  private @Nullable Crossing refine(double startX, double startY) {
    double x = startX;
    double y = startY;
    boolean close = false;
    for (int i = 0; i < 40; i++) {
      GeodesicData p = line1.Position(x);
      GeodesicData q = line2.Position(y);
      GeodesicData link = geodesics.library().Inverse(p.lat2, p.lon2, q.lat2, q.lon2);
      // One more step after the first that comes close takes the gap down to round-off.
      if (link.s12 == 0 || (close && link.s12 < geodesics.roundOff())) {
        return new Crossing(p.lat2, p.lon2, x, y);
      }
      close = link.s12 < geodesics.roundOff();
      // The cotangent formula for the sides x and y, from the base z and its two angles.
      double sinZ = Math.sin(link.s12 / radius);
      double cosZ = Math.cos(link.s12 / radius);
      double sinA = Math.sin(Math.toRadians(p.azi2 - link.azi1));
      double cosA = Math.cos(Math.toRadians(p.azi2 - link.azi1));
      double sinB = Math.sin(Math.toRadians(q.azi2 - link.azi2));
      double cosB = Math.cos(Math.toRadians(q.azi2 - link.azi2));
      double cotX = cosA * cosZ * sinB - sinA * cosB;
      double cotY = cosA * sinB - sinA * cosZ * cosB;
      // Of the two opposite crossings, this sign picks the nearer.
      double sign = cotX + cotY < 0 ? -1 : 1;
      x += radius * Math.atan2(sign * sinZ * sinB, sign * cotX);
      y += radius * Math.atan2(sign * sinZ * sinA, sign * cotY);
    }
    return null;
  }
}
