package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.surface.SimulatedSurveys.EARTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Heard;

/** A group so small that the screening can set all of it aside. */
class SmallGroupsTest {
  private static GravityPoint slip(GravityPoint p, double mgal) {
    return new GravityPoint(
        p.id(), p.lat(), p.lon(), p.height(), p.kind(), p.value() + mgal, p.sigma());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoneStationThatIsWrongIsNamedAndCanBeLeftOut(boolean reject) {
    SimulatedSurveys surveys = new SimulatedSurveys(20_000, 2);
    List<GravityPoint> gravity = surveys.gravity(100);
    List<ControlPoint> marks = surveys.marks(6, 0);
    Heard heard = new Heard();
    // Beside gravity a lone station's error passes for a bias, unless it is beyond any.
    List<Station> station = surveys.stations(surveys.places(1), 2000, 0);
    GeoidSolver solver = new GeoidSolver(EARTH).gravity(gravity).control(marks).reject(reject);
    Geoid geoid = solver.monitor(heard).solve(station);

    assertTrue(geoid.stations().get(0).flagged());
    assertTrue(heard.warnings().contains("1 station flagged"), heard::warnings);
    assertFalse(heard.warnings().contains("No station has"), heard::warnings);
    assertFalse((heard.notes() + heard.warnings()).contains("NaN"), heard::notes);
    if (reject) {
      SurfacePoint without = solver.solve(List.of()).at(46, 8);
      assertEquals(without.n(), geoid.at(46, 8).n(), 0.2 * without.sigma());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 20})
  void aBlunderAmongFewStationsDoesNotPassForTheirNoiseBesideGravity(int count) {
    SimulatedSurveys surveys = new SimulatedSurveys(20_000, 3);
    List<GravityPoint> gravity = surveys.gravity(200);
    List<Station> stations = new ArrayList<>(surveys.stations(surveys.places(count - 1), 0, 0));
    GeoidSolver solver = new GeoidSolver(EARTH).gravity(gravity);
    assertTrue(solver.solve(stations).stations().stream().noneMatch(s -> s.flagged()));

    stations.addAll(surveys.stations(surveys.places(1), 20, 0));
    var judged = solver.solve(stations).stations();
    for (int i = 0; i < count; i++) {
      assertEquals(i == count - 1, judged.get(i).flagged(), "station " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 100, 2 stations", "40, 2, 2 gravity points"})
  void aSurveyTooSmallToJudgeIsNamedBesideALargeOne(int stations, int points, String named) {
    SimulatedSurveys surveys = new SimulatedSurveys(20_000, 2);
    Heard heard = new Heard();
    new GeoidSolver(EARTH)
        .gravity(surveys.gravity(points))
        .monitor(heard)
        .solve(surveys.stations(surveys.places(stations), 0, 0));

    assertTrue(heard.warnings().contains(named + " can hardly"), heard::warnings);
    assertEquals(2, heard.warnings().split("can hardly").length, heard::warnings);
  }

  @Property(tries = 40, seed = "7")
  void anyMixtureWithBlundersGivesNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    SimulatedSurveys surveys = new SimulatedSurveys(20_000, random.nextInt(1000));
    boolean fewStations = random.nextBoolean();
    int few = 1 + random.nextInt(2);
    int many = 8 + random.nextInt(25);
    double error = Math.pow(10, 1 + 1.8 * random.nextDouble());
    List<Station> stations =
        surveys.stations(surveys.places(fewStations ? few : many), fewStations ? error : 0, 0);
    List<GravityPoint> gravity =
        surveys.gravity(fewStations ? many : few).stream()
            .map(p -> slip(p, fewStations ? 0 : error))
            .toList();
    Heard heard = new Heard();
    Geoid geoid =
        new GeoidSolver(EARTH)
            .gravity(gravity)
            .control(surveys.marks(random.nextInt(7), 0))
            .reject(random.nextBoolean())
            .fitTilt(random.nextBoolean())
            .maxDistance(100_000)
            .monitor(heard)
            .solve(stations);

    SurfacePoint centre = geoid.at(46, 8);
    assertTrue(Double.isFinite(centre.n()) && centre.sigma() > 0, centre::toString);
    geoid.gravity().forEach(fit -> assertTrue(Double.isFinite(fit.residual() + fit.z())));
    String said = heard.notes() + heard.warnings();
    assertFalse(said.contains("NaN") || said.contains(" 0 unflagged"), said);
  }
}
