package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.covariance.MaternFamily;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.testing.Heard;
import org.plumbline.testing.PointMasses;

/** Mistakes planted in the stations of a geoid. */
class StationMistakesTest {
  private static final PointMasses FIELD = new PointMasses(-33, -70, 60_000, 11);

  /** The gentle field of docs/wps/Check.xml, in which a blunder most easily passes for signal. */
  private static final double[][] GENTLE = {
    {46.50, 8.00, -3.71, 2.69}, {46.41, 7.86, -2.26, 3.41}, {46.39, 8.01, -2.95, 3.57},
    {46.42, 8.15, -3.95, 3.33}, {46.49, 7.85, -2.80, 2.77}, {46.51, 8.16, -4.68, 2.61},
    {46.60, 7.87, -3.73, 1.88}, {46.61, 8.00, -4.53, 1.80}, {46.59, 8.14, -5.16, 1.96},
    {46.45, 7.94, -3.01, 3.09}, {46.55, 8.08, -4.53, 2.29}, {46.56, 7.93, -3.77, 2.21}
  };

  private final Heard heard = new Heard();
  private final GeoidSolver solver = new GeoidSolver(Ellipsoid.WGS84).monitor(heard);

  @ParameterizedTest
  @ValueSource(doubles = {3, -5, 10, 20, -40, 300})
  void aBlunderIsFoundAtEverySizeAndPlace(double size) {
    for (int i = 0; i < GENTLE.length; i++) {
      List<Station> stations = gentle();
      shift(stations, i, i % 2 == 1 ? size : 0, i % 2 == 0 ? size : 0);
      assertEquals(List.of(i), flagged(stations));
    }
  }

  @Test
  void blundersDoNotHideEachOther() {
    for (int i = 0; i < GENTLE.length - 1; i++) {
      List<Station> stations = gentle();
      shift(stations, i, 20, 0);
      shift(stations, i + 1, 0, -15);
      assertEquals(List.of(i, i + 1), flagged(stations));
    }
  }

  @Test
  void blundersAreNamedWithTheirSizesTheWorstFirst() {
    List<Station> stations = gentle();
    shift(stations, 0, 0, -10);
    shift(stations, 9, 20, 0);
    solver.solve(stations);
    assertTrue(
        heard.warnings().matches("(?s).*: S10 \\(xi \\+(19\\.9|20\\.[01])\"\\), S1 \\(eta -10.*"),
        heard.warnings());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRotatedFieldIsNamedWithOrWithoutAReference(boolean reference) {
    LevelSurface coarse =
        (lats, lons) ->
            IntStream.range(0, lats.length)
                .mapToObj(i -> coarse(lats[i], lons[i]))
                .toArray(SurfacePoint[]::new);
    GeoidSolver used = reference ? solver.reference(coarse) : solver;
    List<Station> stations = FIELD.stations(70, 0.2, 12);
    used.solve(stations);
    assertFalse(heard.warnings().contains("rotat"), heard.warnings());
    double cos = Math.cos(Math.toRadians(20));
    double sin = Math.sin(Math.toRadians(20));
    stations.replaceAll(
        s ->
            Components.withDeflection(
                s, s.xi() * cos - s.eta() * sin, s.eta() * cos + s.xi() * sin));
    used.solve(stations);
    assertTrue(
        heard.warnings().matches("(?s).*is rotated.*anticlockwise by (19|20)\\..*"),
        heard.warnings());
  }

  @Test
  void placesDifferOnTheGround() {
    for (double[] p :
        new double[][] {{90, 0, 120, 240}, {10, 180, -180, 540}, {0, 0, 1e-9, -0.0}}) {
      List<Station> stations =
          List.of(
              new Station("A", p[0], p[1], 1, 2),
              new Station("B", p[0], p[2], 1, 2),
              new Station("C", p[0], p[3], 1, 2));
      String message =
          assertThrows(BadInputException.class, () -> solver.solve(stations)).getMessage();
      assertTrue(message.endsWith("and there are 1"), message);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anAbsurdSigmaOnlyTakesTheWeightOfItsStation(Method method) {
    List<Station> stations = FIELD.stations(40, 0.3, 12);
    stations.replaceAll(s -> new Station(s.id(), s.lat(), s.lon(), s.xi(), s.eta(), 0.3, 0.3));
    Station last = stations.remove(39);
    double without = error(solver.method(method).solve(stations));
    for (double sigma : new double[] {9999, 1e200, Double.POSITIVE_INFINITY, 1e-200}) {
      List<Station> all = new ArrayList<>(stations);
      double xi = sigma > 1 ? 500 : last.xi();
      all.add(new Station("odd", last.lat(), last.lon(), xi, last.eta(), sigma, sigma));
      double with = error(solver.method(method).solve(all));
      assertTrue(with < 1.3 * without, sigma + ": " + with + " against " + without);
    }
    assertTrue(heard.warnings().contains("without weight: odd (9999\")"), heard.warnings());
  }

  @ParameterizedTest
  @CsvSource({"1,-1,sign of its longitude", "-1,1,sign of its latitude", "0,0,swapped"})
  void aStationFarFromTheRestIsNamedWithTheCause(int north, int east, String cause) {
    UnaryOperator<Station> slip =
        s ->
            north == 0
                ? new Station(s.id(), s.lon(), s.lat(), s.xi(), s.eta())
                : new Station(s.id(), north * s.lat(), east * s.lon(), s.xi(), s.eta());
    List<Station> stations = FIELD.stations(12, 0.3, 5);
    solver.solve(stations);
    assertFalse(heard.warnings().contains("far from"), heard.warnings());
    stations.set(7, slip.apply(stations.get(7)));
    solver.solve(stations);
    assertTrue(
        heard.warnings().matches("(?s).*far from all the others: S8 \\(\\d+ km: .*" + cause + ".*"),
        heard.warnings());
  }

  private static SurfacePoint coarse(double lat, double lon) {
    return new SurfacePoint(
        0.8 * FIELD.n(lat, lon), 0, 0.8 * FIELD.xi(lat, lon), 0.8 * FIELD.eta(lat, lon));
  }

  /** The scatter of the geoid about the truth, in metres. */
  private static double error(Geoid geoid) {
    var errors = new SummaryStatistics();
    FIELD.control(60, 0, 3).forEach(p -> errors.addValue(geoid.at(p.lat(), p.lon()).n() - p.n()));
    return errors.getStandardDeviation();
  }

  private static List<Station> gentle() {
    List<Station> stations = new ArrayList<>();
    for (double[] s : GENTLE) {
      stations.add(new Station("S" + (stations.size() + 1), s[0], s[1], s[2], s[3]));
    }
    return stations;
  }

  private static void shift(List<Station> stations, int index, double xi, double eta) {
    Station s = stations.get(index);
    stations.set(index, Components.withDeflection(s, s.xi() + xi, s.eta() + eta));
  }

  private static List<Integer> flagged(List<Station> stations) {
    Survey survey = new Survey(Ellipsoid.WGS84, stations);
    var screening =
        new Screening<>(survey.observations(), new MaternFamily(), false, Monitor.SILENT);
    return IntStream.range(0, stations.size()).filter(screening::isFlagged).boxed().toList();
  }
}
