package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Ellipsoid.WGS84;
import static org.plumbline.triangle.TriangleSolverTest.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.triangle.Element.Family;

/** What is said of missing elements, weak solutions and the ordinary mistakes. */
class RemarksTest {
  private static final String OBSERVED = "lat1 lon1 lat2 lon2 azi13 angle2 angle3 s13 s23";

  private final TriangleSolver solver = new TriangleSolver(WGS84, 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GENERAL | s12=300 s23=400 s13=500 | INSUFFICIENT | add 2 more, such as lat1 and azi12
          GENERAL | s12=3 s23=4 s13=5 angle2=90 angle1=53.13 | INSUFFICIENT | add lat1, lat2 or lat3
          POLAR | lat1=10 lon1=3 lat2=20 | INSUFFICIENT | add s12, azi12, azi21 or lon2
          GENERAL | lat1=10 azi12=20 azi13=70 angle1=50 s12=9 | DEPENDENT | angle1 follows from azi12 and azi13
          RIGHT | lat1=10 foot12=11 merid12=110600 | DEPENDENT | merid12 follows from lat1 and foot12
          POLAR | lat1=40 dlon12=0 azi12=0 | DEPENDENT | along a meridian
          GENERAL | lat1=10 s12=300 s23=400 s13=701 | IMPOSSIBLE | s13 exceeds the other two together (by 1)
          GENERAL | lat1=10 angle1=60 angle2=60 angle3=59.99 | IMPOSSIBLE | fall short of 180°
          POLAR | lat1=10 lat2=-11 s12=200000 | IMPOSSIBLE | lat2 has the other sign
          POLAR | lat1=10 azi12=80 dlon12=-5 | IMPOSSIBLE | dlon12 has the other sign
          POLAR | lat1=10 lat2=-10 dlon12=179.9 | WEAK | nearly antipodal
          POLAR | lat1=0 lat2=10 s12=1105854.833 | WEAK | just outside what is possible
          GENERAL | lat1=9 azi12=5 angle1=60 angle2=60 angle3=60.00001 | WEAK | fixes the size: add s12, s23 or s13
          GENERAL | lat1=9 azi12=5 s12=1000 angle1=0.01 angle2=179.98 | OK | nearly flat
          GENERAL | lat1=9 azi12=5 s12=32000 angle1=100 angle2=85 | OK | vertex 3 diverge
          GENERAL | lat2=9 azi23=5 s23=32000 angle2=100 angle3=85 | OK | vertex 1 diverge
          GENERAL | lat1=9 s12=32000 angle1=100 angle2=79.9 | WEAK | almost parallel
          GENERAL | lat1=9 azi12=5 angle1=70 angle2=60 angle3=70 | OK | sum to 200, as in gon
          GENERAL | lat1=33.4 lat2=-33.2 lon1=7 lon2=7.2 angle1=60 angle2=50 | OK | lat1 or lat2 may have lost its sign
          """)
  void namesTheReason(Kind kind, String elements, Status status, String phrase) {
    Answer answer = solve(WGS84, kind, elements);
    assertEquals(status, answer.status());
    assertTrue(Remark.text(answer.warnings()).contains(phrase), Remark.text(answer.warnings()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lat1 lon1 lat2 lon2 angle1", "lat3 s12 azi13 angle3", "s12 s13 s23 azi12"})
  void eachElementThatIsProposedCompletesTheTriangle(String names) {
    SurveyedTriangles survey = new SurveyedTriangles(1);
    Truth truth = survey.draw();
    String text =
        Remark.text(solver.solve(Kind.GENERAL, survey.observe(truth, names, 0)).warnings());
    String[] proposed = text.substring(text.indexOf("add ") + 4).split(", | or ", -1);
    assertTrue(proposed.length >= 3, text);
    for (String name : proposed) {
      Answer answer = solver.solve(Kind.GENERAL, survey.observe(truth, names + " " + name, 0));
      assertTrue(
          answer.solutions().stream()
              .anyMatch(s -> Math.abs(truth.minus(Element.S23, s.get(Element.S23))) < 1e-3),
          name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        OBSERVED,
        "lat1 lon1 lat2 lon2 angle1 angle2",
        "lat1 lon1 lat2 lon2 azi13 azi23",
        "lat1 s12 angle1 angle2 angle3"
      })
  void cleanSurveysGetNoWarning(String names) {
    SurveyedTriangles survey = new SurveyedTriangles(2);
    for (int n = 0; n < 20; n++) {
      Answer answer = solver.solve(Kind.GENERAL, survey.observe(survey.draw(), names, 1));
      assertEquals(List.of(), answer.warnings());
    }
  }

  @Test
  void eachPlantedMistakeIsNamed() {
    Map<String, UnaryOperator<Given>> mistakes =
        Map.of(
            "the angles are in gon", g -> isDirection(g) ? scaled(g, 1 / 0.9) : g,
            "coordinates are all in gon",
                g -> g.element().family().isLength() ? g : scaled(g, 1 / 0.9),
            "lengths are in feet", g -> g.element().family().isLength() ? scaled(g, 1 / 0.3048) : g,
            "lat2 has the other sign", g -> g.element() == Element.LAT2 ? scaled(g, -1) : g,
            "lon1 has the other sign", g -> g.element() == Element.LON1 ? scaled(g, -1) : g,
            "azi31 is the azimuth at the other end", g -> renamed(g, Element.AZI13, Element.AZI31),
            "s23 and s13 are swapped", g -> renamed(g, Element.S13, Element.S23),
            "vertices 1 and 2 are swapped",
                g -> renamed(renamed(g, Element.LAT1, Element.LAT2), Element.LON1, Element.LON2),
            "s23 is left out", g -> g.element() == Element.S23 ? scaled(g, 1.01) : g);
    SurveyedTriangles survey = new SurveyedTriangles(3);
    for (int n = 0; n < 4; n++) {
      List<Given> clean = survey.observe(survey.draw(), OBSERVED, 1);
      mistakes.forEach(
          (words, mistake) -> {
            List<Given> givens = new ArrayList<>(clean);
            givens.replaceAll(mistake);
            String text = Remark.text(solver.solve(Kind.GENERAL, givens).warnings());
            assertTrue(text.contains(words), words + ": " + text + givens);
            assertFalse(text.contains(" gon") && !words.contains("gon"), text);
          });
    }
  }

  private static boolean isDirection(Given given) {
    return given.element().family() == Family.AZI || given.element().family() == Family.ANGLE;
  }

  private static Given scaled(Given given, double factor) {
    return new Given(given.element(), given.value() * factor);
  }

  private static Given renamed(Given given, Element a, Element b) {
    Element element = given.element();
    return new Given(element == a ? b : element == b ? a : element, given.value());
  }
}
