package org.plumbline.layer.crs.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What defines a projection, with the names that EPSG, GDAL, Esri and GeoTools give it. */
public enum ProjectionParameter {
  LATITUDE(
      Quantity.ANGLE,
      "latitude of origin|latitude of natural origin|latitude of center|latitude of projection centre"),
  FALSE_LATITUDE(Quantity.ANGLE, "latitude of false origin"),
  LONGITUDE(
      Quantity.ANGLE,
      "central meridian|longitude of natural origin|longitude of false origin|longitude of origin"
          + "|longitude of center|longitude of projection centre"),
  PARALLEL_1(
      Quantity.ANGLE,
      "standard parallel 1|latitude of 1st standard parallel|latitude of standard parallel"
          + "|pseudo standard parallel 1|latitude of pseudo standard parallel"),
  PARALLEL_2(Quantity.ANGLE, "standard parallel 2|latitude of 2nd standard parallel"),
  AZIMUTH(
      Quantity.ANGLE,
      "azimuth|azimuth of initial line|azimuth at projection centre|co-latitude of cone axis"),
  GRID_ANGLE(
      Quantity.ANGLE, "rectified grid angle|angle from rectified to skew grid|xy plane rotation"),
  SCALE(
      Quantity.RATIO,
      "scale factor|scale factor at natural origin|scale factor on initial line"
          + "|scale factor at projection centre|scale factor on pseudo standard parallel"
          + "|ellipsoid scaling factor"),
  HEIGHT(Quantity.LENGTH, "height|projection plane origin height"),
  EASTING(Quantity.LENGTH, "false easting|easting at false origin|easting at projection centre"),
  NORTHING(
      Quantity.LENGTH, "false northing|northing at false origin|northing at projection centre");

  /** Angles are kept in degrees, and lengths in metres. */
  public enum Quantity {
    ANGLE,
    LENGTH,
    RATIO
  }

  private final Quantity quantity;
  private final String names;

  ProjectionParameter(Quantity quantity, String names) {
    this.quantity = quantity;
    this.names = names;
  }

  /** The parameter of this name in any dialect. */
  public static @Nullable ProjectionParameter named(String name) {
    return Arrays.stream(values()).filter(p -> isAmong(name, p.names)).findAny().orElse(null);
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Case, blanks and punctuation do not count. */
  static boolean isAmong(String name, String names) {
    return List.of(letters(names).split("\\|")).contains(letters(name));
  }

  private static String letters(String text) {
    StringBuilder kept = new StringBuilder();
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c == '|' || Character.isLetterOrDigit(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }
}
