package org.plumbline.geoserver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.geographiclib.Geodesic;

/**
 * The model that the tests' server offers in place of EGM96: the normal field of WGS 84 and one
 * sectoral term of degree 2, so that all that is observed in it has a closed form.
 */
final class OfferedModel {
  static final Path FOLDER = Path.of("target", "offered-models");

  private static final double GM = 3.986004418e14;
  private static final double A = 6378137;
  private static final double E2 = 0.00669437999014;
  private static final double C22 = 2.4e-6;
  private static final double S22 = -1.4e-6;
  private static final double[] ZONALS = {
    1, 0, -0.484166774985e-3, 0, 0.790303733511e-6, 0, -0.168724961151e-8, 0, 0.346052468394e-11
  };

  private OfferedModel() {}

  /** Writes the file and names its folder, as an administrator would. */
  static void offer() {
    var text = new StringBuilder("earth_gravity_constant " + GM + "\nradius " + A);
    text.append("\nmax_degree ").append(ZONALS.length - 1).append("\nend_of_head\n");
    for (int n = 0; n < ZONALS.length; n++) {
      for (int m = 0; m <= n; m++) {
        String terms = n == 2 && m == 2 ? C22 + " " + S22 : (m == 0 ? ZONALS[n] : 0) + " 0";
        text.append("gfc %s %s %s\n".formatted(n, m, terms));
      }
    }
    try {
      Files.writeString(Files.createDirectories(FOLDER).resolve("egm96.gfc"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.setProperty("plumbline.models", FOLDER.toString());
  }

  /** T/γ in metres, at a height above the ellipsoid. */
  static double zeta(double lat, double lon, double height) {
    double sin = Math.sin(Math.toRadians(lat));
    double normal = A / Math.sqrt(1 - E2 * sin * sin);
    double across = (normal + height) * Math.cos(Math.toRadians(lat));
    double r = Math.hypot(across, (normal * (1 - E2) + height) * sin);
    double legendre = Math.sqrt(15) / 2 * Math.pow(across / r, 2);
    double wave = C22 * Math.cos(Math.toRadians(2 * lon)) + S22 * Math.sin(Math.toRadians(2 * lon));
    return GM / r * Math.pow(A / r, 2) * legendre * wave / gravity(lat, height);
  }

  /** The slopes of {@link #zeta} as ξ and η, in arcseconds. */
  static double[] deflection(double lat, double lon, double height) {
    double north = zeta(lat + 0.01, lon, height) - zeta(lat - 0.01, lon, height);
    double east = zeta(lat, lon + 0.01, height) - zeta(lat, lon - 0.01, height);
    return new double[] {
      -3600 * Math.toDegrees(north / Geodesic.WGS84.Inverse(lat - 0.01, 0, lat + 0.01, 0).s12),
      -3600 * Math.toDegrees(east / Geodesic.WGS84.Inverse(lat, 0, lat, 0.02).s12)
    };
  }

  /** Normal gravity in m/s², by Somigliana's formula and the free-air gradient. */
  static double gravity(double lat, double height) {
    double sin2 = Math.pow(Math.sin(Math.toRadians(lat)), 2);
    return 9.7803253359 * (1 + 0.00193185265241 * sin2) / Math.sqrt(1 - E2 * sin2)
        - 3.086e-6 * height;
  }
}
