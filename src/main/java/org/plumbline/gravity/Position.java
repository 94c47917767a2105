package org.plumbline.gravity;

import org.plumbline.core.BadInputException;

/**
 * A point in space.
 *
 * @param lat geodetic latitude, degrees
 * @param lon degrees east
 * @param height metres above sea level. Fields are evaluated that far above the ellipsoid, on
 *     Molodensky's telluroid, which is where the linear theory wants them
 */
public record Position(double lat, double lon, double height) {
  /** Refuses a point that is not on the globe. */
  public Position {
    if (!(Math.abs(lat) <= 90 && Double.isFinite(lon) && Double.isFinite(height))) {
      throw new BadInputException(
          "latitude " + lat + ", longitude " + lon + ", height " + height + " is not a place");
    }
  }
}
