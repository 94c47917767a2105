package org.plumbline.surface.internal.covariance;

import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * The geometry of every pair of some slopes. It is most of the work of their matrix, and a search
 * for the {@link MaternKernel} needs it only once.
 *
 * <p>On slopes without noise that search ends elsewhere if the matrix changes in its last bit, and
 * the geoid moves by a millimetre. So the order of the arithmetic here is best left alone.
 */
final class SlopePairs {
  final Slopes slopes;

  /** For each station, the chords to itself and to those after it. */
  private final double[] chords;

  /** In the order of the matrix: which chord joins the two slopes, u·v, Δ·u and Δ·v. */
  private final int[] chord;

  private final double[] parallel;
  private final double[] alongU;
  private final double[] alongV;
  private final MarkovTerms terms;

  SlopePairs(Slopes slopes) {
    this.slopes = slopes;
    int stations = slopes.sites().size();
    chords = new double[stations * (stations + 1) / 2];
    chord = new int[slopes.size() * (slopes.size() + 1) / 2];
    parallel = new double[chord.length];
    alongU = new double[chord.length];
    alongV = new double[chord.length];
    terms = new MarkovTerms(chords.length);
    double[][] positions = Site.positions(slopes.sites());
    double[][] offsets = DenseKernels.zeros(3, stations);
    double[][] directions = DenseKernels.zeros(3, slopes.size());
    int[] station = new int[slopes.size()];
    for (int i = 0; i < station.length; i++) {
      station[i] = slopes.station(i);
      for (int k = 0; k < 3; k++) {
        directions[k][i] = slopes.direction(i).coordinate(k);
      }
    }
    int first = 0;
    int entry = 0;
    for (int a = 0; a < stations; a++) {
      measure(a, positions, offsets, first);
      for (int j = slopes.first(a); j < slopes.first(a + 1); j++) {
        pair(j, directions, station, offsets, first - a, entry);
        entry += station.length - j;
      }
      first += stations - a;
    }
  }

  private void measure(int a, double[][] positions, double[][] offsets, int first) {
    for (int b = a; b < offsets[0].length; b++) {
      double x = positions[0][b] - positions[0][a];
      double y = positions[1][b] - positions[1][a];
      double z = positions[2][b] - positions[2][a];
      offsets[0][b] = x;
      offsets[1][b] = y;
      offsets[2][b] = z;
      chords[first + b - a] = Math.sqrt(x * x + y * y + z * z);
    }
  }

  private void pair(
      int j, double[][] directions, int[] station, double[][] offsets, int base, int start) {
    double[] vx = directions[0];
    double[] vy = directions[1];
    double[] vz = directions[2];
    double[] dx = offsets[0];
    double[] dy = offsets[1];
    double[] dz = offsets[2];
    double ux = vx[j];
    double uy = vy[j];
    double uz = vz[j];
    for (int i = station.length - 1, entry = start; i >= j; i--, entry++) {
      int b = station[i];
      chord[entry] = base + b;
      parallel[entry] = ux * vx[i] + uy * vy[i] + uz * vz[i];
      alongU[entry] = dx[b] * ux + dy[b] * uy + dz[b] * uz;
      alongV[entry] = dx[b] * vx[i] + dy[b] * vy[i] + dz[b] * vz[i];
    }
  }

  /** Their matrix without noise, after so many rows and columns that are left empty. */
  synchronized SymmetricMatrix matrix(MaternKernel kernel, int before) {
    SymmetricMatrix matrix = new SymmetricMatrix(before + slopes.size());
    terms.fill(kernel, chords, false);
    for (int j = 0, entry = 0; j < slopes.size(); entry += slopes.size() - j, j++) {
      fill(matrix.column(before + j), slopes.size() - j, entry, terms.g, terms.h);
    }
    return matrix;
  }

  /** Their matrix with its noise. The slopes must be in radians. */
  synchronized SymmetricMatrix withNoise(MaternCovariance covariance) {
    SymmetricMatrix matrix = matrix(covariance.kernel(), 0);
    double common = covariance.slopeNoise();
    for (int j = 0; j < slopes.size(); j++) {
      double noise = common * common + slopes.sigma(j) * slopes.sigma(j);
      matrix.add(j, j, noise + MaternKernel.JITTER * terms.g[0]);
    }
    return matrix;
  }

  private void fill(double[] column, int count, int start, double[] g, double[] h) {
    for (int k = 0; k < count; k++) {
      int r = chord[start + k];
      column[k] = g[r] * parallel[start + k] - h[r] * alongV[start + k] * alongU[start + k];
    }
  }
}
