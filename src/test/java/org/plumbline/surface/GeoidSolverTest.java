package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.testing.Heard;
import org.plumbline.testing.PointMasses;

/** The solver against buried point masses. */
class GeoidSolverTest {
  private static final PointMasses FIELD = new PointMasses(46, 8, 60_000, 11);
  private static final List<Station> STATIONS = FIELD.stations(90, 0.2, 12);
  private static final List<ControlPoint> CONTROL = FIELD.control(14, 0.005, 13);

  private final Heard heard = new Heard();
  private final GeoidSolver solver = new GeoidSolver(Ellipsoid.WGS84).monitor(heard);

  @ParameterizedTest
  @CsvSource({"46,8", "-17,180", "90,0", "-89.8,100", "0,0"})
  void convergesAnywhereAsStationsAreAdded(double lat, double lon) {
    PointMasses field = new PointMasses(lat, lon, 60_000, 11);
    double few = errors(field, solver.solve(field.stations(25, 0.05, 1))).getStandardDeviation();
    double many = errors(field, solver.solve(field.stations(200, 0.05, 1))).getStandardDeviation();
    assertTrue(many < 0.004 && many < few / 5, few + " then " + many);
  }

  @Test
  void aloneTheHeightsAreRelativeWithMeanZero() {
    Geoid geoid = solver.solve(STATIONS);
    assertEquals(Level.RELATIVE, geoid.level());
    assertEquals(0, geoid.stations().stream().mapToDouble(s -> s.surface().n()).sum(), 1e-7);
    assertTrue(heard.warnings().startsWith("RELATIVE HEIGHTS ONLY"), heard.warnings());
  }

  @Test
  void anAnchorHoldsItsStationWithOrWithoutControl() {
    Station s = STATIONS.get(4);
    double n = FIELD.n(s.lat(), s.lon()) + 0.01;
    for (List<ControlPoint> control : List.of(List.<ControlPoint>of(), CONTROL)) {
      Geoid geoid = solver.anchor("S5", n).control(control).solve(STATIONS);
      assertEquals(n, geoid.at(s.lat(), s.lon()).n(), 1e-6);
      assertEquals(0, geoid.at(s.lat(), s.lon()).sigma(), 1e-3);
      assertTrue(errors(FIELD, geoid).getQuadraticMean() < 0.03);
    }
    assertThrows(BadInputException.class, () -> solver.anchor("nobody", 0).solve(STATIONS));
  }

  @Test
  void standardErrorsMatchTheTrueOnesOverManyFields() {
    SummaryStatistics relative = new SummaryStatistics();
    SummaryStatistics tied = new SummaryStatistics();
    for (int seed = 0; seed < 8; seed++) {
      PointMasses field = new PointMasses(46, 8, 60_000, seed);
      List<Station> stations = field.stations(50, 0.5, seed + 100);
      double mean =
          stations.stream().mapToDouble(s -> field.n(s.lat(), s.lon())).average().orElseThrow();
      Geoid alone = tiedTo(stations, List.of());
      Geoid controlled = tiedTo(stations, field.control(4, 0.02, seed + 200));
      for (ControlPoint p : field.control(40, 0, 99)) {
        SurfacePoint a = alone.at(p.lat(), p.lon());
        SurfacePoint c = controlled.at(p.lat(), p.lon());
        relative.addValue((a.n() + mean - p.n()) / a.sigma());
        tied.addValue((c.n() - p.n()) / c.sigma());
      }
    }
    assertEquals(0, Math.log(relative.getQuadraticMean()), Math.log(1.5));
    assertEquals(0, Math.log(tied.getQuadraticMean()), Math.log(1.5));
  }

  private Geoid tiedTo(List<Station> stations, List<ControlPoint> control) {
    return solver.control(control).solve(stations);
  }

  @Test
  void cleanDataRaiseNoWarning() {
    solver.control(CONTROL).reference(surface(FIELD, 0.7)).solve(STATIONS);
    assertEquals("", heard.warnings());
  }

  @Test
  void aBiasIsReportedAndFittedFromControlOrAReference() {
    List<Station> biased = changed(s -> Components.withDeflection(s, s.xi() + 1, s.eta() - 2));
    solver.control(CONTROL).solve(biased);
    assertTrue(heard.warnings().contains("disagree by a tilt"), heard.warnings());
    GeoidSolver referred = new GeoidSolver(Ellipsoid.WGS84).reference(surface(FIELD, 1));
    for (GeoidSolver tilting : List.of(solver, referred)) {
      Geoid geoid = tilting.fitTilt(true).solve(biased);
      assertEquals(1, (Double) geoid.summary().get("tilt").get("xi_arcsec"), 0.1);
      assertEquals(-2, (Double) geoid.summary().get("tilt").get("eta_arcsec"), 0.1);
      assertTrue(errors(FIELD, geoid).getQuadraticMean() < 0.015);
      assertEquals(
          0,
          geoid.stations().stream().mapToDouble(StationFit::residualEta).average().orElseThrow(),
          0.05);
    }
  }

  @Test
  void aTiltNeedsSomethingToBeFittedTo() {
    assertThrows(BadInputException.class, () -> solver.fitTilt(true).solve(STATIONS));
    assertThrows(
        BadInputException.class, () -> solver.control(CONTROL.subList(0, 2)).solve(STATIONS));
    List<ControlPoint> line =
        IntStream.range(0, 5)
            .mapToObj(i -> new ControlPoint("L", 45.8 + 0.1 * i, 8, 0, 0.01))
            .toList();
    assertThrows(BadInputException.class, () -> solver.control(line).solve(STATIONS));
  }

  @Test
  void aReferenceFillsInWhatFewStationsMiss() {
    List<Station> few = FIELD.stations(15, 0.01, 12);
    double alone = errors(FIELD, solver.solve(few)).getStandardDeviation();
    Geoid restored = solver.reference(surface(FIELD, 0.8)).solve(few);
    assertEquals(Level.REFERENCE, restored.level());
    double helped = errors(FIELD, restored).getStandardDeviation();
    assertTrue(helped < alone / 3, helped + " against " + alone);
  }

  @Test
  void blundersAreFlaggedWithoutTheirNeighboursAndLeftOutOnlyOnRequest() {
    List<Station> stations =
        changed(s -> s.id().equals("S7") ? Components.withDeflection(s, s.xi() + 40, s.eta()) : s);
    Station good = stations.get(20);
    stations.add(new Station("twin", good.lat() + 1e-4, good.lon(), good.xi(), good.eta() - 12));
    Geoid kept = solver.solve(stations);
    Geoid cleaned = solver.reject(true).solve(stations);
    assertEquals(List.of("S7", "twin"), kept.summary().get("stations").get("flagged"));
    assertEquals(40, kept.stations().get(6).crossXi(), 2);
    assertTrue(kept.stations().stream().allMatch(StationFit::used));
    assertTrue(cleaned.stations().stream().allMatch(s -> s.used() != s.flagged()));
    double error = errors(FIELD, cleaned).getStandardDeviation();
    assertTrue(error < 0.015 && error < errors(FIELD, kept).getStandardDeviation() / 3);
  }

  @Test
  void noBlunderHidesInTheScatterThatItCauses() {
    List<Station> clean = FIELD.stations(600, 0.2, 5);
    List<String> planted = IntStream.rangeClosed(1, 20).mapToObj(i -> "S" + 30 * i).toList();
    List<Station> stations =
        clean.stream()
            .map(
                s ->
                    planted.contains(s.id())
                        ? Components.withDeflection(s, s.xi(), s.eta() + 60)
                        : s)
            .toList();
    assertEquals(planted, solver.solve(stations).summary().get("stations").get("flagged"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, Double.NaN})
  void aBlunderInTheControlIsFlaggedAlone(double sigma) {
    List<ControlPoint> control =
        CONTROL.stream()
            .map(
                p ->
                    new ControlPoint(
                        p.id(), p.lat(), p.lon(), p.n() + (p.id().equals("C3") ? 0.5 : 0), sigma))
            .toList();
    Geoid geoid = solver.control(control).reject(true).solve(STATIONS);
    assertEquals(List.of("C3"), geoid.summary().get("control").get("flagged"));
    assertEquals(0.5, geoid.control().get(2).residual(), 0.05);
    assertTrue(errors(FIELD, geoid).getQuadraticMean() < 0.015);
  }

  @ParameterizedTest
  @CsvSource({
    "-1,0,0,-1,the signs of both xi and eta are flipped",
    "-1,0,0,1,the sign of xi is flipped",
    "1,0,0,-1,the sign of eta is flipped",
    "0,1,1,0,xi and eta are swapped:"
  })
  void aFlipOrASwapIsNamed(int a, int b, int c, int d, String fault) {
    List<Station> wrong =
        changed(
            s -> Components.withDeflection(s, a * s.xi() + b * s.eta(), c * s.xi() + d * s.eta()));
    solver.control(CONTROL).solve(wrong);
    assertTrue(heard.warnings().contains(fault), heard.warnings());
    Heard other = new Heard();
    new GeoidSolver(Ellipsoid.WGS84).monitor(other).reference(surface(FIELD, 0.7)).solve(wrong);
    assertTrue(other.warnings().contains(fault), other.warnings());
  }

  @Test
  void aSwapShowsInTheDeflectionsAlone() {
    solver.solve(changed(s -> Components.withDeflection(s, s.eta(), s.xi())));
    assertTrue(heard.warnings().contains("xi and eta are swapped:"), heard.warnings());
  }

  @Test
  void stationsMayHaveOneComponent() {
    List<Station> halves =
        FIELD.stations(200, 0.1, 3).stream()
            .map(
                s ->
                    s.id().hashCode() % 2 == 0
                        ? Components.withDeflection(s, s.xi(), Double.NaN)
                        : Components.withDeflection(s, Double.NaN, s.eta()))
            .toList();
    assertTrue(errors(FIELD, solver.solve(halves)).getStandardDeviation() < 0.015);
  }

  @Test
  void repeatsAreWeightedByTheirSigmas() {
    List<Station> stations =
        changed(s -> new Station(s.id(), s.lat(), s.lon(), s.xi(), s.eta(), 0.2, 0.2));
    Station s = stations.get(0);
    stations.add(s);
    stations.add(new Station(s.id(), s.lat(), s.lon(), s.xi() + 10, s.eta(), 10, 0.2));
    Geoid geoid = solver.solve(stations);
    assertEquals(s.xi(), geoid.at(s.lat(), s.lon()).xi(), 0.2);
    assertEquals(List.of(), geoid.summary().get("stations").get("flagged"));
  }

  @Test
  void degenerateFieldsStillSolve() {
    assertEquals(
        0, solver.solve(changed(s -> Components.withDeflection(s, 0, 0))).at(46, 8).n(), 1e-9);
    Geoid plane = solver.solve(changed(s -> Components.withDeflection(s, 5, 0)));
    double length = Geodesic.WGS84.Inverse(45.8, 8, 46.2, 8).s12;
    assertEquals(-5 * Site.ARCSECOND * length, plane.at(46.2, 8).n() - plane.at(45.8, 8).n(), 1e-3);
    assertTrue(solver.solve(STATIONS.subList(0, 3)).at(46, 8).sigma() > 0);
    assertThrows(
        BadInputException.class,
        () -> solver.solve(List.of(STATIONS.get(0), STATIONS.get(0), STATIONS.get(1))));
  }

  @Test
  void theGeoidEndsAtTheMaximumDistance() {
    Station north = STATIONS.stream().max(Comparator.comparing(Station::lat)).orElseThrow();
    Geoid geoid = solver.maxDistance(2000).solve(STATIONS);
    assertTrue(
        geoid
            .at(Geodesic.WGS84.Direct(north.lat(), north.lon(), 0, 1999).lat2, north.lon())
            .known());
    assertFalse(
        geoid
            .at(Geodesic.WGS84.Direct(north.lat(), north.lon(), 0, 2001).lat2, north.lon())
            .known());
  }

  @Test
  void threadsDoNotChangeABit() throws Exception {
    List<Station> stations = FIELD.stations(Patches.WHOLE + 50, 0.3, 1);
    List<List<StationFit>> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> solver.control(CONTROL).solve(stations).stations()).get());
      pool.shutdown();
    }
    assertEquals(results.get(0), results.get(1));
  }

  @Test
  void aMonitorCanCancel() {
    solver.monitor(
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            if (stage.equals("patches")) {
              throw new CancellationException("enough");
            }
          }
        });
    assertEquals(
        "enough",
        assertThrows(CancellationException.class, () -> solver.solve(STATIONS)).getMessage());
  }

  private static List<Station> changed(UnaryOperator<Station> change) {
    return new ArrayList<>(STATIONS.stream().map(change).toList());
  }

  /** A share of the true geoid. */
  private static LevelSurface surface(PointMasses f, double share) {
    return (lat, lon) ->
        IntStream.range(0, lat.length)
            .mapToObj(
                i ->
                    new SurfacePoint(
                        share * f.n(lat[i], lon[i]),
                        Double.NaN,
                        share * f.xi(lat[i], lon[i]),
                        share * f.eta(lat[i], lon[i])))
            .toArray(SurfacePoint[]::new);
  }

  private static SummaryStatistics errors(PointMasses field, Geoid geoid) {
    SummaryStatistics errors = new SummaryStatistics();
    field.control(60, 0, 99).forEach(p -> errors.addValue(geoid.at(p.lat(), p.lon()).n() - p.n()));
    return errors;
  }
}
