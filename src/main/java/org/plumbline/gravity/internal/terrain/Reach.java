package org.plumbline.gravity.internal.terrain;

/**
 * From how many of its radii a block may be taken whole. This sets both the accuracy and the speed.
 * At a given ratio the error grows with the block, so larger blocks must be relatively farther.
 */
final class Reach {
  private Reach() {}

  /** For a radius in metres. Larger ratios change the Alps by 0.2 mGal at most. */
  static double ofColumn(double radius) {
    return Math.max(1.35, 2.8 * Math.pow(radius / 1000, 0.25));
  }

  /** For a radius in metres. Larger ratios change the Alps by half a millimetre. */
  static double ofMultipole(double radius) {
    return 2.7 * Math.max(1, Math.pow(radius / 30_000, 1. / 6));
  }
}
