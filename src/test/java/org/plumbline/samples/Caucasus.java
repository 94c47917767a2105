package org.plumbline.samples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Derives sample-data/caucasus from the EGM96 grid. It uses the JDK alone, so it runs as a source
 * file and shares no code, and so no mistake, with the product.
 */
public final class Caucasus {
  private static final double A = 6378137;
  private static final double E2 = 0.00669437999014;
  private static final double ARCSECONDS = 648_000 / Math.PI;
  private static final int COLUMNS = 1440;
  private static final double STEP = 0.25;
  private static final int ORDER = 8;

  private final ByteBuffer gtx;

  public Caucasus(Path egm96) throws IOException {
    gtx = ByteBuffer.wrap(Files.readAllBytes(egm96));
    if (gtx.getInt(36) != COLUMNS || gtx.getDouble(8) != -180) {
      throw new IOException(egm96 + " is not egm96_15.gtx");
    }
  }

  /** Arguments: egm96_15.gtx, and the folder to write. */
  public static void main(String[] args) throws IOException {
    new Caucasus(Path.of(args[0])).write(Path.of(args[1]));
  }

  public void write(Path folder) throws IOException {
    Random random = new Random(1868);
    var stations = new StringBuilder("id,lat,lon,xi,eta,sigma\n");
    for (int i = 0; i < 300; i++) {
      // One station somewhere in each cell of a lattice, as a planned survey would place them.
      double lat = 41.5 + (i / 20 + random.nextDouble()) / 6;
      double lon = 42 + (i % 20 + random.nextDouble()) / 4;
      double xi = xi(lat, lon) + 0.3 * random.nextGaussian();
      double eta = eta(lat, lon) + 0.3 * random.nextGaussian();
      stations.append(line("S%03d,%.6f,%.6f,%.2f,%.2f,0.3", i + 1, lat, lon, xi, eta));
    }
    var control = new StringBuilder("id,lat,lon,n,sigma\n");
    for (int i = 0; i < 12; i++) {
      double lat = 41.75 + i / 4;
      double lon = 42.25 + i % 4 * 1.5;
      double n = height(lat, lon) + 0.01 * random.nextGaussian();
      control.append(line("C%02d,%.2f,%.2f,%.3f,0.01", i + 1, lat, lon, n));
    }
    var points = new StringBuilder("id,lat,lon,h_ellips\n");
    for (int i = 0; i < 5; i++) {
      points.append(line("P%d,%.2f,%.2f,%.3f", i + 1, 42 + 0.4 * i, 44.6 - 0.1 * i, 1000.0));
    }
    Files.writeString(folder.resolve("stations.csv"), stations);
    Files.writeString(folder.resolve("control.csv"), control);
    Files.writeString(folder.resolve("points.csv"), points);
  }

  /** Lagrange's polynomial through the 8 × 8 nearest nodes. */
  public double height(double lat, double lon) {
    double y = (lat + 90) / STEP;
    double x = (lon + 180) / STEP;
    int south = (int) y - ORDER / 2 + 1;
    int west = (int) x - ORDER / 2 + 1;
    double sum = 0;
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j < ORDER; j++) {
        float node = gtx.getFloat(40 + 4 * ((south + i) * COLUMNS + west + j));
        sum += weight(i, y - south) * weight(j, x - west) * node;
      }
    }
    return sum;
  }

  private double xi(double lat, double lon) {
    double m = A * (1 - E2) / Math.pow(w(lat), 3);
    return -ARCSECONDS
        * (height(lat + 1e-4, lon) - height(lat - 1e-4, lon))
        / (m * Math.toRadians(2e-4));
  }

  private double eta(double lat, double lon) {
    double p = A / w(lat) * Math.cos(Math.toRadians(lat));
    return -ARCSECONDS
        * (height(lat, lon + 1e-4) - height(lat, lon - 1e-4))
        / (p * Math.toRadians(2e-4));
  }

  private static double w(double lat) {
    return Math.sqrt(1 - E2 * Math.pow(Math.sin(Math.toRadians(lat)), 2));
  }

  private static double weight(int node, double t) {
    double weight = 1;
    for (int k = 0; k < ORDER; k++) {
      weight *= k == node ? 1 : (t - k) / (node - k);
    }
    return weight;
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}
