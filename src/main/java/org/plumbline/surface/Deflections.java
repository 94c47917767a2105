package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;

/** Deflections, in arcseconds, from astronomic and geodetic angles in degrees. */
public final class Deflections {
  /** Nearer the equator an azimuth's error grows more than 5.7 times on its way into η. */
  private static final double LEAST_LATITUDE = 10;

  private Deflections() {}

  /** ξ = Φ − φ. */
  public static double xi(double astroLat, double lat) {
    return (astroLat - lat) * 3600;
  }

  /** η = (Λ − λ) cos φ. */
  public static double eta(double astroLon, double lon, double lat) {
    return Math.IEEEremainder(astroLon - lon, 360) * 3600 * Math.cos(Math.toRadians(lat));
  }

  /**
   * η = (A − α) cot φ, for a level sight (Villarceau, eq. 27 and 28).
   *
   * @throws BadInputException within 10° of the equator
   */
  public static double etaFromAzimuth(double astroAzi, double geodAzi, double lat) {
    if (Math.abs(lat) < LEAST_LATITUDE) {
      throw new BadInputException(
          Phrases.format(
              "an azimuth cannot stand in for a longitude within %.0f° of the equator, as at latitude"
                  + " %.2f: eta = (astro_azi - geod_azi) / tan(lat) magnifies its error without"
                  + " bound. Give astro_lon or eta, or leave the azimuths empty to use xi alone",
              LEAST_LATITUDE, lat));
    }
    return Math.IEEEremainder(astroAzi - geodAzi, 360) * 3600 / Math.tan(Math.toRadians(lat));
  }
}
