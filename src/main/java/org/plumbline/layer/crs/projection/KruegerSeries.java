package org.plumbline.layer.crs.projection;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static org.apache.commons.math3.util.FastMath.asinh;

import org.plumbline.geodesic.Ellipsoid;

/**
 * The transverse Mercator projection by Krüger's series in the third flattening n, to n⁶ (Karney,
 * "Transverse Mercator with an accuracy of a few nanometers", 2011). GeoTools' series in longitude
 * fails where a country uses one zone far beyond its width.
 */
final class KruegerSeries implements Formulas {
  /** Row j has the coefficients of n^(j+1) and above in the factor of sin 2(j+1)ζ. */
  private static final double[][] TO_PLANE = {
    {1 / 2., -2 / 3., 5 / 16., 41 / 180., -127 / 288., 7891 / 37800.},
    {13 / 48., -3 / 5., 557 / 1440., 281 / 630., -1983433 / 1935360.},
    {61 / 240., -103 / 140., 15061 / 26880., 167603 / 181440.},
    {49561 / 161280., -179 / 168., 6601661 / 7257600.},
    {34729 / 80640., -3418889 / 1995840.},
    {212378941 / 319334400.}
  };

  private static final double[][] TO_SPHERE = {
    {-1 / 2., 2 / 3., -37 / 96., 1 / 360., 81 / 512., -96199 / 604800.},
    {-1 / 48., -1 / 15., 437 / 1440., -46 / 105., 1118711 / 3870720.},
    {-17 / 480., 37 / 840., 209 / 4480., -5569 / 90720.},
    {-4397 / 161280., 11 / 504., 830251 / 7257600.},
    {-4583 / 161280., 108847 / 3991680.},
    {-20648693 / 638668800.}
  };

  /** In radii from the central meridian. Up to here the series is good to a millimetre. */
  private static final double WIDEST = 1.5;

  private final double e;
  private final double radius;
  private final double[] toPlane;
  private final double[] toSphere;
  private final double origin;

  KruegerSeries(Ellipsoid ellipsoid, double lat0) {
    double n = ellipsoid.f() / (2 - ellipsoid.f());
    double n2 = n * n;
    e = Math.sqrt(ellipsoid.e2());
    radius = ellipsoid.a() / (1 + n) * (1 + n2 * (1 / 4. + n2 * (1 / 64. + n2 / 256)));
    toPlane = factors(TO_PLANE, n);
    toSphere = factors(TO_SPHERE, n);
    double[] xy = {0, Math.atan(sinh(Latitudes.isometric(Math.toRadians(lat0), e)))};
    addSeries(toPlane, xy);
    origin = xy[1];
  }

  @Override
  public void project(double[] xy) {
    double lambda = Math.toRadians(xy[0]);
    double tau = sinh(Latitudes.isometric(Math.toRadians(xy[1]), e));
    xy[0] = asinh(sin(lambda) / hypot(tau, cos(lambda)));
    xy[1] = atan2(tau, cos(lambda));
    addSeries(toPlane, xy);
    xy[0] *= radius;
    xy[1] = radius * (xy[1] - origin);
  }

  @Override
  public void unproject(double[] xy) {
    xy[0] /= radius;
    xy[1] = xy[1] / radius + origin;
    addSeries(toSphere, xy);
    double across = sinh(xy[0]);
    double along = cos(xy[1]);
    double psi = asinh(sin(xy[1]) / hypot(across, along));
    xy[0] = Math.toDegrees(atan2(across, along));
    xy[1] = Math.toDegrees(Latitudes.fromIsometric(psi, e));
  }

  /** Adds Σ cⱼ sin 2jζ to ζ = y + ix, by Clenshaw's recurrence. */
  private static void addSeries(double[] factors, double[] xy) {
    if (Math.abs(xy[0]) > WIDEST || Math.abs(xy[1]) > Math.PI) {
      xy[0] = Double.NaN;
      return;
    }
    double sin = sin(2 * xy[1]);
    double cos = cos(2 * xy[1]);
    double sinh = sinh(2 * xy[0]);
    double cosh = Math.sqrt(1 + sinh * sinh);
    double re = 0;
    double im = 0;
    double lastRe = 0;
    double lastIm = 0;
    for (int j = factors.length - 1; j >= 0; j--) {
      double nextRe = 2 * (cos * cosh * re + sin * sinh * im) - lastRe + factors[j];
      double nextIm = 2 * (cos * cosh * im - sin * sinh * re) - lastIm;
      lastRe = re;
      lastIm = im;
      re = nextRe;
      im = nextIm;
    }
    xy[0] += sin * cosh * im + cos * sinh * re;
    xy[1] += sin * cosh * re - cos * sinh * im;
  }

  private static double[] factors(double[][] rows, double n) {
    double[] factors = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int k = 0; k < rows[j].length; k++) {
        factors[j] += rows[j][k] * Math.pow(n, j + k + 1);
      }
    }
    return factors;
  }
}
