package org.plumbline.surface.internal.covariance;

import java.util.List;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.space.Site;

/**
 * Functionals as the harmonic kernel takes them, in arrays that its loops can run along.
 *
 * <p>A site is mapped to the direction u of its normal and the radius r = R + h. With η = ln(r/R)
 * and T = γ₀ W √(R/r), each functional is a W + b ∂W/∂η + g·∇ᵤW. Slopes are taken along the
 * ellipsoid's own arcs, so that they agree exactly with heights.
 */
final class Probes {
  /** R, metres. */
  static final double RADIUS = 6_371_000;

  /** γ₀, mGal. Its change with latitude is 0.5 % of a small rest, and is left out. */
  private static final double GAMMA = 980_600;

  final int size;
  final double[][] u;
  final double[] sinh;

  /** cosh η − 1. */
  final double[] versine;

  final double[] a;
  final double[] b;
  final double[][] g;
  final boolean vertical;
  final boolean horizontal;

  /**
   * @param lowest metres; whatever lies deeper is taken at this height, above the kernel's sources
   */
  Probes(Ellipsoid ellipsoid, List<Observation> observations, double lowest) {
    this(
        observations.size(),
        observations.stream().anyMatch(o -> o.kind() == ObservationKind.GRAVITY),
        observations.stream().anyMatch(o -> o.kind() == ObservationKind.DEFLECTION));
    for (int j = 0; j < size; j++) {
      fill(j, ellipsoid, observations.get(j), lowest);
    }
  }

  private Probes(int size, boolean vertical, boolean horizontal) {
    this.size = size;
    this.vertical = vertical;
    this.horizontal = horizontal;
    u = new double[3][size];
    g = new double[3][size];
    sinh = new double[size];
    versine = new double[size];
    a = new double[size];
    b = new double[size];
  }

  /** Room for any one of these probes. */
  Probes single() {
    return new Probes(1, vertical, horizontal);
  }

  /** These probes from the last to the first. */
  Probes reversed() {
    Probes reversed = new Probes(size, vertical, horizontal);
    for (int j = 0; j < size; j++) {
      reversed.take(size - 1 - j, this, j);
    }
    return reversed;
  }

  /** Makes one of these the same as one of the others. */
  void take(int i, Probes others, int j) {
    for (int k = 0; k < 3; k++) {
      u[k][i] = others.u[k][j];
      g[k][i] = others.g[k][j];
    }
    sinh[i] = others.sinh[j];
    versine[i] = others.versine[j];
    a[i] = others.a[j];
    b[i] = others.b[j];
  }

  private void fill(int j, Ellipsoid ellipsoid, Observation observation, double lowest) {
    Site site = observation.site();
    Vector up = site.up();
    for (int k = 0; k < 3; k++) {
      u[k][j] = up.coordinate(k);
    }
    double height = Math.max(lowest, site.height());
    double x = height / RADIUS;
    versine[j] = x * x / (2 * (1 + x));
    sinh[j] = x - versine[j];
    double root = Math.sqrt(1 + x);
    // Normal gravity falls with the square of the radius.
    double toHeight = (1 + x) * root;
    double toGravity = GAMMA / (root * (RADIUS + height));
    Functional functional = observation.functional();
    switch (functional) {
      case HEIGHT -> a[j] = toHeight;
      case ANOMALY, DISTURBANCE -> {
        a[j] = (functional == Functional.ANOMALY ? -1.5 : 0.5) * toGravity;
        b[j] = -toGravity;
      }
      case XI, ETA -> {
        double arc =
            height
                + (functional == Functional.XI
                    ? ellipsoid.meridianRadius(site.lat())
                    : ellipsoid.primeVerticalRadius(site.lat()));
        for (int k = 0; k < 3; k++) {
          g[k][j] = -site.axis(functional.axis()).coordinate(k) * toHeight / (arc * Site.ARCSECOND);
        }
      }
    }
  }

  boolean isHorizontal(int j) {
    return a[j] == 0;
  }
}
