package org.plumbline.geodesic;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Random places, and answers by brute force that use GeographicLib alone. */
final class Globe {
  static final Geodesics EARTH = new Geodesics(Ellipsoid.WGS84);

  /** Multiplies the number of random cases, for a longer run. */
  static final int SCALE = Integer.getInteger("plumbline.scale", 1);

  private Globe() {}

  static Coordinate anywhere(Random random) {
    return new Coordinate(
        random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
  }

  /** Often on, or a hair from, a pole, the equator, Greenwich or 180°. */
  static Coordinate awkward(Random random) {
    Coordinate point = anywhere(random);
    double[] lons = {180, -180, 0, 90, -90, 360, 180 - hair(random), hair(random) - 180};
    double[] lats = {90, -90, 0, 45, -45, 90 - hair(random), hair(random) - 90};
    return new Coordinate(
        random.nextBoolean() ? point.x : lons[random.nextInt(lons.length)],
        random.nextBoolean() ? point.y : lats[random.nextInt(lats.length)]);
  }

  private static double hair(Random random) {
    return Math.pow(10, random.nextDouble(-14, 0));
  }

  /** The least distance to a segment, from a scan and a golden-section search of each dip. */
  static double distance(Geodesic geodesic, Segment segment, Coordinate point, int samples) {
    var line = geodesic.Line(segment.lat1(), segment.lon1(), segment.azi12());
    DoubleUnaryOperator distance =
        i -> {
          var at = line.Position(segment.s12() * Math.max(0, Math.min(1, i / samples)));
          return geodesic.Inverse(at.lat2, at.lon2, point.y, point.x).s12;
        };
    double[] scan = new double[samples + 1];
    Arrays.setAll(scan, i -> distance.applyAsDouble(i));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= samples; i++) {
      if (scan[i] <= scan[Math.max(0, i - 1)] && scan[i] <= scan[Math.min(samples, i + 1)]) {
        least = Math.min(least, golden(distance, Math.max(0, i - 1), Math.min(samples, i + 1)));
      }
    }
    return least;
  }

  private static double golden(DoubleUnaryOperator f, double low, double high) {
    double ratio = (Math.sqrt(5) - 1) / 2;
    double outer = low;
    double far = high;
    double inner = low + ratio * (high - low);
    double best = f.applyAsDouble(inner);
    for (int i = 0; i < 60; i++) {
      double probe = far + ratio * (outer - far);
      double value = f.applyAsDouble(probe);
      if (value < best) {
        far = inner;
        inner = probe;
        best = value;
      } else {
        outer = far;
        far = probe;
      }
    }
    return best;
  }

  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
