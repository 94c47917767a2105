package org.plumbline.surface.internal.villarceau;

import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.villarceau.LocalProjection.Spot;
import org.plumbline.surface.internal.villarceau.Waves.Wave;

/**
 * A table of cosine and sine amplitudes over the sums and differences of two waves. The product of
 * two waves is a sum of such waves, so a normal matrix or a variance costs the number of terms at
 * each place, and not its square.
 */
final class WaveProducts {
  private final Waves waves;
  private final int mostI;
  private final int mostJ;
  private final double[][] cos;
  private final double[][] sin;

  WaveProducts(Waves waves) {
    this.waves = waves;
    mostI = 2 * waves.mostI();
    mostJ = 2 * waves.mostJ();
    cos = new double[2 * mostI + 1][2 * mostJ + 1];
    sin = new double[2 * mostI + 1][2 * mostJ + 1];
  }

  /** The table whose {@link #value} is tᵀ C t, where t holds the waves' terms of N. */
  static WaveProducts quadraticForm(Waves waves, double[][] c) {
    WaveProducts table = new WaveProducts(waves);
    List<Wave> list = waves.list();
    for (int p = 0; p < list.size(); p++) {
      double[] withCos = c[Waves.LINEAR + 2 * p];
      double[] withSin = c[Waves.LINEAR + 2 * p + 1];
      for (int q = 0; q < list.size(); q++) {
        int t = Waves.LINEAR + 2 * q;
        for (int sign = -1; sign <= 1; sign += 2) {
          int i = table.mostI + list.get(p).i() + sign * list.get(q).i();
          int j = table.mostJ + list.get(p).j() + sign * list.get(q).j();
          table.cos[i][j] += (withCos[t] - sign * withSin[t + 1]) / 2;
          table.sin[i][j] += (withSin[t] + sign * withCos[t + 1]) / 2;
        }
      }
    }
    return table;
  }

  /** The sum of the table's waves at a place. */
  double value(Spot spot) {
    double[][] a = waves.harmonicsX(spot, mostI);
    double[][] b = waves.harmonicsY(spot, mostJ);
    double[] withCos = new double[b[0].length];
    double[] withSin = new double[b[0].length];
    for (int i = mostI / 2; i < cos.length; i++) {
      DenseKernels.add(withCos, a[0][i], cos[i]);
      DenseKernels.add(withCos, a[1][i], sin[i]);
      DenseKernels.add(withSin, a[0][i], sin[i]);
      DenseKernels.add(withSin, -a[1][i], cos[i]);
    }
    return DenseKernels.dot(withCos, b[0]) + DenseKernels.dot(withSin, b[1]);
  }

  /** Adds the cosine and the sine of every phase at a place, times a weight. */
  void add(Spot spot, double weight) {
    if (weight == 0) {
      return;
    }
    double[][] a = waves.harmonicsX(spot, mostI);
    double[][] b = waves.harmonicsY(spot, mostJ);
    for (int i = mostI / 2; i < cos.length; i++) {
      DenseKernels.add(cos[i], weight * a[0][i], b[0]);
      DenseKernels.add(cos[i], -weight * a[1][i], b[1]);
      DenseKernels.add(sin[i], weight * a[1][i], b[0]);
      DenseKernels.add(sin[i], weight * a[0][i], b[1]);
    }
  }

  /** The entry for the cosine of p + sign · q. */
  double cos(Wave p, int sign, Wave q) {
    return cos[mostI + p.i() + sign * q.i()][mostJ + p.j() + sign * q.j()];
  }

  /** Likewise for the sine. */
  double sin(Wave p, int sign, Wave q) {
    return sin[mostI + p.i() + sign * q.i()][mostJ + p.j() + sign * q.j()];
  }
}
