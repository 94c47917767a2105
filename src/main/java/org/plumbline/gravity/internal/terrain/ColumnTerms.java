package org.plumbline.gravity.internal.terrain;

/** The arrays in which the fields of waiting {@link RockColumns} are put together. */
final class ColumnTerms {
  /** With α = a²/24 and β = b²/24 for the sides: α + β, α x² + β y², and the fourth moment. */
  final double[] trace = new double[RockColumns.WAITING];

  final double[] form = new double[RockColumns.WAITING];
  final double[] quartic = new double[RockColumns.WAITING];

  /**
   * For a unit of area: the potential, and the gradient (east + radial x, north + radial y, up).
   */
  final double[] potential = new double[RockColumns.WAITING];

  final double[] radial = new double[RockColumns.WAITING];
  final double[] east = new double[RockColumns.WAITING];
  final double[] north = new double[RockColumns.WAITING];
  final double[] up = new double[RockColumns.WAITING];

  /** Room for intermediate values. */
  final double[][] scratch = new double[5][RockColumns.WAITING];
}
