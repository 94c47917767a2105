package org.plumbline.gravity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gravity.NormalField.GRS80;
import static org.plumbline.gravity.NormalField.WGS84;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.testing.Models;

class HarmonicModelTest {
  private static final HarmonicModel MODEL = Models.random(90, 7);
  private static final GravityField FIELD = MODEL.less(GRS80);
  private static final double R = 6.4e6;
  private static final double GM = 4e14;
  private static final NormalField SPHERE = new NormalField(new Ellipsoid(R, 0), GM, 0);

  private final Random random = new Random(5);

  /** A mass on the equator at longitude 0 has every order, so the recursion is tried in full. */
  @Test
  void aBuriedMassPullsAsNewtonSays() {
    holdsABuriedMass(600);
  }

  @Test
  void staysStableToTheHighestDegreeThatIsRead() {
    holdsABuriedMass(Boolean.getBoolean("plumbline.noSkips") ? 5540 : 2190);
  }

  private static void holdsABuriedMass(int degree) {
    double depth = 1 - Math.exp(-24.0 / degree);
    double mass = 1e-6;
    double[][] c = new double[degree + 1][];
    double[][] s = new double[degree + 1][];
    // Pₙₘ(0)² = (2 − δ)(2n + 1) w((n − m)/2) w((n + m)/2), with Wallis's w(k) = (2k − 1)‼/(2k)‼.
    double[] wallis = new double[degree + 1];
    wallis[0] = 1;
    for (int k = 1; k <= degree; k++) {
      wallis[k] = wallis[k - 1] * (2 * k - 1) / (2 * k);
    }
    for (int n = 0; n <= degree; n++) {
      c[n] = new double[n + 1];
      s[n] = new double[n + 1];
      double size = mass * Math.pow(1 - depth, n);
      for (int m = n; m >= 0; m -= 2) {
        double square = (m == 0 ? 1 : 2) * wallis[(n - m) / 2] * wallis[(n + m) / 2] / (2 * n + 1);
        c[n][m] = ((n - m) % 4 == 0 ? size : -size) * Math.sqrt(square);
      }
    }
    c[0][0] += 1;
    List<Position> points = new ArrayList<>();
    for (double lat : new double[] {0, 0.2, -20, 45, 60, 68, -75, 85, 89.9, 90, -90}) {
      points.add(new Position(lat, 0.3, 0));
    }
    List<Disturbance> found =
        new HarmonicModel("mass", GM, R, TideSystem.UNKNOWN, c, s)
            .less(SPHERE)
            .at(points, Monitor.SILENT);
    for (int i = 0; i < points.size(); i++) {
      double lat = Math.toRadians(points.get(i).lat());
      double lon = Math.toRadians(0.3);
      double north = -R * (1 - depth) * Math.sin(lat) * Math.cos(lon);
      double east = -R * (1 - depth) * Math.sin(lon);
      double up = R * (1 - depth) * Math.cos(lat) * Math.cos(lon) - R;
      double distance = Math.sqrt(north * north + east * east + up * up);
      double pull = GM * mass / Math.pow(distance, 3);
      Disturbance newton =
          new Disturbance(GM * mass / distance, pull * north, pull * east, pull * up);
      assertClose(newton, found.get(i), 1e-5, 1e-9, points.get(i));
    }
  }

  @Test
  void manyPointsGetWhatEachGetsAlone() {
    agreesWithSinglePoints(i -> scattered(-90, 90, -180, 540, 9000));
    agreesWithSinglePoints(i -> scattered(45, 48, 6, 10, 4000));
    agreesWithSinglePoints(i -> scattered(86, 90, -180, 180, 3000));
    agreesWithSinglePoints(i -> scattered(-20, -15, 178, 182, 1e-9));
    agreesWithSinglePoints(i -> scattered(30, 31, 10, 11, i % 40 == 0 ? 2e7 : 1000));
    agreesWithSinglePoints(i -> new Position(i / 100 * 6 - 90, i % 100 * 3.6 - 180, 0));
    agreesWithSinglePoints(i -> new Position(i / 100 / 60.0, i % 100 / 60.0, i % 7 * 300));
    agreesWithSinglePoints(i -> new Position(i % 2 == 0 ? 0.0 : -0.0, 180, 5));
  }

  private Position scattered(double south, double north, double west, double east, double top) {
    return new Position(
        random.nextDouble(south, north), random.nextDouble(west, east), random.nextDouble(top));
  }

  private static void agreesWithSinglePoints(IntFunction<Position> place) {
    List<Position> points = IntStream.range(0, 3100).mapToObj(place).toList();
    List<Disturbance> together = FIELD.at(points, Monitor.SILENT);
    for (int i = 0; i < points.size(); i += 40) {
      // 0.01 mm and 0.00001″.
      assertClose(FIELD.at(points.get(i)), together.get(i), 1e-4, 5e-10, points.get(i));
    }
  }

  private static void assertClose(
      Disturbance expected, Disturbance found, double potential, double gradient, Position where) {
    assertEquals(expected.potential(), found.potential(), potential, where::toString);
    assertEquals(expected.north(), found.north(), gradient, where::toString);
    assertEquals(expected.east(), found.east(), gradient, where::toString);
    assertEquals(expected.up(), found.up(), gradient, where::toString);
  }

  @Test
  void theNumberOfCoresChangesNoBit() throws Exception {
    for (int count : new int[] {300, 5000}) {
      List<Position> points =
          IntStream.range(0, count).mapToObj(i -> scattered(-90, 90, 0, 360, 3000)).toList();
      List<List<Disturbance>> results = new ArrayList<>();
      for (int cores : new int[] {1, 5}) {
        ForkJoinPool pool = new ForkJoinPool(cores);
        results.add(pool.submit(() -> FIELD.at(points, Monitor.SILENT)).get());
        pool.shutdown();
      }
      assertEquals(results.get(0), results.get(1));
    }
  }

  @Test
  void stopsWhenCancelled() {
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            assertTrue(fraction > 0 && fraction < 0.5);
            throw new CancellationException();
          }
        };
    List<Position> points =
        IntStream.range(0, 2000).mapToObj(i -> scattered(-90, 90, 0, 360, 3000)).toList();
    assertThrows(CancellationException.class, () -> FIELD.at(points, cancelling));
    assertEquals(List.of(), FIELD.at(List.of(), cancelling));
  }

  @Test
  void theTwoNormalFieldsDifferByTheirMasses() {
    Position point = new Position(45, 10, 0);
    double above80 = GRS80.observe(point, FIELD.at(point)).zeta();
    double above84 = WGS84.observe(point, MODEL.less(WGS84).at(point)).zeta();
    assertEquals(-0.93, above80 - above84, 0.005);
    assertEquals(
        "random to degree 90, tide-free, less the normal field of GRS 80; the geoid has that"
            + " ellipsoid's potential, and heights include -0.937 m for the difference in GM",
        MODEL.conventions(GRS80));
  }

  @Test
  void anotherEllipsoidLiesAsFarBelowSeaLevelAsItIsSmaller() {
    Position point = new Position(0, 10, 0);
    NormalField bessel = NormalField.of(Ellipsoid.parse("bessel"));
    assertEquals(
        WGS84.observe(point, MODEL.less(WGS84).at(point)).zeta() + 6378137 - 6377397.155,
        bessel.observe(point, MODEL.less(bessel).at(point)).zeta(),
        0.2);
  }

  @Test
  void truncationKeepsTheLowerDegrees() {
    Position point = new Position(12, 34, 56);
    assertEquals(
        Models.random(30, 7).less(GRS80).at(point), MODEL.truncated(30).less(GRS80).at(point));
    assertSame(MODEL, MODEL.truncated(91));
  }

  @Test
  void refusesWhatItCannotSum() {
    refused("at least 2", () -> MODEL.truncated(1));
    refused("height of -32768 m", () -> FIELD.at(new Position(0, 0, -32768)));
    refused(
        "another planet",
        () -> MODEL.less(new NormalField(Ellipsoid.parse("Mars"), 4.283e13, 7.088e-5)));
    double[][] ragged = {{1}, {0, 0}, {0, 0}};
    refused(
        "degree 2 and order 2",
        () -> new HarmonicModel("x", GM, R, TideSystem.UNKNOWN, ragged, ragged));
  }

  private static void refused(String phrase, Executable call) {
    String message = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(message.contains(phrase), message);
  }
}
