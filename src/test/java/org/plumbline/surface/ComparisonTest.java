package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.surface.SimulatedSurveys.EARTH;
import static org.plumbline.surface.SimulatedSurveys.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.gravity.Dem;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;

/** The comparison scores the very collocation that makes the geoid. */
class ComparisonTest {
  private final SimulatedSurveys surveys = new SimulatedSurveys(15_000, 4);

  /**
   * Five folds leave out a fifth of the stations, and so predict somewhat worse than leaving out
   * one does. A collocation that lacks the heights or the gravity is worse by far more.
   */
  private static void assertScoredAsItIsFitted(GeoidSolver solver, List<Station> stations) {
    Geoid geoid = solver.compare(true).solve(stations);
    double leaveOneOut =
        Math.hypot(
                figure(geoid, "cross_validation", "rms_xi_arcsec"),
                figure(geoid, "cross_validation", "rms_eta_arcsec"))
            / Math.sqrt(2);
    MethodScore score = geoid.comparison().get(0);
    assertEquals(Method.COLLOCATION, score.method());
    assertEquals(1.05, score.rms() / leaveOneOut, 0.1);
    for (MethodScore other : geoid.comparison().subList(1, 4)) {
      assertTrue(other.rms() > 1.3 * score.rms(), other + " against " + score);
    }
    assertEquals(geoid.comparison(), solver.comparison(stations));
  }

  @Test
  void withATerrainItHeedsTheHeights() {
    Random random = new Random(1);
    List<Position> places =
        surveys.places(150).stream()
            .map(p -> new Position(p.lat(), p.lon(), 4000 * random.nextDouble()))
            .toList();
    Dem sea = new Dem(45, 7, 1, 1, 3, 3, (row, heights) -> Arrays.fill(heights, 0));
    KnownMasses masses = new KnownMasses(null, new Terrain(sea), DeflectionsAt.GROUND);
    List<Station> stations = surveys.stations(places, 0, 0);
    GeoidSolver solver = new GeoidSolver(EARTH).masses(masses);
    assertScoredAsItIsFitted(solver, stations);
    assertEquals(solver.comparison(stations), solver.method(Method.NETWORK).comparison(stations));
  }

  @Test
  void withGravityItUsesTheGravityAndTheFittedBias() {
    GeoidSolver solver = new GeoidSolver(EARTH).gravity(surveys.gravity(300)).fitTilt(true);
    assertScoredAsItIsFitted(solver, surveys.stations(surveys.places(40), 15, -10));
  }
}
