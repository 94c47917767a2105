package org.plumbline.surface.internal.covariance;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.testing.PointMasses;

/**
 * The tuned kernels of collocation beside the library calls they replace, at the size of a patch.
 */
@State(Scope.Benchmark)
public class SurfaceKernels {
  private final double[] q = new Random(1).doubles(128, 0, 20).toArray();
  private final double[] decay = new double[q.length];
  private final SymmetricMatrix matrix;
  private final RealMatrix square;

  public SurfaceKernels() {
    Survey survey =
        new Survey(Ellipsoid.WGS84, new PointMasses(46, 8, 50_000, 1).stations(125, 0, 2));
    Slopes slopes = new Slopes(survey, IntStream.range(0, survey.size()).toArray());
    matrix = new MaternCovariance(new MaternKernel(3e-5, 30_000, 2e-5, 5_000), 1e-6).matrix(slopes);
    square = new Array2DRowRealMatrix(matrix.size(), matrix.size());
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        square.setEntry(row, column, matrix.get(Math.max(row, column), Math.min(row, column)));
      }
    }
  }

  @Benchmark
  public Object cholesky() {
    return new Cholesky(matrix.copy());
  }

  @Benchmark
  public Object choleskyOfCommonsMath() {
    // The usual threshold of a pivot is larger than these variances of slopes.
    return new CholeskyDecomposition(square, 0, 0);
  }

  @Benchmark
  public double[] decay() {
    FastExp.of(q, decay, q.length);
    return decay;
  }

  @Benchmark
  public double[] decayOfMath() {
    for (int j = 0; j < q.length; j++) {
      decay[j] = Math.exp(-q[j]);
    }
    return decay;
  }
}
