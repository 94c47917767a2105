package org.plumbline.geodesic;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Sines;
import org.plumbline.geodesic.Segment.Status;

/**
 * The direct and inverse problems for rhumb lines, which keep one azimuth α.
 *
 * <p>With m the meridian arc and ψ the isometric latitude, a line of length s has Δm = s cos α and
 * P Δλ = s sin α, where P = Δm / Δψ is a mean radius of the parallels that it crosses. Both
 * differences are formed without subtraction, so a course near east or west is as exact as any
 * other, at any flattening. A line to or from a pole is a meridian.
 */
public final class Rhumbs extends LineSolver {
  private final MeridianSeries meridian;
  private final RhumbArea areas;

  /** The solver for an ellipsoid. */
  public Rhumbs(Ellipsoid ellipsoid) {
    super(ellipsoid);
    this.meridian = new MeridianSeries(ellipsoid);
    this.areas = new RhumbArea(ellipsoid);
  }

  /** The rhumb line that spans at most 180° of longitude. At 180°, east and west are as short. */
  @Override
  public Segment inverse(double lat1, double lon1, double lat2, double lon2) {
    checkPoint(lat1, lon1);
    checkPoint(lat2, lon2);
    double dlon = span(lon1, lon2);
    double north = arc(lat1, lat2 - lat1);
    double east = meanParallel(lat1, lat2 - lat1, 90 - Math.abs(lat2)) * Math.toRadians(dlon);
    double length = Math.hypot(north, east);
    double azimuth = Math.toDegrees(Math.atan2(east, north));
    Status status = Status.OK;
    if (length == 0) {
      status = Status.ZERO_LENGTH;
    } else if (Math.abs(lat2 - lat1) == 180 || (Math.abs(dlon) == 180 && east != 0)) {
      status = Status.NOT_UNIQUE;
    }
    return new Segment(
        lat1, lon1, lat2, lon2, azimuth(azimuth), azimuth(azimuth + 180), length, status);
  }

  /**
   * Refuses a line that would pass a pole, where every rhumb line but a parallel ends, and one that
   * starts or ends on a pole and is no meridian, whose longitude has no value.
   */
  @Override
  public Segment direct(double lat1, double lon1, double azi12, double s12) {
    checkPoint(lat1, lon1);
    checkCourse(azi12, s12);
    double north = s12 * cos(azi12);
    double east = s12 * sin(azi12);
    if (Math.abs(lat1) == 90 && east != 0) {
      throw new BadInputException(
          "a rhumb line leaves a pole only along a meridian, in the azimuth "
              + (lat1 > 0 ? 180 : 0));
    }
    double toPole = Math.abs(arc(lat1, Math.copySign(90, north) - lat1));
    if (north != 0 && Math.abs(north) > toPole + (east == 0 ? roundOff() : -roundOff() / 100)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the rhumb line ends at the %s Pole after %.3f, so it cannot be %s long",
              north > 0 ? "North" : "South",
              s12 * toPole / Math.abs(north),
              s12));
    }
    DrawnVertex end = advance(lat1, lon1, north, east);
    double dlon = Math.abs(end.x() - lon1);
    Status status = dlon > 180 ? Status.NOT_SHORTEST : Status.OK;
    if (s12 == 0) {
      status = Status.ZERO_LENGTH;
    } else if (Math.abs(dlon - 180) < 1e-13 || Math.abs(end.lat() - lat1) == 180) {
      status = Status.NOT_UNIQUE;
    }
    return new Segment(
        lat1, lon1, end.lat(), end.lon(), azimuth(azi12), azimuth(azi12 + 180), s12, status);
  }

  /** The end of the line whose length has these two components, with its longitude unrolled. */
  DrawnVertex advance(double lat, double lon, double north, double east) {
    double phi = Math.toRadians(lat);
    double delta = north / meridian.mean(phi, 0);
    double low = -Math.PI / 2 - phi;
    double high = Math.PI / 2 - phi;
    // Newton's method, kept inside the bracket that it narrows.
    for (int i = 0; i < 60; i++) {
      delta = Math.max(low, Math.min(high, delta));
      double step = (north - delta * meridian.mean(phi, delta)) / meridian.mean(phi + delta, 0);
      low = step > 0 ? delta : low;
      high = step > 0 ? high : delta;
      boolean done = Math.abs(step) <= 1e-9 * Math.abs(delta);
      delta = done || (delta + step > low && delta + step < high) ? delta + step : (low + high) / 2;
      if (done) {
        break;
      }
    }
    double dlat = Math.toDegrees(delta);
    double side = lat + dlat < 0 ? -1 : 1;
    double colat2 = Math.max(0, (90 - side * lat) - side * dlat);
    double radius = east == 0 ? 0 : meanParallel(lat, dlat, colat2);
    double dlon = radius == 0 ? 0 : Math.toDegrees(east / radius);
    if (Math.abs(dlon) > 1e9) {
      throw new BadInputException("the rhumb line winds round the axis millions of times");
    }
    return DrawnVertex.of(lon + dlon, Math.max(-90, Math.min(90, lat + dlat)));
  }

  private double arc(double lat, double dlat) {
    double delta = Math.toRadians(dlat);
    return delta * meridian.mean(Math.toRadians(lat), delta);
  }

  /** Δm / Δψ. The end's angle from its pole is given apart, since there it has more digits. */
  private double meanParallel(double lat1, double dlat, double colat2) {
    double colat1 = 90 - Math.abs(lat1);
    double lat2 = lat1 + dlat;
    double e2 = ellipsoid().e2();
    if (colat1 == 0 || colat2 == 0) {
      return 0;
    } else if (Math.abs(dlat) < 1e-100) {
      return ellipsoid().primeVerticalRadius(lat1) * sin(colat1);
    }
    double cosMiddle = lat1 * lat2 > 0 ? sin((colat1 + colat2) / 2) : cos(lat1 + dlat / 2);
    double dsin = 2 * cosMiddle * sin(dlat / 2);
    // ψ = asinh tan φ − e atanh(e sin φ), and each function has its theorem of subtraction.
    double dpsi =
        asinh(dsin / (sin(colat1) * sin(colat2))) - e2 * atanhOverE(e2, sin(lat1), sin(lat2), dsin);
    return arc(lat1, dlat) / dpsi;
  }

  /** The difference of atanh(e x) / e between two values; on a prolate body, of atan. */
  static double atanhOverE(double e2, double x1, double x2, double difference) {
    double e = Math.sqrt(Math.abs(e2));
    double above = e * difference;
    double below = 1 - e2 * x1 * x2;
    if (e2 > 0) {
      return Math.log1p(2 * above / (below - above)) / (2 * e);
    }
    return e2 == 0 ? difference : Math.atan2(above, below) / e;
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), x);
  }

  /** The difference of longitude in [−180, 180], without the rounding of a whole turn. */
  static double span(double lon1, double lon2) {
    double from = DrawnVertex.of(lon1, 0).lon();
    double to = DrawnVertex.of(lon2, 0).lon();
    double turns = Math.abs(to - from) <= 180 ? 0 : Math.signum(to - from);
    return (to - 180 * turns) - (from + 180 * turns);
  }

  /** Of degrees, and exact at every multiple of 90. */
  static double sin(double degrees) {
    double half = Math.rint(degrees / 180);
    return (half % 2 == 0 ? 1 : -1) * Sines.sin(Math.toRadians(degrees - 180 * half));
  }

  static double cos(double degrees) {
    return sin(90 - Math.abs(degrees - 360 * Math.rint(degrees / 360)));
  }

  @Override
  Track track(Segment segment) {
    return new RhumbTrack(this, segment);
  }

  @Override
  double signedArea(Coordinate[] ring) {
    return areas.of(ring);
  }

  @Override
  double globeArea() {
    return areas.globe();
  }
}
