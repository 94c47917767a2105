package org.plumbline.layer.text;

import java.util.regex.Pattern;

/**
 * Tells our columns of heights, which may come and go in feet, from those of distances. The errors
 * and differences of heights count as heights, so that the columns of a row can be compared.
 */
public final class HeightNames {
  private static final String HEIGHT = "(height|h|h_ellips|h_ortho|h_normal|n|zeta)[12]?";
  private static final Pattern ANYWHERE =
      Pattern.compile(
          "((sigma|res|cv)_)?" + HEIGHT + "|hi|ht|dn|(n|zeta)_(geoid|sum|fit)|sigma_fit");

  /** As layer/column: names that mean something else in other layers. */
  private static final Pattern IN_ONE_LAYER =
      Pattern.compile(
          "(profile|levelling)/sigma|(profile|loops)/(misclosure|expected)|overlaps/\\w+_diff");

  /** The vertical datums of normal heights that are in wide use. */
  private static final Pattern NORMAL =
      Pattern.compile(
          "EVRF20|DHHN(92|2016)|Baltic|NGF-IGN|RH(70|2000)|N2000|NN2000|EH2000|LAS07|Latvia 2000|BGS2005|Yellow Sea|Black Sea|Constanta");

  private HeightNames() {}

  /**
   * Whether a vertical CRS of this name counts from the quasigeoid, which EPSG has no field for.
   */
  public static boolean isNormal(String verticalCrs) {
    return NORMAL.matcher(verticalCrs).find();
  }

  /** Whether a column of this name is a height in any table. */
  public static boolean includes(String column) {
    return ANYWHERE.matcher(column).matches();
  }

  /** Whether this column of a result is a height. */
  public static boolean includes(String layer, String column) {
    return includes(column) || IN_ONE_LAYER.matcher(layer + "/" + column).matches();
  }
}
