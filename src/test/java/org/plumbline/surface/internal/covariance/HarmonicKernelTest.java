package org.plumbline.surface.internal.covariance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** The kernel against its Legendre series, and its derivatives against differences. */
class HarmonicKernelTest {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final double R = Probes.RADIUS;

  private static HarmonicKernel kernel(boolean banded) {
    return new HarmonicKernel(EARTH, new double[] {20_000, 60_000}, new double[] {1, 2}, banded);
  }

  private static double covariance(HarmonicKernel kernel, Observation first, Observation second) {
    return kernel.sources(List.of(first))
        .between(List.of(second.site()), second.functional())[0][0];
  }

  private static Observation at(double lat, double lon, double height, Functional functional) {
    return Observation.of(Site.of(EARTH, lat, lon).at(height), functional);
  }

  /**
   * Stokes: at each degree the anomaly is (n − 1) γ/R times the height, and the disturbance n + 1.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gravityAndHeightsAreRelatedAsStokesHasIt(boolean banded) {
    HarmonicKernel kernel = kernel(banded);
    double cos = Math.cos(Math.toRadians(0.3));
    double[] sums = new double[3];
    double before = 0;
    double legendre = 1;
    for (int n = 0; n < 20_000; n++) {
      double power = 0;
      for (int k = 0; k < kernel.sources.length; k++) {
        power += kernel.amplitudes[k] * Math.exp(-(n + 0.5) * kernel.sources[k] / R);
      }
      assertTrue(power > 0, "degree " + n);
      double toGravity = 980_600 / R;
      sums[0] += power * legendre;
      sums[1] += power * legendre * (n - 1) * toGravity;
      sums[2] += power * legendre * (n - 1) * (n + 1) * toGravity * toGravity;
      double next = ((2 * n + 1) * cos * legendre - n * before) / (n + 1);
      before = legendre;
      legendre = next;
    }
    Functional[][] pairs = {
      {Functional.HEIGHT, Functional.HEIGHT},
      {Functional.HEIGHT, Functional.ANOMALY},
      {Functional.DISTURBANCE, Functional.ANOMALY}
    };
    for (int k = 0; k < 3; k++) {
      assertEquals(
          1,
          covariance(kernel, at(10, 179.9, 0, pairs[k][0]), at(10.3, 179.9, 0, pairs[k][1]))
              / sums[k],
          1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void deflectionsAndAnomaliesAreTheDerivativesOfHeights(boolean banded) {
    HarmonicKernel kernel = kernel(banded);
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double lat = 170 * random.nextDouble() - 85;
      double h = 4000 * random.nextDouble();
      Observation other =
          at(
              lat + 0.2 * random.nextGaussian(),
              180 + 0.2 * random.nextGaussian(),
              4000 * random.nextDouble(),
              Functional.values()[trial % 5]);
      Function<double[], Double> rise =
          d ->
              covariance(kernel, at(lat + d[0], 180 + d[1], h + d[2], Functional.HEIGHT), other)
                  - covariance(
                      kernel, at(lat - d[0], 180 - d[1], h - d[2], Functional.HEIGHT), other);
      double step = 2 * Math.toRadians(1e-4) * Site.ARCSECOND;
      double[] expected = {
        -rise.apply(new double[] {1e-4, 0, 0}) / (step * (EARTH.meridianRadius(lat) + h)),
        -rise.apply(new double[] {0, 1e-4, 0})
            / (step * (EARTH.primeVerticalRadius(lat) + h) * Math.cos(Math.toRadians(lat))),
        -rise.apply(new double[] {0, 0, 10}) / 20 * 980_600 * Math.pow(R / (R + h), 2)
      };
      List<Functional> derivatives = List.of(Functional.XI, Functional.ETA, Functional.ANOMALY);
      for (int k = 0; k < 3; k++) {
        Observation here = at(lat, 180, h, derivatives.get(k));
        double tolerance =
            1e-5 * Math.sqrt(covariance(kernel, here, here) * covariance(kernel, other, other));
        assertEquals(expected[k], covariance(kernel, here, other), tolerance);
        assertEquals(expected[k], covariance(kernel, other, here), tolerance);
        assertEquals(
            expected[k],
            kernel.sources(List.of(other))
                .sum(new double[] {1}, List.of(here.site()), derivatives)[k][0],
            tolerance);
      }
    }
  }
}
