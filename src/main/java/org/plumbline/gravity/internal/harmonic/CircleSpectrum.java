package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.gravity.Disturbance;

/** The field along one circle, as Fourier series in longitude. One thread loads it many times. */
final class CircleSpectrum {
  /** The potential, then its gradient to the north, the east and up. */
  static final int COMPONENTS = 4;

  private static final double POTENTIAL_SCALE = 0x1p20;

  /** For each order, for each component, the factors of cos mλ and of sin mλ. */
  private final double[] terms;

  private final double gm;
  private int orders;

  CircleSpectrum(HarmonicSeries series) {
    gm = series.gm();
    terms = new double[2 * COMPONENTS * (series.degree() + 1)];
  }

  /** Takes one circle from the {@link DegreeSums} of its batch. */
  void load(Circle circle, double[][] sums, int lane, int lastOrder) {
    orders = lastOrder + 1;
    int own = DegreeSums.ROWS * lane;
    double potential = gm / circle.r();
    double pull = potential / circle.r();
    for (int m = 0; m <= lastOrder; m++) {
      double undivided = m == 0 ? 1 : circle.cos();
      for (int sine = 0; sine < 2; sine++) {
        double value = sums[m][own + DegreeSums.VALUE + sine];
        double slope = m == lastOrder ? 0 : sums[m + 1][own + DegreeSums.SLOPE + sine];
        double radial = -pull * undivided * sums[m][own + DegreeSums.RADIAL + sine];
        double north = pull * (circle.cos() * slope - m * circle.sin() * value);
        int at = 2 * COMPONENTS * m;
        terms[at + sine] = potential * undivided * value;
        terms[at + 2 + sine] = north * circle.cosTilt() - radial * circle.sinTilt();
        terms[at + 5 - sine] = (2 * sine - 1) * m * pull * value;
        terms[at + 6 + sine] = radial * circle.cosTilt() + north * circle.sinTilt();
      }
    }
  }

  /** The field at one longitude, in degrees. */
  Disturbance at(double lon) {
    double stepCos = Math.cos(Math.toRadians(lon));
    double stepSin = Math.sin(Math.toRadians(lon));
    double cos = 1;
    double sin = 0;
    double potential = 0;
    double north = 0;
    double east = 0;
    double up = 0;
    for (int at = 0; at < 2 * COMPONENTS * orders; at += 2 * COMPONENTS) {
      potential += terms[at] * cos + terms[at + 1] * sin;
      north += terms[at + 2] * cos + terms[at + 3] * sin;
      east += terms[at + 4] * cos + terms[at + 5] * sin;
      up += terms[at + 6] * cos + terms[at + 7] * sin;
      double turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
    }
    return new Disturbance(potential, north, east, up);
  }

  /**
   * Two components, the first and the next, at equal steps round the circle from longitude 0: they
   * are the real and imaginary parts of one transform.
   *
   * @param gains a factor for each order
   * @param values two rows to fill. Their length is a power of two above twice the degree
   */
  void transform(int first, double[] gains, double[][] values) {
    double[] real = values[0];
    double[] imaginary = values[1];
    int size = real.length;
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    // The potential is 10⁴ to 10⁷ times its gradient, whose last digits it would take.
    double scale = first == 0 ? POTENTIAL_SCALE : 1;
    for (int m = 0; m < orders; m++) {
      int at = 2 * (COMPONENTS * m + first);
      double cos = terms[at] / scale;
      double sin = terms[at + 1] / scale;
      int mirror = -m & (size - 1);
      double half = gains[m] / 2;
      real[m] += half * (cos - terms[at + 3]);
      imaginary[m] += half * (terms[at + 2] + sin);
      real[mirror] += half * (cos + terms[at + 3]);
      imaginary[mirror] += half * (terms[at + 2] - sin);
    }
    FastFourierTransformer.transformInPlace(
        values, DftNormalization.STANDARD, TransformType.FORWARD);
    DenseKernels.scale(real, scale);
  }
}
