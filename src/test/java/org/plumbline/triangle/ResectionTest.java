package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Ellipsoid.WGS84;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.triangle.Solution.Corner;

/** Stations whose directions GeographicLib gives. */
class ResectionTest {
  private static final OptionalDouble UNKNOWN = OptionalDouble.empty();
  private static final Corner CENTRE = new Corner(-33.4, 179.99);

  private final Random random = new Random(1692);

  private static Corner away(Corner from, double azimuth, double metres) {
    return Truth.travel(WGS84.geodesic(), from, azimuth, metres);
  }

  private static List<Corner> ring(double radius) {
    return DoubleStream.of(0, 110, 235).mapToObj(azimuth -> away(CENTRE, azimuth, radius)).toList();
  }

  private static Resection of(List<Corner> known) {
    return new Resection(WGS84, known.get(0), known.get(1), known.get(2));
  }

  private static GeodesicData line(Corner from, double lat, double lon) {
    return WGS84.geodesic().Inverse(from.lat(), from.lon(), lat, lon);
  }

  private static double[] seen(Corner station, List<Corner> known) {
    return known.stream().mapToDouble(to -> line(station, to.lat(), to.lon()).azi1).toArray();
  }

  private static Fix from(Corner station, List<Corner> known) {
    double[] d = seen(station, known);
    return of(known).fromDirections(d[0] + 17, d[1] + 17, d[2] + 17, UNKNOWN).get(0);
  }

  @Test
  void findsTheStationAtAnySizeAndPlace() {
    int weak = 0;
    for (int n = 0; n < 300; n++) {
      double lat = n % 30 == 0 ? 89.9999 : Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
      Corner station = new Corner(lat, random.nextDouble(-180, 180));
      double size = 20 * Math.pow(1.5e5, random.nextDouble());
      List<Corner> known =
          random
              .doubles(3, 0, 360)
              .mapToObj(azimuth -> away(station, azimuth, size * random.nextDouble(0.2, 2)))
              .toList();
      double[] d = seen(station, known);
      List<Fix> fixes = of(known).fromAngles(d[1] - d[0], d[2] - d[1], Double.NaN, UNKNOWN);
      assertTrue(
          fixes.stream()
              .anyMatch(fix -> line(station, fix.lat(), fix.lon()).s12 < 1e-6 * fix.condition()),
          station + " " + known + " " + fixes);
      weak += fixes.get(0).status() == Status.WEAK ? 1 : 0;
    }
    assertTrue(weak < 45, weak + " are weak");
  }

  @Test
  void knownPointsInLineAndAStationBetweenTwoAreNoTrouble() {
    List<Corner> inLine = List.of(CENTRE, away(CENTRE, 40, 900), away(CENTRE, 40, 2000));
    Corner beside = away(inLine.get(1), 130, 700);
    Fix fix = from(beside, inLine);
    assertEquals(Status.OK, fix.status());
    assertEquals(700, fix.danger(), 0.01);
    assertEquals(700, fix.sights().get(1).length(), 1e-6);
    List<Corner> across =
        List.of(away(CENTRE, 0, 500), away(CENTRE, 180, 800), away(CENTRE, 70, 600));
    assertEquals(500, from(CENTRE, across).sights().get(0).length(), 1e-6);
    assertEquals(Status.DEPENDENT, from(away(CENTRE, 40, 400), inLine).status());
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 5000, 40_000})
  void theDangerCircleIsNamed(double radius) {
    for (double azimuth : new double[] {50, 170, 300}) {
      Fix on = from(away(CENTRE, azimuth, radius), ring(radius));
      assertEquals(Status.DEPENDENT, on.status());
      assertTrue(Remark.text(on.remarks()).contains("on the danger circle"));
      for (double share : new double[] {0.98, 1.02}) {
        Fix near = from(away(CENTRE, azimuth, share * radius), ring(radius));
        assertEquals(Status.WEAK, near.status());
        assertTrue(Remark.text(near.remarks()).contains("near the danger circle"));
        assertEquals(0.02 * radius, near.danger(), 1e-4 * radius);
      }
      for (double share : new double[] {0, 0.7, 1.5}) {
        assertEquals(
            List.of(), from(away(CENTRE, azimuth, share * radius), ring(radius)).remarks());
      }
    }
    assertTrue(
        Remark.text(from(away(CENTRE, 50, 40 * radius), ring(radius)).remarks())
            .contains("narrow"));
  }

  /** Directions, each pair of angles, and all three. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 2, 3})
  void standardErrorsMatchTheScatter(int omitted) {
    List<Corner> known = ring(3000);
    Corner station = away(CENTRE, 80, 1500);
    double[] d = seen(station, known);
    double sigma = 5 / 3600.0;
    double[] squares = new double[2];
    int trials = 300;
    for (int n = 0; n < trials; n++) {
      double[] v = new double[3];
      for (int i = 0; i < 3; i++) {
        double exact = omitted < 0 ? d[i] : d[(i + 1) % 3] - d[i];
        v[i] = i == omitted ? Double.NaN : exact + sigma * random.nextGaussian();
      }
      Fix fix =
          omitted < 0
              ? of(known).fromDirections(v[0], v[1], v[2], OptionalDouble.of(sigma)).get(0)
              : of(known).fromAngles(v[0], v[1], v[2], OptionalDouble.of(sigma)).get(0);
      GeodesicData off = line(station, fix.lat(), fix.lon());
      squares[0] += Math.pow(off.s12 * Math.cos(Math.toRadians(off.azi1)) / fix.sigmaNorth(), 2);
      squares[1] += Math.pow(off.s12 * Math.sin(Math.toRadians(off.azi1)) / fix.sigmaEast(), 2);
    }
    assertEquals(1, Math.sqrt(squares[0] / trials), 0.12);
    assertEquals(1, Math.sqrt(squares[1] / trials), 0.12);
  }

  @Test
  void mistakesAreNamed() {
    Resection ring = of(ring(3000));
    assertSays(ring.fromAngles(250, 235, Double.NaN, UNKNOWN), Status.IMPOSSIBLE, "anticlockwise");
    assertSays(ring.fromDirections(0, 235, 110, UNKNOWN), Status.IMPOSSIBLE, "2 and 3 are swapped");
    assertSays(ring.fromAngles(122, 139, 139, UNKNOWN), Status.MISFIT, "would in gon");
    assertSays(ring.fromAngles(110, 125, 125.01, UNKNOWN), Status.MISFIT, "off by 36\"");
    Resection twice = of(List.of(CENTRE, CENTRE, away(CENTRE, 0, 100)));
    assertSays(twice.fromDirections(0, 0, 50, UNKNOWN), Status.DEPENDENT, "coincide");
    Resection lost = of(List.of(CENTRE, new Corner(33.41, 179.98), away(CENTRE, 0, 900)));
    assertTrue(
        Remark.text(lost.fromDirections(0, 110, 235, UNKNOWN).get(0).remarks())
            .contains("lat1 or lat2 may have lost its sign"));
    assertThrows(
        BadInputException.class, () -> ring.fromAngles(1, Double.NaN, Double.NaN, UNKNOWN));
  }

  private static void assertSays(List<Fix> fixes, Status status, String phrase) {
    assertEquals(status, fixes.get(0).status());
    assertTrue(Remark.text(fixes.get(0).remarks()).contains(phrase), fixes.toString());
  }
}
