package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.plumbline.geodesic.Ellipsoid;

/** Each tuned piece against the plain way to the same number. */
class KernelsTest {
  private static final Ellipsoid EARTH = Ellipsoid.WGS84;

  private final Random random = new Random(1);

  @Test
  void gramSchmidtAgreesWithHouseholder() {
    for (int n = 0; n < 100; n++) {
      double[][] columns = new double[6][];
      Arrays.setAll(columns, k -> random.doubles(10, -1, 1).toArray());
      var matrix = MatrixUtils.createRealMatrix(Arrays.copyOf(columns, 5)).transpose();
      var plain =
          new QRDecomposition(matrix).getSolver().solve(MatrixUtils.createRealVector(columns[5]));
      assertArrayEquals(plain.toArray(), GramSchmidt.solve(columns), 1e-12);
    }
  }

  @Test
  void roughGeodesicsErrByTheSquareOfFlatteningTimesLength() {
    var rough = new RoughGeodesics(EARTH.f());
    var exact = new ExactGeodesics(EARTH.f());
    for (int n = 0; n < 2000; n++) {
      Angle beta = Angle.of(random.nextDouble(-1.5, 1.5));
      Angle azimuth = Angle.of(random.nextDouble(-Math.PI, Math.PI));
      double length = 2 * Math.pow(1e-4, random.nextDouble());
      GeodesicArc truth = exact.direct(beta, azimuth, length);
      double share = 2 * Math.pow(EARTH.f() * length, 2) + 1e-11;
      for (GeodesicArc arc :
          new GeodesicArc[] {
            rough.direct(beta, azimuth, length), rough.inverse(beta, truth.beta2(), truth.dlon())
          }) {
        assertEquals(length, arc.s12(), share * length);
        assertEquals(truth.m12(), arc.m12(), share * length);
        assertEquals(truth.scale12(), arc.scale12(), share);
        assertEquals(truth.scale21(), arc.scale21(), share);
        assertEquals(0, arc.azi1().minus(azimuth).radians(), share);
        assertEquals(0, arc.beta2().minus(truth.beta2()).radians(), share * length);
      }
    }
  }

  @Test
  void theRoughPerpendicularIsHalfTheLineToTheMirrorImage() {
    var rough = new RoughGeodesics(EARTH.f());
    for (int n = 0; n < 2000; n++) {
      Angle beta = Angle.of(random.nextDouble(-1.5, 1.5));
      double dlon = random.nextDouble(-Math.PI, Math.PI);
      GeodesicArc across = rough.inverse(beta, beta, -2 * dlon);
      GeodesicArc drop = rough.perpendicular(beta, dlon);
      assertEquals(across.sigma() / 2, drop.sigma(), 1e-12);
      assertEquals(0, drop.azi1().minus(across.azi1()).radians(), 1e-11);
      assertEquals(across.dlon() / 2, drop.dlon(), 1e-12);
    }
  }

  @Test
  void everyElementAndItsGradientAgreeWithDifferences() {
    var exact = new ExactGeodesics(EARTH.f());
    RoundTrip trip = new RoundTrip(EARTH, 4);
    for (int n = 0; n < 20; n++) {
      Truth truth = trip.draw(Kind.GENERAL);
      TriangleGeometry figure =
          new TriangleGeometry(
              exact,
              truth.corners().stream()
                  .map(
                      c ->
                          new TriangleVertex(
                              exact.reduced(Math.toRadians(c.lat())), Math.toRadians(c.lon())))
                  .toArray(TriangleVertex[]::new));
      for (Element element : Element.values()) {
        double unit = element.family().isLength() ? EARTH.a() : Math.toDegrees(1);
        double[] gradient = new double[6];
        double value = unit * figure.value(element, gradient);
        Arrays.setAll(gradient, k -> gradient[k] * unit / EARTH.a());
        double slope = GramSchmidt.norm(gradient);
        assertEquals(0, truth.minus(element, value), 1e-7 * slope, element.label());
        assertArrayEquals(truth.gradient(element), gradient, 1e-5 * slope, element.label());
      }
    }
  }
}
