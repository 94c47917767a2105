package org.plumbline.surface.internal.sight;

import java.util.Arrays;
import org.plumbline.surface.internal.algebra.NormalTerm;

/** partials · change = misfit ± sigma. For a sight, the lever turns metres into arcseconds. */
final class HeightEquation {
  final int[] unknowns;
  final double[] partials;
  final double misfit;
  final double sigma;
  final double lever;

  HeightEquation(int[] unknowns, double[] partials, double misfit, double sigma, double lever) {
    this.unknowns = unknowns;
    this.partials = partials;
    this.misfit = misfit;
    this.sigma = sigma;
    this.lever = lever;
  }

  NormalTerm term() {
    double[][] design = {Arrays.stream(partials).map(p -> p / sigma).toArray()};
    return new NormalTerm(unknowns, design, new double[] {misfit / sigma});
  }
}
