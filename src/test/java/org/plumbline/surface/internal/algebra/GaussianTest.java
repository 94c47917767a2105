package org.plumbline.surface.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** A posterior that is changed afterwards, against least squares done afresh by Commons Math. */
class GaussianTest {
  /** Of y = A x + unit noise, with a prior of this sigma on the first two unknowns. */
  private static Gaussian posterior(RealMatrix design, RealVector values, double sigma) {
    RealMatrix normal = design.transpose().multiply(design);
    normal.addToEntry(0, 0, 1 / (sigma * sigma));
    normal.addToEntry(1, 1, 1 / (sigma * sigma));
    RealMatrix covariance = new LUDecomposition(normal, 0).getSolver().getInverse();
    return new Gaussian(
        covariance.operate(design.preMultiply(values)).toArray(), covariance.getData());
  }

  @Property(tries = 50, seed = "3")
  void unknownsThatWereHeldCanBeFreedAndHeldAgain(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[9][];
    Arrays.setAll(rows, i -> random.doubles(4, -1, 1).toArray());
    RealMatrix design = MatrixUtils.createRealMatrix(rows);
    RealVector values = MatrixUtils.createRealVector(random.doubles(9, -5, 5).toArray());
    Gaussian held = posterior(design, values, 1e-4);
    Gaussian free = posterior(design, values, 100);

    Gaussian freed = held.withPrior(2, 1e-4, 100);
    for (int k = 0; k < 4; k++) {
      assertEquals(free.mean(k), freed.mean(k), 1e-4);
      assertEquals(free.sigma(k), freed.sigma(k), 1e-4);
    }
    Gaussian rest = free.givenOthersNought(2, 4);
    for (int k = 0; k < 2; k++) {
      assertEquals(held.mean(2 + k), rest.mean(k), 1e-4);
      assertEquals(held.marginal(2, 4).sigma(k), rest.sigma(k), 1e-4);
    }
    RealMatrix normal = design.transpose().multiply(design);
    normal.addToEntry(0, 0, 1e-4);
    normal.addToEntry(1, 1, 1e-4);
    LUDecomposition lu = new LUDecomposition(normal, 0);
    RealVector right = design.preMultiply(values);
    assertEquals(
        Math.log(lu.getDeterminant()) - right.dotProduct(lu.getSolver().solve(right)),
        freed.deviance(),
        1e-3);
  }
}
