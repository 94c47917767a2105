package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.surface.SimulatedSurveys.EARTH;
import static org.plumbline.surface.SimulatedSurveys.figure;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.testing.Heard;

/** The deflections' bias and the control's own tilt, whichever other observations there are. */
class TiltsTest {
  /** mm/km. Without a model, gravity on 80 km tells the regional slope only to some mm/km. */
  private static final double RISE = 60;

  private final SimulatedSurveys surveys = new SimulatedSurveys(40_000, 1);
  private final List<GravityPoint> gravity = surveys.gravity(200);
  private final Heard heard = new Heard();

  private GeoidSolver solver(List<ControlPoint> marks) {
    return new GeoidSolver(EARTH).gravity(gravity).control(marks).monitor(heard);
  }

  @ParameterizedTest
  @CsvSource({"0,true", "1,true", "2,true", "30,true", "0,false", "1,false", "30,false"})
  void theControlsOwnTiltIsFittedBesideAnyNumberOfStations(int count, boolean asked) {
    List<ControlPoint> marks = surveys.marks(15, RISE);
    Geoid geoid = solver(marks).fitTilt(asked).solve(surveys.stations(surveys.places(count), 0, 0));

    assertEquals("tilt", geoid.summary().get("control").get("trend"));
    double sigma = figure(geoid, "control", "sigma_rise_north_mm_per_km");
    assertTrue(sigma < RISE / 5, "sigma " + sigma);
    assertEquals(RISE, figure(geoid, "control", "rise_north_mm_per_km"), 2.5 * sigma);
    assertEquals(0, figure(geoid, "control", "rise_east_mm_per_km"), 2.5 * sigma);
    // The tilt itself is 1.4 m rms at the marks.
    assertEquals(0, figure(geoid, "cross_validation", "rms_control_m"), 0.035);
    assertTrue(heard.notes().contains("a shift and a tilt"), heard::notes);
    assertFalse(heard.warnings().contains("disagree"), heard::warnings);
  }

  @Test
  void bothTiltsAreToldApartAndNeitherStaysInTheResiduals() {
    List<ControlPoint> marks = surveys.marks(15, RISE);
    Geoid geoid = solver(marks).fitTilt(true).solve(surveys.stations(surveys.places(30), 8, -5));

    assertEquals(
        8, figure(geoid, "tilt", "xi_arcsec"), 2.5 * figure(geoid, "tilt", "sigma_xi_arcsec"));
    assertEquals(
        -5, figure(geoid, "tilt", "eta_arcsec"), 2.5 * figure(geoid, "tilt", "sigma_eta_arcsec"));
    // Their sum is known far better than either: 60 mm/km are 12.376″.
    double rise = figure(geoid, "control", "rise_north_mm_per_km") / 4.848;
    assertEquals(12.376 + 8, rise + figure(geoid, "tilt", "xi_arcsec"), 0.25);
    assertEquals(
        0, Robust.rms(geoid.stations().stream().mapToDouble(StationFit::residualXi)), 0.35);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 15})
  void aBiasOfTheDeflectionsIsNotBlamedOnSoundMarks(int count) {
    List<ControlPoint> marks = surveys.marks(count, 0);
    Geoid geoid = solver(marks).fitTilt(true).solve(surveys.stations(surveys.places(30), 8, -5));

    assertEquals("shift", geoid.summary().get("control").get("trend"));
    assertEquals(
        8, figure(geoid, "tilt", "xi_arcsec"), 2.5 * figure(geoid, "tilt", "sigma_xi_arcsec"));
  }

  /** The warning comes from a fit that holds the bias at nought, so it is found another way. */
  @ParameterizedTest
  @ValueSource(ints = {0, 4, 15})
  void theWarningOfABiasHasTheSizeThatAFitOfItFinds(int count) {
    List<ControlPoint> marks = surveys.marks(count, 0);
    List<Station> stations = surveys.stations(surveys.places(30), 12, -9);
    Geoid unasked = solver(marks).solve(stations);
    Matcher said =
        Pattern.compile("a tilt of (\\S+)\" ± (\\S+)\" in xi and (\\S+)\"")
            .matcher(heard.warnings());
    assertTrue(said.find(), heard::warnings);
    assertFalse(unasked.summary().containsKey("tilt"));

    Geoid asked = solver(marks).fitTilt(true).solve(stations);
    assertEquals(figure(asked, "tilt", "xi_arcsec"), Double.parseDouble(said.group(1)), 0.02);
    assertEquals(figure(asked, "tilt", "sigma_xi_arcsec"), Double.parseDouble(said.group(2)), 0.02);
    assertEquals(figure(asked, "tilt", "eta_arcsec"), Double.parseDouble(said.group(3)), 0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void aWrongAnchorDoesNotTiltTheControlUnasked(int count) {
    GeoidSolver solver = solver(surveys.marks(count, 0));
    List<Station> stations = surveys.stations(surveys.places(30), 0, 0);
    double right = solver.solve(stations).stations().get(0).surface().n();
    Geoid geoid = solver.anchor("S0", right + 1.3).solve(stations);
    assertEquals("shift", geoid.summary().get("control").get("trend"));
  }

  @Test
  void aTiltThatNothingDeterminesIsRefusedBeforeAnyWork() {
    Monitor idle =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            throw new AssertionError("began " + stage);
          }
        };
    GeoidSolver solver = solver(surveys.marks(2, 0)).fitTilt(true).monitor(idle);
    var refusal = assertThrows(BadInputException.class, () -> solver.solve(List.of()));
    assertTrue(refusal.getMessage().contains("3 control points"), refusal::getMessage);
  }

  @Test
  void theSummaryHasThePriorsThatWereUsedAndNoOthers() {
    Map<String, Object> priors = solver(List.of()).solve(List.of()).summary().get("priors");
    assertEquals(1.0, priors.get("gravity_bias_mgal"));
    assertEquals(1.0, priors.get("gravity_noise_mgal"));
    assertFalse(priors.containsKey("deflection_noise_arcsec"));
    assertFalse(priors.containsKey("satellite_depth_km"));

    List<Station> stations = surveys.stations(surveys.places(12), 0, 0);
    priors = new GeoidSolver(EARTH).anchor("S0", 1).solve(stations).summary().get("priors");
    assertEquals(0.5, priors.get("deflection_noise_arcsec"));
    assertFalse(priors.containsKey("control_noise_m"));
  }
}
