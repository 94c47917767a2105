package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.space.Site;

/**
 * Gravity observed at a place, on the ground, at sea or in the air.
 *
 * @param id the name that messages use
 * @param lat geodetic latitude, degrees
 * @param lon geodetic longitude, degrees east
 * @param height metres above sea level, 0 on a ship, or NaN for that of the terrain
 * @param value mGal
 * @param sigma its standard error in mGal, or NaN to have it estimated
 */
public record GravityPoint(
    String id, double lat, double lon, double height, Kind kind, double value, double sigma) {
  /** mGal: above the anomaly of any summit. */
  private static final double LARGEST_ANOMALY = 1000;

  /** mGal: gravity between the equator at 20 km and the poles. */
  private static final double WEAKEST = 970_000;

  private static final double STRONGEST = 985_000;

  /** Metres: no land lies deeper. */
  private static final double LOWEST_LAND = -450;

  /** What the value is. */
  public enum Kind {
    /** The free-air anomaly: gravity, less normal gravity at the height above sea level. */
    ANOMALY,
    /** The disturbance: gravity, less normal gravity at the height above the ellipsoid. */
    DISTURBANCE,
    /** Gravity itself, which the solver turns into an anomaly. */
    OBSERVED
  }

  /** Refuses what cannot be gravity in mGal at that height, and names the likely mistake. */
  public GravityPoint {
    Site.checkPlace(lat, lon);
    if (height < LOWEST_LAND) {
      throw new BadInputException(
          Phrases.format(
              "no land lies at a height of %.0f m. If that is the depth under a ship, give the height of the gravimeter, which is 0",
              height));
    }
    Site.checkHeight("gravity point " + id, height);
    if (!Double.isFinite(value) || sigma < 0) {
      throw new BadInputException(
          "gravity point " + id + (sigma < 0 ? " has a negative sigma" : " has no value"));
    }
    if (kind == Kind.OBSERVED) {
      checkObserved(value, height);
    } else if (Math.abs(value) > LARGEST_ANOMALY) {
      throw new BadInputException(
          Phrases.format(
              "%s mGal is beyond any anomaly on Earth; %s",
              Phrases.digits(value, 7),
              isGravity(value)
                  ? "it looks like observed gravity, whose column is called gravity"
                  : "if the values are in µGal, say so in the heading, as in 'anomaly [µGal]'; leave the cell empty for no value"));
    }
  }

  private static boolean isGravity(double mgal) {
    return mgal > WEAKEST && mgal < STRONGEST;
  }

  private static void checkObserved(double value, double height) {
    if (!isGravity(value)) {
      String unit =
          isGravity(value * 1e5)
              ? "m/s²"
              : isGravity(value * 1e3)
                  ? "Gal"
                  : isGravity(value / 10) ? "µm/s²" : isGravity(value / 1e3) ? "µGal" : "";
      throw new BadInputException(
          Phrases.format(
              "%s is not gravity on Earth in mGal, which is near 980000; %s",
              Phrases.digits(value, 10),
              unit.isEmpty()
                  ? "a free-air anomaly belongs in a column called anomaly"
                  : "it looks like " + unit + ", so head the column 'gravity [" + unit + "]'"));
    }
    if (Double.isNaN(height)) {
      throw new BadInputException("observed gravity needs its own height: each metre is 0.3 mGal");
    }
  }
}
