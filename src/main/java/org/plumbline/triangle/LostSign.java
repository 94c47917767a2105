package org.plumbline.triangle;

import java.util.Optional;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Solution.Corner;

/** Finds two known points that lie far apart, but would be neighbours with one sign changed. */
final class LostSign {
  /** The longest sight of a survey: 190 km on the Earth. */
  private static final double SIGHT = 0.03;

  private static final double TIMES_NEARER = 20;

  private LostSign() {}

  /** For points i and j, counted from 0. A coordinate that is not known is NaN. */
  static Optional<Remark> between(Ellipsoid ellipsoid, Corner p, int i, Corner q, int j) {
    double apart = distance(ellipsoid, p, q.lat(), q.lon());
    double[] mended = {
      distance(ellipsoid, p, -q.lat(), q.lon()), distance(ellipsoid, p, q.lat(), -q.lon())
    };
    for (int axis = 0; axis < 2; axis++) {
      double near = mended[axis];
      // Exact mirror images are meant as such.
      if (near > 0
          && near < SIGHT * ellipsoid.a()
          && apart > Math.max(TIMES_NEARER * near, SIGHT * ellipsoid.a())) {
        String name = axis == 0 ? "lat" : "lon";
        return Optional.of(
            Remark.warning(
                "%s%d or %s%d may have lost its sign: the points are far apart, and would be neighbours"
                    .formatted(name, i + 1, name, j + 1),
                Phrases.format("%,.0f apart in place of %,.0f", apart, near),
                apart));
      }
    }
    return Optional.empty();
  }

  private static double distance(Ellipsoid ellipsoid, Corner from, double lat, double lon) {
    return Double.isNaN(from.lat() + from.lon() + lat + lon)
        ? Double.NaN
        : ellipsoid.geodesic().Inverse(from.lat(), from.lon(), lat, lon).s12;
  }
}
