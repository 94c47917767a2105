package org.plumbline.gravity;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.gravity.NormalField.GRS80;
import static org.plumbline.gravity.NormalField.WGS84;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.Monitor;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outside;

/** Against GeographicLib's Gravity and ICGEM's calculation service. */
class HarmonicModelPeersTest {
  private static final double METRES = 2e-5;

  /** 0.0002″. */
  private static final double MGAL = 1e-3;

  @TempDir Path folder;

  @Test
  void egm96AgreesWithGeographicLib() throws IOException {
    HarmonicModel model = Models.shared("models/egm96.gfc.gz");
    Models.writeEgm(model, folder);
    List<Position> points = everywhere(150);
    points.add(new Position(20, 30, 400_000));
    compare(model, points, points.size());
  }

  @Test
  void degree2190AgreesWithGeographicLibAtEveryLatitude() throws IOException {
    HarmonicModel model = Models.random(2190, 1);
    Models.writeEgm(model, folder);
    List<Position> points = everywhere(12);
    compare(model, points, points.size());
  }

  /** So many points come from a lattice. */
  @Test
  void aCrowdedRegionAgreesWithGeographicLib() throws IOException {
    HarmonicModel model = Models.random(2190, 2);
    Models.writeEgm(model, folder);
    Random random = new Random(2);
    List<Position> points = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      points.add(
          new Position(
              random.nextDouble(60, 60.3), random.nextDouble(179, 181), random.nextDouble(3000)));
    }
    compare(model, points, 15);
  }

  @Test
  void normalGravityAgreesWithGeographicLibAtAnyHeight() throws IOException {
    Models.writeEgm(Models.random(20, 3), folder);
    List<Position> points = everywhere(30);
    points.addAll(List.of(new Position(40, 0, 15_000), new Position(-55, 0, 500_000)));
    List<double[]> whole = gravity("-G", points);
    List<double[]> disturbance = gravity("-D", points);
    for (int i = 0; i < points.size(); i++) {
      double north = whole.get(i)[1] - disturbance.get(i)[1] / NormalField.MGAL;
      double up = whole.get(i)[2] - disturbance.get(i)[2] / NormalField.MGAL;
      Position at = points.get(i);
      assertEquals(Math.hypot(north, up), WGS84.gravity(at.lat(), at.height()), 1e-11);
      assertEquals(
          Math.toDegrees(Math.atan(north / up)) * 3600,
          WGS84.curvature(at.lat(), at.height()),
          1e-6);
    }
  }

  @Test
  void egm96AgreesWithIcgem() throws IOException {
    GravityField field = Models.shared("models/egm96.gfc.gz").less(GRS80);
    List<String> lines = Files.readAllLines(Outside.data("models/egm96-icgem.csv"));
    List<String> names = List.of(lines.get(0).split(","));
    assertEquals(10, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      Position foot = new Position(row[1], row[0], 0);
      Observables below = GRS80.observe(foot, field.at(foot));
      assertEquals(row[names.indexOf("height_anomaly_ell")], below.zeta(), 1e-5);
      // ICGEM's "sa" takes the derivative along the radius, and not along the normal.
      assertEquals(row[names.indexOf("gravity_anomaly_sa")], below.anomaly(), 0.15);
      double height = row[names.indexOf("h_over_geoid")];
      Position telluroid = new Position(row[1], row[0], height);
      // On the ground too, ICGEM divides by normal gravity on the ellipsoid.
      double zeta = field.at(telluroid).potential() / GRS80.gravity(row[1], 0);
      assertEquals(row[names.indexOf("height_anomaly")], zeta, 1e-4);
      Position ground = new Position(row[1], row[0], height + zeta);
      Observables above = GRS80.observe(ground, field.at(ground));
      assertEquals(row[names.indexOf("gravity_disturbance")], above.disturbance(), 0.005);
      assertEquals(row[names.indexOf("gravity_anomaly")], above.anomaly(), 0.01);
    }
  }

  private static List<Position> everywhere(int count) {
    Random random = new Random(count);
    List<Position> points = new ArrayList<>();
    for (double lat : new double[] {90, -90, 89.9999, -89.5, 80, 68.4, -60, 0}) {
      points.add(new Position(lat, random.nextDouble(-180, 360), 0));
    }
    for (int i = 0; i < count; i++) {
      points.add(
          new Position(
              random.nextDouble(-90, 90),
              random.nextDouble(-180, 180),
              random.nextDouble(-400, 9000)));
    }
    return points;
  }

  /** Evaluates all the points, and compares the first few. */
  private void compare(HarmonicModel model, List<Position> points, int count) {
    GravityField field = model.less(WGS84);
    List<Position> feet = points.stream().map(p -> new Position(p.lat(), p.lon(), 0)).toList();
    List<Disturbance> above = field.at(points, Monitor.SILENT);
    List<Disturbance> below = field.at(feet, Monitor.SILENT);
    List<double[]> gradients = gravity("-D", points.subList(0, count));
    List<double[]> heights = gravity("-H", feet.subList(0, count));
    for (int i = 0; i < count; i++) {
      String where = points.get(i).toString();
      assertEquals(gradients.get(i)[0], above.get(i).east() * NormalField.MGAL, MGAL, where);
      assertEquals(gradients.get(i)[1], above.get(i).north() * NormalField.MGAL, MGAL, where);
      assertEquals(gradients.get(i)[2], above.get(i).up() * NormalField.MGAL, MGAL, where);
      // Gravity -H leaves out degree zero.
      double lat = feet.get(i).lat();
      double degreeZero =
          (model.gm() - WGS84.gm()) / WGS84.ellipsoid().centralRadius(lat) / WGS84.gravity(lat, 0);
      double zeta = WGS84.observe(feet.get(i), below.get(i)).zeta();
      assertEquals(heights.get(i)[0] + degreeZero, zeta, METRES, where);
    }
  }

  private List<double[]> gravity(String mode, List<Position> points) {
    String input =
        points.stream()
            .map(p -> plain(p.lat()) + " " + plain(p.lon()) + " " + plain(p.height()) + "\n")
            .collect(joining());
    return Outside.pipe(input, "Gravity", "-d", folder, "-n", "model", mode, "-p", 12)
        .succeeded()
        .out()
        .lines()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Gravity would read the E of an exponent as east. */
  private static String plain(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }
}
