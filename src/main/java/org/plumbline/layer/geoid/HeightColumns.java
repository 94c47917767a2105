package org.plumbline.layer.geoid;

import org.plumbline.core.BadInputException;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.text.Quantity;

/** The three heights, N = h − H. A column called only "height" could be either, and is neither. */
public final class HeightColumns {
  public static final Column N =
      Column.of("n", Quantity.LENGTH, "geoid", "geoid_height", "undulation");
  public static final Column H_ELLIPS =
      Column.of(
          "h_ellips",
          Quantity.LENGTH,
          "h",
          "h_ell",
          "h_ellipsoidal",
          "ellipsoidal_height",
          "ellipsoid_height");
  public static final Column H_ORTHO =
      Column.of(
          "h_ortho",
          Quantity.LENGTH,
          "H",
          "h_orthometric",
          "orthometric_height",
          "levelled_height");

  /** The height anomaly, ζ = h − H*. */
  public static final Column ZETA =
      Column.of("zeta", Quantity.LENGTH, "ζ", "height_anomaly", "quasigeoid");

  /** The normal height H*, above the quasigeoid. */
  public static final Column H_NORMAL =
      Column.of("h_normal", Quantity.LENGTH, "h_norm", "normal_height");

  /** Metres: no geoid is this far from any ellipsoid in use. */
  private static final double LARGEST = 1000;

  private HeightColumns() {}

  /** The same geoid height, unless no geoid has it. */
  public static double possible(double n) {
    if (Math.abs(n) > LARGEST) {
      throw new BadInputException(
          "a geoid height of " + n + " is impossible; check the columns and their unit");
    }
    return n;
  }
}
