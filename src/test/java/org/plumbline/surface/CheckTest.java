package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Check.Standing;
import org.plumbline.testing.PointMasses;

/** What a check finds, and what it admits that it cannot. */
class CheckTest {
  /** The stated size is a promise, which larger blunders must keep too. */
  @ParameterizedTest
  @ValueSource(ints = {4, 7, 12, 25, 70})
  void findsBlundersFromTheStatedSizeUpwards(int count) {
    Random random = new Random(count);
    int surveys = count > 50 ? 1 : Boolean.getBoolean("plumbline.noSkips") ? 8 : 3;
    int tries = 0;
    int found = 0;
    for (int seed = 0; seed < surveys; seed++) {
      List<Station> clean = survey(count, seed);
      Check sound = check(clean);
      assertFalse(sound.verdict().get(0).startsWith("FAILED"), sound.verdict().toString());
      for (double factor : new double[] {1, -1, 1, -1, 2, -4, 10}) {
        Standing victim = sound.ranking().get(random.nextInt(count));
        double size = factor * victim.detectable();
        Check spoilt = check(shifted(clean, victim.station(), size, random.nextBoolean()));
        Standing first = spoilt.ranking().get(0);
        boolean named = first.flagged() && first.station() == victim.station() && !spoilt.passed();
        assertTrue(named || Math.abs(factor) == 1, size + ": " + spoilt.verdict());
        tries += Math.abs(factor) == 1 ? 1 : 0;
        found += Math.abs(factor) == 1 && named ? 1 : 0;
      }
    }
    assertTrue(found >= 0.75 * tries, found + " of " + tries);
  }

  @Test
  void theStatedSizeIsAFewTimesPureNoise() {
    // Student's limit for 100 stations is 5.6, and nine in ten takes 1.3 more. The error of the
    // prediction and the chance scatter of the neighbours can only add to that.
    Random random = new Random(1);
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      double xi = 0.5 * random.nextGaussian();
      double eta = 0.5 * random.nextGaussian();
      stations.add(new Station("S" + i, 46 + i / 10 * 1e-3, 8 + i % 10 * 1e-3, xi, eta, 0.5, 0.5));
    }
    double mean =
        check(stations).ranking().stream().mapToDouble(Standing::detectable).average().orElse(0);
    assertTrue(mean / 0.5 > 6.9 && mean / 0.5 < 9, "" + mean);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void neverPassesAHandfulOfStations(int count) {
    List<Station> clean = survey(count, 1);
    assertTrue(check(clean).verdict().get(0).startsWith("NOT TESTED"));
    for (int i = 0; i < count; i++) {
      assertFalse(check(shifted(clean, i, 56, true)).passed());
    }
  }

  @Test
  void aLaplaceStationDoesNotVouchForTheOthers() {
    List<Station> stations = survey(4, 1);
    Station s = stations.get(0);
    double turn = s.eta() * Math.tan(Math.toRadians(s.lat())) / 3600;
    List<LaplaceStation> laplace = List.of(new LaplaceStation(0, 10 + turn, 10, 90, 1));
    Check check = Check.of(Ellipsoid.WGS84, stations, laplace, Monitor.SILENT);
    assertTrue(check.verdict().get(0).startsWith("NOT TESTED"), check.verdict().toString());
  }

  @Test
  void doesNotPassStationsThatCannotPredictEachOther() {
    Random random = new Random(3);
    List<Station> stations = survey(12, 1);
    stations.replaceAll(
        s ->
            new Station(
                s.id(), s.lat(), s.lon(), 20 * random.nextGaussian(), 20 * random.nextGaussian()));
    Check check = check(stations);
    assertFalse(check.passed());
    assertTrue(check.verdict().get(0).startsWith("NOT TESTED"), check.verdict().toString());
  }

  @Test
  void failsAStationThatHasLostItsMinus() {
    List<Station> stations = survey(12, 2);
    Station s = stations.get(8);
    stations.set(8, new Station(s.id(), s.lat(), -s.lon(), s.xi(), s.eta()));
    Check check = check(stations);
    assertEquals("FAILED: 1 remote station.", check.verdict().get(0));
    assertEquals(8, check.ranking().get(0).station());
    assertTrue(check.verdict().toString().contains("sign of its longitude"));
  }

  private static List<Station> survey(int count, int seed) {
    return new PointMasses(-33, -70, 40_000, seed + 20).stations(count, 0.3, 97L * seed + count);
  }

  private static List<Station> shifted(List<Station> clean, int i, double size, boolean north) {
    List<Station> stations = new ArrayList<>(clean);
    Station s = clean.get(i);
    stations.set(
        i,
        new Station(
            s.id(), s.lat(), s.lon(), s.xi() + (north ? size : 0), s.eta() + (north ? 0 : size)));
    return stations;
  }

  private static Check check(List<Station> stations) {
    return Check.of(Ellipsoid.WGS84, stations, List.of(), Monitor.SILENT);
  }
}
