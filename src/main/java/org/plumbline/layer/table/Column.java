package org.plumbline.layer.table;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.layer.text.Quantity;

/**
 * A column that a process looks for. Headers match whatever their case, blanks, underscores and
 * unit, and an angle may also stand in three columns, {@code NAME_d}, {@code NAME_m} and {@code
 * NAME_s}. Where two aliases differ only in case, such as h and H, the case decides.
 *
 * @param name as the manual gives it
 * @param aliases other headers that mean the same
 */
public record Column(String name, Quantity quantity, List<String> aliases) {
  /** The name of a row. */
  public static final Column ID =
      of("id", Quantity.TEXT, "station", "station_id", "point", "point_id", "name", "no", "nr");

  /** Geodetic latitude: from a point geometry, an easting and a northing, or a column. */
  public static final Column LAT = latitude("");

  /** Geodetic longitude, from the same source as {@link #LAT}. */
  public static final Column LON = longitude("");

  /** The deflection's component in the meridian. */
  public static final Column XI = of("xi", Quantity.ARCSECONDS, "ξ", "ksi", "xsi");

  /** The deflection's component in the prime vertical. */
  public static final Column ETA = of("eta", Quantity.ARCSECONDS, "η");

  /** Copies the aliases. */
  public Column {
    aliases = List.copyOf(aliases);
  }

  /** A column with these aliases and no others. */
  public static Column of(String name, Quantity quantity, String... aliases) {
    return new Column(name, quantity, List.of(aliases));
  }

  /**
   * {@code latSUFFIX} with its usual aliases. Declared together with {@code lonSUFFIX}, it can also
   * come from {@code eastingSUFFIX} and {@code northingSUFFIX} in a projected CRS.
   */
  public static Column latitude(String suffix) {
    return coordinate(Quantity.LATITUDE, suffix, "lat", "latitude", "phi", "φ", "geod_lat");
  }

  /** {@code lonSUFFIX} with its usual aliases. */
  public static Column longitude(String suffix) {
    return coordinate(
        Quantity.LONGITUDE, suffix, "lon", "longitude", "long", "lng", "lambda", "λ", "geod_lon");
  }

  static Column coordinate(Quantity quantity, String suffix, String... stems) {
    List<String> ends =
        switch (suffix) {
          case "" -> List.of("geodetic");
          case "1" -> List.of("from", "start");
          case "2" -> List.of("to", "end");
          default -> List.of();
        };
    List<String> aliases = new ArrayList<>();
    for (String stem : stems) {
      aliases.add(stem + suffix);
      for (String end : ends) {
        aliases.add(end + "_" + stem);
        aliases.add(stem + "_" + end);
      }
    }
    return new Column(stems[0] + suffix, quantity, aliases);
  }
}
