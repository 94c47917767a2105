package org.plumbline.layer.geoid;

import org.plumbline.layer.Column;
import org.plumbline.layer.Quantity;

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

  private HeightColumns() {}
}
