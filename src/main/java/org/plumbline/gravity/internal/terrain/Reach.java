package org.plumbline.gravity.internal.terrain;

/**
 * From how many of its radii a block may be taken whole. This sets both the accuracy and the speed.
 * At a given ratio the error grows with the block, so larger blocks must be relatively farther.
 */
final class Reach {
  private Reach() {}

  /** For a radius in metres. The error falls with the fifth power of the ratio. */
  static double ofColumn(double radius) {
    return Math.max(1.7, 3.6 * Math.pow(radius / 1000, 0.2));
  }

  /** For a radius in metres. The error falls with the sixth power of the ratio. */
  static double ofMultipole(double radius) {
    return Math.max(3, 3 * Math.pow(radius / 30_000, 1. / 6));
  }
}
