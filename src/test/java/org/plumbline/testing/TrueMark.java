package org.plumbline.testing;

import java.util.Locale;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A survey mark on WGS 84 whose truth is known, and what a theodolite set up over it would read. It
 * works with vectors in space and uses no series, and no code of the product.
 */
public record TrueMark(
    String id, double lat, double lon, double hOrtho, double n, double xi, double eta) {
  /** Degrees and metres. */
  public record Reading(double azimuth, double zenith, double distance) {}

  public static TrueMark in(PointMasses field, String id, double lat, double lon, double hOrtho) {
    return new TrueMark(
        id, lat, lon, hOrtho, field.n(lat, lon), field.xi(lat, lon), field.eta(lat, lon));
  }

  public double astroLat() {
    return lat + xi / 3600;
  }

  public double astroLon() {
    return lon + eta / 3600 / Math.cos(Math.toRadians(lat));
  }

  public GeodesicData geodesicTo(TrueMark other) {
    return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon);
  }

  /** Along a circular ray, k times as curved as the ellipsoid, in the plane of the plumb line. */
  public Reading sight(double hi, TrueMark target, double ht, double k) {
    Vector3D chord = target.above(ht).subtract(above(hi));
    Vector3D east = Vector3D.PLUS_K.crossProduct(plumb()).normalize();
    double azimuth =
        Math.atan2(chord.dotProduct(east), chord.dotProduct(plumb().crossProduct(east)));
    double curvature = k * curvature(azimuth);
    double bend = Math.asin(chord.getNorm() * curvature / 2);
    return new Reading(
        (Math.toDegrees(azimuth) + 360) % 360,
        Math.toDegrees(Vector3D.angle(plumb(), chord) - bend),
        k == 0 ? chord.getNorm() : 2 * bend / curvature);
  }

  /** Of the straight line, from the normal, in degrees. */
  public double geodeticZenith(double hi, TrueMark target, double ht) {
    Vector3D normal = new Vector3D(Math.toRadians(lon), Math.toRadians(lat));
    return Math.toDegrees(Vector3D.angle(normal, target.above(ht).subtract(above(hi))));
  }

  /** Comma-separated, with more digits than any test needs. */
  public static String row(Object... cells) {
    StringBuilder text = new StringBuilder();
    for (Object cell : cells) {
      text.append(cell instanceof Double value ? String.format(Locale.ROOT, "%.12f", value) : cell)
          .append(',');
    }
    return text.substring(0, text.length() - 1) + "\n";
  }

  private Vector3D plumb() {
    return new Vector3D(Math.toRadians(astroLon()), Math.toRadians(astroLat()));
  }

  private Vector3D above(double height) {
    return PointMasses.position(lat, lon, hOrtho + n).add(height, plumb());
  }

  private double curvature(double azimuth) {
    double f = Geodesic.WGS84.Flattening();
    double e2 = f * (2 - f);
    double w = Math.sqrt(1 - e2 * Math.pow(Math.sin(Math.toRadians(lat)), 2));
    double north = Math.pow(Math.cos(azimuth) * Math.cos(Math.toRadians(lat)), 2);
    return w / Geodesic.WGS84.EquatorialRadius() * (1 + e2 / (1 - e2) * north);
  }
}
