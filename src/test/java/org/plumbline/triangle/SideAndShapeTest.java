package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Ellipsoid.WGS84;
import static org.plumbline.triangle.TriangleSolverTest.solve;

import java.util.List;
import java.util.Optional;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.triangle.Solution.Corner;

/** Mirror images, and triangles without an azimuth. */
class SideAndShapeTest {
  private final TriangleSolver solver = new TriangleSolver(WGS84, 1);

  /** GeographicLib counts an area as positive when its corners run anticlockwise. */
  private static Side side(List<Corner> corners) {
    PolygonArea polygon = new PolygonArea(WGS84.geodesic(), false);
    corners.forEach(corner -> polygon.AddPoint(corner.lat(), corner.lon()));
    return polygon.Compute(false, true).area > 0 ? Side.LEFT : Side.RIGHT;
  }

  @ParameterizedTest
  @ValueSource(strings = {"angle1 angle2", "s13 s23", "angle1 angle2 angle3 s13"})
  void theSideChoosesBetweenMirrorImages(String observed) {
    SurveyedTriangles survey = new SurveyedTriangles(1);
    for (int n = 0; n < 12; n++) {
      Truth truth = survey.draw();
      List<Given> givens = survey.observe(truth, "lat1 lon1 lat2 lon2 " + observed, 0);
      for (Side side : Side.values()) {
        List<Solution> kept = solver.solve(Kind.GENERAL, givens, side).solutions();
        assertEquals(1, kept.size());
        assertEquals(Optional.of(side), kept.get(0).side());
        assertEquals(side == side(truth.corners()), truth.distance(kept.get(0)) < 1e-3);
      }
    }
  }

  @Test
  void aMisfitIsOneOnEitherSide() {
    SurveyedTriangles survey = new SurveyedTriangles(5);
    for (int n = 0; n < 4; n++) {
      List<Given> givens =
          survey.observe(survey.draw(), "lat1 lon1 lat2 lon2 angle1 angle2 angle3 s13", 1000);
      for (Side side : Side.values()) {
        assertEquals(Status.MISFIT, solver.solve(Kind.GENERAL, givens, side).status());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POLAR, lat1=10 lat2=20 s12=2000000",
    "RIGHT, lat1=10 lat2=20 s12=2000000",
    "RIGHT, lat1=10 lat2=-5 s12=2000000",
    "RIGHT, lat1=60 lat2=70 lon1=10 lon2=130"
  })
  void thePoleAndTheFootHaveSidesToo(Kind kind, String elements) {
    List<Solution> solutions = solve(WGS84, kind, elements).solutions();
    assertTrue(solutions.size() > 0);
    solutions.forEach(s -> assertEquals(Optional.of(side(s.corners())), s.side()));
    assertEquals(
        Optional.empty(), solve(WGS84, kind, "lat1=10 lat2=20 dlon12=0").solutions().get(0).side());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat1 s12 s13 s23",
        "lat2 lon2 s12 angle1 s13",
        "lat3 s12 angle1 angle2 angle3",
        "lat1 s12 s13 s23 angle1 angle2 angle3"
      })
  void aShapeIsThatOfTheTriangleHoweverItLay(String names) {
    SurveyedTriangles survey = new SurveyedTriangles(2);
    for (int n = 0; n < 10; n++) {
      Truth truth = survey.draw();
      Answer answer = solver.solve(Kind.GENERAL, survey.observe(truth, names, 0));
      assertEquals(new Answer(Status.OK, answer.solutions().subList(0, 1)), answer);
      for (Element element : Element.values()) {
        double value = answer.solutions().get(0).get(element);
        if (element.family().isIntrinsic() || names.contains(element.label())) {
          assertEquals(truth.of(element), value, element.family().isLength() ? 1e-3 : 3e-7);
        } else {
          assertTrue(Double.isNaN(value), element.label());
        }
      }
    }
  }

  @Test
  void theAmbiguousCaseHasTwoShapes() {
    Answer answer = solve(WGS84, Kind.GENERAL, "lat1=45 s12=40 s23=30 angle1=35");
    double acute = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(35)) * 40 / 30));
    assertEquals(2, answer.solutions().size());
    assertEquals(180 - acute, answer.solutions().get(0).get(Element.ANGLE3), 1e-7);
    assertEquals(acute, answer.solutions().get(1).get(Element.ANGLE3), 1e-7);
  }

  @Test
  void aLargeShapeSaysHowFarItsOrientationMatters() {
    Truth truth =
        new Truth(
            WGS84.geodesic(), List.of(new Corner(35, 0), new Corner(60, -15), new Corner(58, 25)));
    SurveyedTriangles survey = new SurveyedTriangles(3);
    Answer open = solver.solve(Kind.GENERAL, survey.observe(truth, "lat1 s12 s13 s23", 0));
    assertEquals(Status.WEAK, open.status());
    double error =
        3600 * Math.abs(truth.minus(Element.ANGLE2, open.solutions().get(0).get(Element.ANGLE2)));
    assertEquals(1, error / open.warnings().get(0).size(), 0.3);

    // With one element more, the flattening tells the orientation.
    Answer told = solver.solve(Kind.GENERAL, survey.observe(truth, "lat1 s12 s13 s23 angle1", 0));
    assertTrue(told.solutions().stream().anyMatch(solution -> truth.distance(solution) < 0.01));
  }

  @Test
  void faultlessElementsOfAMiddlingShapeAreNoMisfit() {
    Truth truth =
        new Truth(
            WGS84.geodesic(), List.of(new Corner(40, 0), new Corner(53, -9), new Corner(54, 10)));
    List<Given> givens =
        new SurveyedTriangles(4).observe(truth, "lat1 s12 s13 s23 angle1 angle2 angle3", 0);
    assertTrue(solver.solve(Kind.GENERAL, givens).solutions().get(0).sigma0().orElseThrow() < 1);
  }
}
