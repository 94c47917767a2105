package org.plumbline.surface.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.covariance.FastExp;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.LeaveOneOut;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;
import org.plumbline.testing.PointMasses;

/** The kernels against Commons Math's plain dense formulas, and the tree against brute force. */
class LinearAlgebraTest {
  @Property(tries = 30, seed = "1")
  void choleskySolvesAndInverts(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    Random random = new Random(seed);
    RealMatrix a = MatrixUtils.createRealMatrix(gaussian(random, n + 3, n));
    RealMatrix k = a.transpose().multiply(a);
    LUDecomposition plain = new LUDecomposition(k);
    RealMatrix inverse = plain.getSolver().getInverse();
    Cholesky factor = new Cholesky(SymmetricMatrix.of(k.getData()));
    double[] b = gaussian(random, 1, n)[0];
    assertArrayEquals(inverse.operate(b), factor.solve(b), 1e-8);
    assertEquals(Math.log(plain.getDeterminant()), factor.logDeterminant(), 1e-9);
    assertEquals(
        0, inverse.subtract(MatrixUtils.createRealMatrix(factor.inverse())).getNorm(), 1e-8);
  }

  @Property(tries = 20, seed = "7")
  void choleskyWhitensAcrossBlocks(@ForAll long seed, @ForAll @IntRange(min = 1, max = 110) int n) {
    Random random = new Random(seed);
    RealMatrix a = MatrixUtils.createRealMatrix(gaussian(random, 2 * n + 3, n));
    RealMatrix k = a.transpose().multiply(a);
    RealMatrix plain = MatrixUtils.inverse(new CholeskyDecomposition(k).getL());
    Cholesky factor = new Cholesky(SymmetricMatrix.of(k.getData()));
    int count = 1 + random.nextInt(n);
    double[][] rows = gaussian(random, n, count);
    RealMatrix white = plain.multiply(MatrixUtils.createRealMatrix(rows));
    factor.whiten(rows);
    assertClose(white, rows);
    assertClose(plain.getSubMatrix(0, n - 1, 0, count - 1), factor.inverseFactor(count));
    assertClose(MatrixUtils.inverse(k), factor.inverse());
    double[][] trapezoid = factor.inverseFactor(count);
    assertClose(
        MatrixUtils.createRealMatrix(trapezoid).transpose().multiply(white),
        DenseKernels.lowerTransposeTimes(trapezoid, rows));
    assertClose(
        plain.getSubMatrix(n - count, n - 1, n - count, n - 1),
        factor.last(count).inverseFactor(count));
  }

  @Property(tries = 20, seed = "8")
  void aTriangleStandsForTheWholeMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int n) {
    Random random = new Random(seed);
    RealMatrix a = MatrixUtils.createRealMatrix(gaussian(random, n, n));
    RealMatrix k = a.add(a.transpose());
    double[] v = gaussian(random, 1, n)[0];
    RealMatrix square = new ArrayRealVector(v).outerProduct(new ArrayRealVector(v));
    SymmetricMatrix sum = SymmetricMatrix.of(k.getData());
    sum.addSquare(v);

    assertArrayEquals(k.add(square).operate(v), sum.times(v), 1e-11);
    assertEquals(
        k.add(square).multiply(k).getTrace(),
        sum.traceWith(SymmetricMatrix.of(k.getData())),
        1e-10);
  }

  private static void assertClose(RealMatrix expected, double[][] actual) {
    assertEquals(0, expected.subtract(MatrixUtils.createRealMatrix(actual)).getNorm(), 1e-11);
  }

  @Property(tries = 40, seed = "3")
  void treeFindsTheNearestSites(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int n) {
    Random random = new Random(seed);
    List<Site> places = places(random, n);
    Site from = places(random, 1).get(0);
    int[] sorted =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparing(i -> from.distance(places.get(i))))
            .mapToInt(i -> i)
            .toArray();
    SiteTree tree = new SiteTree(places);
    assertArrayEquals(Arrays.copyOf(sorted, Math.min(n, 7)), tree.nearest(from.position(), 7));
    double least = from.distance(places.get(sorted[0]));
    assertTrue(tree.any(from.position(), least + 0.01));
    assertFalse(tree.any(from.position(), least - 0.01));
  }

  @Property(tries = 10, seed = "4")
  void leavingOneOutEqualsPredictingItFromTheRest(@ForAll long seed) {
    List<Station> stations =
        new ArrayList<>(new PointMasses(46, 8, 30_000, seed).stations(12, 0.3, seed));
    stations.set(2, Components.withDeflection(stations.get(2), Double.NaN, 1));
    stations.set(5, Components.withDeflection(stations.get(5), -2, Double.NaN));
    Survey survey = new Survey(Ellipsoid.WGS84, stations);
    var model = new MaternCovariance(new MaternKernel(3e-5, 12_000, 5e-6, 3_000), 1.5e-6);
    LeaveOneOut all =
        new LeaveOneOut(survey.observations(), IntStream.range(0, 12).toArray(), model, List.of());
    for (int toggled : new int[] {3, 7, 5, 7}) {
      all.toggle(toggled);
    }
    for (int i = 0; i < 12; i++) {
      int left = i;
      Slopes rest =
          new Slopes(
              survey, IntStream.range(0, 12).filter(j -> j != left && j != 3 && j != 5).toArray());
      double[] weights = new Cholesky(model.matrix(rest)).solve(rest.values());
      double[][] predicted = model.kernel().field(List.of(survey.site(i)), rest, weights);
      assertEquals(
          stations.get(i).xi() + predicted[1][0] / Site.ARCSECOND, all.misfit(i).xi(), 1e-7);
      assertEquals(
          stations.get(i).eta() + predicted[2][0] / Site.ARCSECOND, all.misfit(i).eta(), 1e-7);
    }
  }

  @Property(tries = 200, seed = "5")
  void decayIsTheExponential(
      @ForAll @DoubleRange(min = 0, max = 60, maxIncluded = false) double q) {
    double[] arguments = {q, q * 1e-3, q * 1e-9, q * 1e9};
    double[] decay = new double[4];
    FastExp.of(arguments, decay, 4);
    assertArrayEquals(Arrays.stream(arguments).map(x -> Math.exp(-x)).toArray(), decay, 1e-15);
  }

  static List<Site> places(Random random, int n) {
    return Stream.generate(
            () ->
                Site.of(Ellipsoid.WGS84, 80 + 10 * random.nextDouble(), 360 * random.nextDouble()))
        .limit(n)
        .toList();
  }

  static double[][] gaussian(Random random, int rows, int columns) {
    return Stream.generate(
            () -> IntStream.range(0, columns).mapToDouble(j -> random.nextGaussian()).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}
