package org.plumbline.samples;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Dem;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.PlainSum;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;
import org.plumbline.layer.grid.Coverages;

/** Simulates sample-data/mountains: an invented range, masses buried under it, and a survey. */
final class Mountains {
  private static final double SOUTH = 44.5;
  private static final double WEST = -30.7;
  private static final double STEP = 1 / 150.0;
  private static final int ROWS = 151;
  private static final int COLUMNS = 211;

  /** Of the survey, which stays 25 km inside the DEM. */
  private static final double[] BOX = {-30.35, 44.75, -29.65, 45.25};

  private final Random random = new Random(1873);
  private final float[] heights = relief();
  private final Terrain terrain =
      new Terrain(
          new Dem(
              SOUTH,
              WEST,
              STEP,
              STEP,
              ROWS,
              COLUMNS,
              (row, to) -> System.arraycopy(heights, (ROWS - 1 - row) * COLUMNS, to, 0, COLUMNS)));
  private final List<Mass> masses = new ArrayList<>();

  /** At an Earth-centred place, with G times its mass. */
  private record Mass(double[] place, double gm) {}

  Mountains() {
    for (int i = 0; i < 60; i++) {
      double depth = 6000 + 30_000 * random.nextDouble() * random.nextDouble();
      double[] place =
          cartesian(SOUTH + random.nextDouble(), WEST + 1.4 * random.nextDouble(), -depth);
      masses.add(new Mass(place, 15e-5 * random.nextGaussian() * depth * depth));
    }
  }

  GridCoverage2D dem() {
    var toLonLat = new AffineTransform(STEP, 0, 0, -STEP, WEST, SOUTH + (ROWS - 1) * STEP);
    return new Coverages.Pixels(COLUMNS, ROWS, toLonLat, DefaultGeographicCRS.WGS84)
        .coverage("terrain", List.of("height"), new float[][] {heights.clone()}, false);
  }

  /** The tables by their file names. Ask once: the noise goes on. */
  Map<String, String> tables() {
    var stations = new StringBuilder("id,lat,lon,height,xi,eta,sigma\n");
    for (int i = 0; i < 120; i++) {
      Position p = place(i, 12, 10);
      Observables seen = observe(p);
      stations.append(
          line(
              "S%03d,%s,%.2f,%.2f,0.3",
              i + 1, text(p), seen.xi() + noise(0.3), seen.eta() + noise(0.3)));
    }
    var gravity = new StringBuilder("id,lat,lon,height,anomaly,sigma\n");
    for (int i = 0; i < 400; i++) {
      Position p = place(i, 20, 20);
      gravity.append(line("G%03d,%s,%.2f,0.5", i + 1, text(p), observe(p).anomaly() + noise(0.5)));
    }
    var control = new StringBuilder("id,lat,lon,h_ortho,h_ellips,sigma\n");
    for (int i = 0; i < 16; i++) {
      Position p = place(i, 4, 4);
      double h = p.height() + observe(below(p)).zeta() + noise(0.01);
      control.append(line("C%02d,%s,%.3f,0.01", i + 1, text(p), h));
    }
    var points = new StringBuilder("id,lat,lon,height\n");
    var truth = new StringBuilder("id,lat,lon,height,zeta,n,xi,eta,curv_xi,curv_eta,anomaly\n");
    for (int i = 0; i < 25; i++) {
      Position p = place(i, 5, 5);
      Observables top = observe(p);
      Observables foot = observe(below(p));
      points.append(line("P%02d,%s", i + 1, text(p)));
      truth.append(
          line(
              "P%02d,%s,%.3f,%.3f,%.2f,%.2f,%.2f,%.2f,%.2f",
              i + 1,
              text(p),
              top.zeta(),
              foot.zeta(),
              top.xi(),
              top.eta(),
              foot.xi() - top.xi(),
              foot.eta() - top.eta(),
              top.anomaly()));
    }
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put("stations.csv", stations.toString());
    tables.put("gravity.csv", gravity.toString());
    tables.put("control.csv", control.toString());
    tables.put("points.csv", points.toString());
    tables.put("truth.csv", truth.toString());
    return tables;
  }

  /** An island: folded waves, whose creases are the ridges, under a dome. North first. */
  private float[] relief() {
    double[][] waves = new double[48][];
    for (int k = 0; k < waves.length; k++) {
      double length = 32_000.0 / (1 << (k / 12)) * (0.7 + 0.6 * random.nextDouble());
      double azimuth = 2 * Math.PI * random.nextDouble();
      double number = 2 * Math.PI / length;
      waves[k] =
          new double[] {
            number * Math.sin(azimuth), number * Math.cos(azimuth), 7 * random.nextDouble()
          };
    }
    float[] nodes = new float[ROWS * COLUMNS];
    for (int i = 0; i < nodes.length; i++) {
      int row = i / COLUMNS;
      double x = (i % COLUMNS - (COLUMNS - 1) / 2.0) * 525;
      double y = ((ROWS - 1) / 2.0 - row) * 741;
      double ridges = 0;
      for (int octave = 0; octave < 4; octave++) {
        double sum = 0;
        for (int k = 12 * octave; k < 12 * octave + 12; k++) {
          sum += Math.sin(waves[k][0] * x + waves[k][1] * y + waves[k][2]);
        }
        ridges += Math.exp(-Math.abs(sum) / 2.5) / (1 << octave);
      }
      double out = (x * x + y * y) / (54_000.0 * 54_000);
      nodes[i] = Math.round(Math.max(0, 1 - out * out) * (1 - 0.4 * out) * 1900 * ridges);
    }
    return nodes;
  }

  /** On the ground, somewhere in one cell of a lattice, and as exact as it is written. */
  private Position place(int cell, int columns, int rows) {
    int row = cell / columns;
    double lat = BOX[1] + (BOX[3] - BOX[1]) * (row + random.nextDouble()) / rows;
    double lon = BOX[0] + (BOX[2] - BOX[0]) * (cell % columns + random.nextDouble()) / columns;
    lat = Math.rint(lat * 1e6) / 1e6;
    lon = Math.rint(lon * 1e6) / 1e6;
    return new Position(lat, lon, Math.rint(terrain.height(lat, lon) * 100) / 100);
  }

  private Observables observe(Position p) {
    return observe(p, terrain.at(p));
  }

  /** The same field as in the tables, by a sum of the rock that shares nothing with theirs. */
  Observables byPlainSum(Position p) {
    return observe(p, PlainSum.at(terrain.dem(), p));
  }

  private Observables observe(Position p, Disturbance rock) {
    double[] here = cartesian(p.lat(), p.lon(), p.height());
    double lat = Math.toRadians(p.lat());
    double lon = Math.toRadians(p.lon());
    Disturbance sum = rock;
    for (Mass mass : masses) {
      double x = mass.place[0] - here[0];
      double y = mass.place[1] - here[1];
      double z = mass.place[2] - here[2];
      double r = Math.sqrt(x * x + y * y + z * z);
      double pull = mass.gm / (r * r * r);
      double outward = x * Math.cos(lon) + y * Math.sin(lon);
      sum =
          sum.plus(
              new Disturbance(
                  mass.gm / r,
                  pull * (z * Math.cos(lat) - outward * Math.sin(lat)),
                  pull * (y * Math.cos(lon) - x * Math.sin(lon)),
                  pull * (z * Math.sin(lat) + outward * Math.cos(lat))));
    }
    return NormalField.WGS84.observe(p, sum);
  }

  private static double[] cartesian(double lat, double lon, double height) {
    double normal = Ellipsoid.WGS84.primeVerticalRadius(lat);
    double axial = (normal + height) * Math.cos(Math.toRadians(lat));
    return new double[] {
      axial * Math.cos(Math.toRadians(lon)),
      axial * Math.sin(Math.toRadians(lon)),
      (normal * (1 - Ellipsoid.WGS84.e2()) + height) * Math.sin(Math.toRadians(lat))
    };
  }

  private static Position below(Position p) {
    return new Position(p.lat(), p.lon(), 0);
  }

  private double noise(double sigma) {
    return sigma * random.nextGaussian();
  }

  private static String text(Position p) {
    return String.format(Locale.ROOT, "%.6f,%.6f,%.2f", p.lat(), p.lon(), p.height());
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}
