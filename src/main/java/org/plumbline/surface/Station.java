package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.surface.internal.space.Site;

/**
 * A deflection of the vertical observed at a place. With Φ, Λ the astronomic and φ, λ the geodetic
 * latitude and longitude, ξ = Φ − φ and η = (Λ − λ) cos φ. The level surface falls towards the
 * north where ξ is positive, and towards the east where η is.
 *
 * @param id the name that messages use; repeated observations may share one
 * @param lat geodetic latitude, degrees
 * @param lon geodetic longitude, degrees east
 * @param xi arcseconds, or NaN if not observed
 * @param eta arcseconds, or NaN if not observed
 * @param sigmaXi standard error of {@code xi} in arcseconds, or NaN if unknown
 * @param sigmaEta standard error of {@code eta} in arcseconds, or NaN if unknown
 * @param height metres above sea level, or NaN for that of the terrain. It counts only beside a
 *     terrain, a model or gravity
 */
public record Station(
    String id,
    double lat,
    double lon,
    double xi,
    double eta,
    double sigmaXi,
    double sigmaEta,
    double height) {
  /** Refuses a place that is not on the ellipsoid, an empty observation and a negative sigma. */
  public Station {
    Site.checkPlace(lat, lon);
    if (Double.isNaN(xi) && Double.isNaN(eta)) {
      throw new BadInputException("station " + id + " has neither xi nor eta");
    }
    Site.checkHeight("station " + id, height);
    if (Double.isInfinite(xi) || Double.isInfinite(eta)) {
      throw new BadInputException("station " + id + " has an infinite deflection");
    }
    if (sigmaXi < 0 || sigmaEta < 0) {
      throw new BadInputException("station " + id + " has a negative sigma");
    }
  }

  /** A station whose height is not known. */
  public Station(
      String id, double lat, double lon, double xi, double eta, double sigmaXi, double sigmaEta) {
    this(id, lat, lon, xi, eta, sigmaXi, sigmaEta, Double.NaN);
  }

  /** A station whose standard errors are to be estimated from the data. */
  public Station(String id, double lat, double lon, double xi, double eta) {
    this(id, lat, lon, xi, eta, Double.NaN, Double.NaN);
  }

  /** The same station at this height above sea level, in metres. */
  public Station atHeight(double metres) {
    return new Station(id, lat, lon, xi, eta, sigmaXi, sigmaEta, metres);
  }
}
