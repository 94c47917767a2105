package org.plumbline.surface.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** Sparse equations against the dense inverse of Commons Math. */
class NormalEquationsTest {
  @Property(tries = 20, seed = "2")
  void sparseEquationsMatchDenseOnes(
      @ForAll long seed, @ForAll @IntRange(min = 6, max = 200) int n) {
    new Network(seed, n, 1, 4, 1).check();
  }

  @Property(tries = 20, seed = "3")
  void soDoThoseWithABorder(
      @ForAll long seed,
      @ForAll @IntRange(min = 6, max = 200) int n,
      @ForAll @IntRange(min = 1, max = 3) int extra) {
    Network net = new Network(seed, n, extra, 4, 1);
    double[][] border = new double[extra][];
    Arrays.setAll(border, k -> net.q.getRow(n + k));

    BorderedEquations sparse =
        new BorderedEquations(
            new NormalEquations(net.places, 0, net.local, Monitor.SILENT), border);

    RealMatrix inverse = net.check(sparse.solve(net.b), sparse.logDeterminant(), sparse.inverse());
    for (int k = 0; k < extra; k++) {
      assertArrayEquals(inverse.getRow(n + k), sparse.borderCovariances()[k], 1e-9);
    }
  }

  /** Its fronts are large enough for the cores to share each. */
  @Test
  void wideTermsGiveTheSameBitsOnAnyNumberOfCores() throws Exception {
    Network net = new Network(5, 1701, 1, 700, 41);
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(
                  () -> net.equations(Monitor.SILENT).inverse().among(net.terms.get(0).unknowns)[3])
              .get());
      pool.shutdown();
    }

    assertArrayEquals(results.get(0), results.get(1));
    net.check();
  }

  @ParameterizedTest
  @ValueSource(strings = {"equations", "errors"})
  void aMonitorCanStopEitherHalfOfTheWork(String half) {
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            if (stage.equals(half)) {
              throw new CancellationException(stage);
            }
          }
        };
    Network net = new Network(1, 200, 1, 4, 1);

    assertEquals(
        half,
        assertThrows(CancellationException.class, () -> net.equations(impatient).inverse())
            .getMessage());
  }

  /**
   * Random terms on neighbouring places and on some unknowns after those, beside their dense sum.
   */
  private static final class Network {
    final List<Site> places;
    final List<NormalTerm> terms = new ArrayList<>();

    /** The same without the last unknowns. */
    final List<NormalTerm> local = new ArrayList<>();

    final RealMatrix q;
    final double[] b;
    private final Random random;

    Network(long seed, int n, int extra, int width, int stride) {
      random = new Random(seed);
      places = LinearAlgebraTest.places(random, n);
      q = new Array2DRowRealMatrix(n + extra, n + extra);
      b = new double[n + extra];
      SiteTree tree = new SiteTree(places);
      for (int i = 0; i < n; i++) {
        if (i % stride == 0) {
          add(tree.nearest(places.get(i).position(), width), extra, 1 + random.nextInt(6));
        }
        add(new int[] {i}, extra, 6);
      }
    }

    private void add(int[] near, int extra, int rows) {
      int[] unknowns =
          IntStream.concat(IntStream.of(near), IntStream.range(b.length - extra, b.length))
              .toArray();
      double[][] design = LinearAlgebraTest.gaussian(random, rows, unknowns.length);
      double[] values = LinearAlgebraTest.gaussian(random, 1, rows)[0];
      terms.add(new NormalTerm(unknowns, design, values));
      local.add(
          new NormalTerm(
              near,
              Arrays.stream(design)
                  .map(row -> Arrays.copyOf(row, near.length))
                  .toArray(double[][]::new),
              values));
      for (int row = 0; row < rows; row++) {
        for (int i = 0; i < unknowns.length; i++) {
          b[unknowns[i]] += design[row][i] * values[row];
          for (int j = 0; j < unknowns.length; j++) {
            q.addToEntry(unknowns[i], unknowns[j], design[row][i] * design[row][j]);
          }
        }
      }
    }

    NormalEquations equations(Monitor monitor) {
      List<NormalTerm> pooled = new ArrayList<>(terms.subList(2, terms.size()));
      pooled.add(NormalTerm.sum(terms.subList(0, 2)));
      return new NormalEquations(places, b.length - places.size(), pooled, monitor);
    }

    void check() {
      NormalEquations sparse = equations(Monitor.SILENT);
      check(sparse.solve(sparse.right(terms)), sparse.logDeterminant(), sparse.inverse());
    }

    /** Returns the dense inverse. */
    RealMatrix check(double[] solution, double logDeterminant, SparseInverse sparse) {
      var factor = new CholeskyDecomposition(q);
      RealMatrix inverse = factor.getSolver().getInverse();
      RealMatrix lower = factor.getL();

      assertArrayEquals(inverse.operate(b), solution, 1e-9);
      assertEquals(
          IntStream.range(0, b.length).mapToDouble(i -> 2 * Math.log(lower.getEntry(i, i))).sum(),
          logDeterminant,
          1e-8);
      for (NormalTerm term : terms) {
        double[][] block = sparse.among(term.unknowns);
        for (int a = 0; a < block.length; a++) {
          int row = term.unknowns[a];
          assertArrayEquals(
              Arrays.stream(term.unknowns).mapToDouble(u -> inverse.getEntry(row, u)).toArray(),
              block[a],
              1e-10);
        }
      }
      return inverse;
    }
  }
}
