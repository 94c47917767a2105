package org.plumbline.gravity.internal.harmonic;

/**
 * The longitudes of a lattice, for a non-uniform Fourier transform: a value is the mean of a short
 * run of columns, weighted by the Kaiser–Bessel window, and each order is raised beforehand by as
 * much as that mean lowers it. The error is at most {@link LatticeAxis#TOLERANCE} of each wave.
 */
final class LatticeColumns {
  /** Fewer steps than this to the shortest wave need too wide a window. */
  private static final double LEAST_STEPS = 2.5;

  /** 1/k!², the series of Bessel's I₀ in x²/4. */
  private static final double[] BESSEL = new double[64];

  static {
    BESSEL[0] = 1;
    for (int k = 1; k < BESSEL.length; k++) {
      BESSEL[k] = BESSEL[k - 1] / (k * k);
    }
  }

  private final int turn;
  private final int width;
  private final double shape;
  private final NodeRuns runs;

  /** Columns for these longitudes, with a power of two of steps in a whole turn. */
  LatticeColumns(double[] longitudes, int degree, int turn) {
    this.turn = turn;
    double shortest = (degree + 1.0) / turn;
    double decay = Math.PI * Math.sqrt(1 - 2 * shortest);
    width = (int) Math.ceil(Math.log(50 / LatticeAxis.TOLERANCE) / decay);
    shape = Math.PI * width * (1 - shortest);
    runs = new NodeRuns(longitudes, 360.0 / turn, width);
  }

  /** The fewest steps in a turn that serve a degree. */
  static int leastTurn(int degree) {
    return 2 * Integer.highestOneBit((int) (LEAST_STEPS * (degree + 1)));
  }

  int turn() {
    return turn;
  }

  int size() {
    return runs.size();
  }

  int width() {
    return width;
  }

  /** A column's place in the transform. */
  int step(int column) {
    return runs.multiple(column) & (turn - 1);
  }

  /** The reciprocal of the window's transform at an order. */
  double gain(int order) {
    double frequency = Math.PI * width * order / turn;
    double root = Math.sqrt(shape * shape - frequency * frequency);
    return root / (width * Math.sinh(root));
  }

  /** Fills in the weights of the run for one of the longitudes, and returns its first column. */
  int weigh(double lon, double[] weights) {
    int first = runs.first(lon);
    double offset = lon / 360 * turn - runs.multiple(first);
    // Beyond this term the series adds less than 10⁻¹¹ of the window's peak.
    int last = (int) (0.8 * shape) + 10;
    for (int i = 0; i < width; i++) {
      double x = 2 * (offset - i) / width;
      double argument = shape * shape * (1 - x * x) / 4;
      double sum = 0;
      for (int k = last; k >= 0; k--) {
        sum = sum * argument + BESSEL[k];
      }
      weights[i] = sum;
    }
    return first;
  }
}
