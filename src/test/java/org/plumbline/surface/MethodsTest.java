package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.testing.PointMasses;

/** What each of Villarceau's methods must do, against buried point masses. */
@ParameterizedClass
@EnumSource(names = {"POLYNOMIAL", "FOURIER", "NETWORK"})
class MethodsTest {
  private static final PointMasses FIELD = new PointMasses(46, 8, 60_000, 11);
  private static final List<Station> STATIONS = FIELD.stations(70, 0.2, 12);

  @Parameter Method method;

  private GeoidSolver solver() {
    return new GeoidSolver(Ellipsoid.WGS84).method(method).maxDistance(100_000);
  }

  @Test
  void convergesAsStationsAreAdded() {
    double before = Double.POSITIVE_INFINITY;
    for (int count : new int[] {20, 70, 250}) {
      double sd = errors(FIELD, solver().solve(FIELD.stations(count, 0, 1))).getStandardDeviation();
      assertTrue(sd < before / 2.5, count + " stations: " + sd + " after " + before);
      before = sd;
    }
    assertTrue(before < 0.012, "sd " + before);
  }

  @ParameterizedTest
  @CsvSource({"-17,180", "90,0", "-89.5,100", "88,-170"})
  void worksAcross180AndAroundAPole(double lat, double lon) {
    PointMasses field = new PointMasses(lat, lon, 60_000, 11);
    List<Station> stations = new ArrayList<>(field.stations(70, 0.05, 1));
    stations.add(field.station("centre", lat, lon, 0, new Random(0)));
    Geoid geoid = solver().solve(stations);
    assertBelow(0.06, errors(field, geoid).getStandardDeviation());
    assertEquals(field.xi(lat, lon), geoid.at(lat, lon).xi(), 0.4);
    assertEquals(field.eta(lat, lon), geoid.at(lat, lon).eta(), 0.4);
  }

  @Test
  void standardErrorsMatchTheTrueOnesOverManyFields() {
    SummaryStatistics relative = new SummaryStatistics();
    SummaryStatistics tied = new SummaryStatistics();
    for (int seed = 0; seed < 6; seed++) {
      PointMasses field = new PointMasses(46, 8, 60_000, seed);
      List<Station> stations = field.stations(50, 0.5, seed + 100);
      double mean =
          stations.stream().mapToDouble(s -> field.n(s.lat(), s.lon())).average().orElseThrow();
      Geoid alone = solver().solve(stations);
      Geoid controlled = solver().control(field.control(4, 0.02, seed + 200)).solve(stations);
      for (ControlPoint p : field.control(40, 0, 99)) {
        SurfacePoint a = alone.at(p.lat(), p.lon());
        SurfacePoint c = controlled.at(p.lat(), p.lon());
        relative.addValue((a.n() + mean - p.n()) / a.sigma());
        tied.addValue((c.n() - p.n()) / c.sigma());
      }
    }
    // With so few stations a fold is missed badly, so the jackknife errs on the safe side.
    for (double z : new double[] {relative.getQuadraticMean(), tied.getQuadraticMean()}) {
      assertTrue(z > 0.5 && z < 1.5, "true over predicted error: " + z);
    }
  }

  @Test
  void controlAndTiltTakeOutABias() {
    List<Station> biased =
        STATIONS.stream().map(s -> Components.withDeflection(s, s.xi() + 3, s.eta() - 2)).toList();
    Geoid geoid = solver().control(FIELD.control(14, 0.005, 13)).fitTilt(true).solve(biased);
    assertEquals(3, (double) geoid.summary().get("tilt").get("xi_arcsec"), 0.3);
    assertEquals(-2, (double) geoid.summary().get("tilt").get("eta_arcsec"), 0.3);
    assertBelow(0.05, errors(FIELD, geoid).getQuadraticMean());
  }

  @Test
  void anAnchorHoldsItsStationWithOrWithoutControl() {
    Station s = STATIONS.get(4);
    double n = FIELD.n(s.lat(), s.lon()) + 0.01;
    for (List<ControlPoint> control : List.of(List.<ControlPoint>of(), FIELD.control(5, 0.01, 3))) {
      Geoid geoid = solver().anchor("S5", n).control(control).solve(STATIONS);
      assertEquals(n, geoid.at(s.lat(), s.lon()).n(), 1e-5);
      assertBelow(0.08, errors(FIELD, geoid).getQuadraticMean());
    }
  }

  @Test
  void stationsMayHaveOneComponentEach() {
    List<Station> all = FIELD.stations(140, 0.2, 12);
    List<Station> halves =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    i % 2 == 0
                        ? Components.withDeflection(all.get(i), all.get(i).xi(), Double.NaN)
                        : Components.withDeflection(all.get(i), Double.NaN, all.get(i).eta()))
            .toList();
    Geoid geoid = solver().solve(halves);
    assertBelow(0.07, errors(FIELD, geoid).getStandardDeviation());
    assertTrue(Double.isNaN(geoid.stations().get(0).crossEta()));
    assertBelow(3, Math.abs(geoid.stations().get(0).crossXi()));
  }

  @Test
  void repeatsCountByTheirSigmasAndDoNotPredictEachOther() {
    Random random = new Random(4);
    List<Station> once = new ArrayList<>();
    List<Station> twice = new ArrayList<>();
    for (Station s : STATIONS) {
      Station good = new Station(s.id(), s.lat(), s.lon(), s.xi(), s.eta(), 0.2, 0.2);
      Station rough = FIELD.station(s.id(), s.lat(), s.lon(), 10, random);
      once.add(good);
      twice.add(new Station(s.id(), s.lat(), s.lon(), rough.xi(), rough.eta(), 10, 10));
      twice.add(good);
    }
    Geoid plain = solver().solve(once);
    Geoid repeated = solver().solve(twice);
    assertEquals(
        errors(FIELD, plain).getStandardDeviation(),
        errors(FIELD, repeated).getStandardDeviation(),
        0.01);
    for (int i = 0; i < once.size(); i++) {
      StationFit a = repeated.stations().get(2 * i);
      StationFit b = repeated.stations().get(2 * i + 1);
      assertEquals(a.station().xi() - a.crossXi(), b.station().xi() - b.crossXi(), 1e-9);
    }
  }

  @Test
  void aRejectedBlunderShowsInItsMisfitAndNotInTheGeoid() {
    List<Station> stations = new ArrayList<>(STATIONS);
    Station s = stations.get(9);
    stations.set(9, Components.withDeflection(s, s.xi() + 40, s.eta()));
    Geoid geoid = solver().reject(true).solve(stations);
    StationFit fit = geoid.stations().get(9);
    assertTrue(fit.flagged() && !fit.used() && fit.z() > 10, fit.toString());
    assertEquals(40, fit.crossXi(), 3);
    assertBelow(0.06, errors(FIELD, geoid).getStandardDeviation());
  }

  @Test
  void aTraverseIsRightAlongItselfAndAdmitsIgnoranceBeside() {
    Random random = new Random(2);
    List<Station> stations =
        IntStream.range(0, 40)
            .mapToObj(i -> FIELD.station("T" + i, 45.6 + 0.02 * i, 8, 0.05, random))
            .toList();
    Geoid geoid = solver().anchor("T0", FIELD.n(45.6, 8)).solve(stations);
    assertEquals(FIELD.n(46.3, 8), geoid.at(46.3, 8).n(), 0.015);
    SurfacePoint beside = geoid.at(46, 8.3);
    assertEquals(FIELD.n(46, 8.3), beside.n(), 3 * beside.sigma());
    assertTrue(beside.sigma() > 5 * geoid.at(46, 8).sigma(), beside.toString());
  }

  @Test
  void twoDistantClustersAreJoinedWithinTheirErrors() {
    // A regional slope, N = rise · (lon − 8), makes the step far larger than its error.
    double rise = 5;
    List<Station> stations =
        FIELD.stations(400, 0.1, 5).stream()
            .filter(s -> Math.abs(s.lon() - 8) > 0.55)
            .map(
                s ->
                    Components.withDeflection(
                        s,
                        s.xi(),
                        s.eta()
                            - 3600
                                * Math.toDegrees(rise / Ellipsoid.WGS84.parallelDegree(s.lat()))))
            .toList();
    Geoid geoid = solver().solve(stations);
    SurfacePoint west = geoid.at(46, 7.35);
    SurfacePoint east = geoid.at(46, 8.65);
    double step = FIELD.n(46, 8.65) - FIELD.n(46, 7.35) + 1.3 * rise;
    double allowed = 3 * (east.sigma() + west.sigma());
    assertBelow(Math.abs(step) / 2, allowed);
    assertEquals(step, east.n() - west.n(), allowed);
    assertBelow(1, east.sigma());
  }

  @Test
  void aUniformSlopeNeedsOnlyThreeStations() {
    List<Station> stations =
        List.of(
            new Station("A", 0, 0, 10, 0),
            new Station("B", 0.1, 0, 10, 0),
            new Station("C", 0, 0.1, 10, 0));
    Geoid geoid = solver().anchor("A", 0).solve(stations);
    // 0.1° of the meridian is 11,057 m at the equator.
    assertEquals(-11_057 * Math.toRadians(10 / 3600.0), geoid.at(0.1, 0).n(), 0.003);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    ForkJoinPool single = new ForkJoinPool(1);
    try {
      assertEquals(
          solver().solve(STATIONS).stations(),
          single.submit(() -> solver().solve(STATIONS).stations()).join());
    } finally {
      single.shutdown();
    }
  }

  @Test
  void whatItCannotDoIsRefusedWithTheReason() {
    refused(
        "eta at 3 places",
        STATIONS.stream().map(s -> Components.withDeflection(s, 1, Double.NaN)).toList());
    refused(
        "within 60°",
        IntStream.range(0, 8).mapToObj(i -> new Station("G", 10, 40 * i, 1, i)).toList());
    refused(
        "limit of 100,000",
        IntStream.range(0, 100_001)
            .mapToObj(i -> new Station("M", i / 400 * 0.01, i % 400 * 0.01, 1, 1))
            .toList());
  }

  private void refused(String phrase, List<Station> stations) {
    String message =
        assertThrows(BadInputException.class, () -> solver().solve(stations)).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  private static void assertBelow(double bound, double value) {
    assertTrue(value < bound, value + " is not below " + bound);
  }

  static SummaryStatistics errors(PointMasses field, Geoid geoid) {
    SummaryStatistics errors = new SummaryStatistics();
    field.control(100, 0, 77).forEach(p -> errors.addValue(geoid.at(p.lat(), p.lon()).n() - p.n()));
    return errors;
  }
}
