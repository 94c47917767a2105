package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Solution.Corner;

class TriangleSolverTest {
  private static final Ellipsoid EARTH = Ellipsoid.WGS84;

  /** Its lengths are degrees of arc. */
  private static final Ellipsoid SPHERE = new Ellipsoid(180 / Math.PI, 0);

  static Answer solve(Ellipsoid ellipsoid, Kind kind, String elements) {
    List<Given> givens = new ArrayList<>();
    for (String word : elements.split(" ")) {
      String[] parts = word.split("[=±]");
      givens.add(
          new Given(
              Element.valueOf(parts[0].toUpperCase(Locale.ROOT)),
              Double.parseDouble(parts[1]),
              parts.length > 2
                  ? OptionalDouble.of(Double.parseDouble(parts[2]))
                  : OptionalDouble.empty()));
    }
    return new TriangleSolver(ellipsoid).solve(kind, givens);
  }

  @ParameterizedTest
  @CsvSource({
    "POLAR, lat1=10 lat2=20, INSUFFICIENT, 0",
    "GENERAL, lat1=10 lon1=5 s12=1000 azi12=20 s13=900, INSUFFICIENT, 0",
    "GENERAL, lat1=10 lat2=20 dlon12=5 s12=1200000 lat3=5, DEPENDENT, 0",
    "GENERAL, lat1=10 lat2=20 lon1=0 lon2=5 dlon12=5 lat3=5, DEPENDENT, 0",
    "GENERAL, lat1=10 azi12=20 azi13=70 angle1=50 s12=1000, DEPENDENT, 0",
    "POLAR, lat1=0 lat2=0 azi12=90, DEPENDENT, 0",
    "POLAR, lat1=40 dlon12=0 azi12=0, DEPENDENT, 0",
    "POLAR, s12=500 azi12=0 azi21=180, DEPENDENT, 0",
    "POLAR, lat1=10 lat2=20 s12=1000000, IMPOSSIBLE, 0",
    "POLAR, lat1=10 lat2=60 azi12=80, IMPOSSIBLE, 0",
    "POLAR, lat1=10 azi12=80 s12=25000000, IMPOSSIBLE, 0",
    "POLAR, lat1=0 azi12=90 s12=20000000, IMPOSSIBLE, 0",
    "POLAR, lat1=10 azi12=80 dlon12=-5, IMPOSSIBLE, 0",
    "POLAR, lat1=10 lat2=10 dlon12=0, IMPOSSIBLE, 0",
    "GENERAL, lat1=10 azi12=20 s12=300 s23=400 s13=701, IMPOSSIBLE, 0",
    "GENERAL, lat1=10 azi12=20 angle1=50 angle2=60 angle3=69, IMPOSSIBLE, 0",
    "GENERAL, lat1=10 azi12=20 s12=300 s23=400 s13=500, OK, 2",
    "GENERAL, lat1=10 azi12=20 angle1=50 angle2=60 angle3=71, OK, 2",
    "POLAR, lat1=10 lat2=20 s12=2000000, OK, 2",
    "POLAR, lat1=10 lat2=20 azi12=40, OK, 2",
    "POLAR, lat1=10 lat2=-10 dlon12=179.9, WEAK, 1",
    "POLAR, lat1=90 lat2=20 dlon12=40, OK, 1",
    "POLAR, lat1=-90 s12=1000 dlon12=40, OK, 1",
    "POLAR, lat1=10 azi12=0 s12=1000, OK, 1",
    "POLAR, lat1=0 azi12=90 s12=1000, OK, 1",
    "RIGHT, lat1=10 merid12=3000 perp12=0, OK, 1",
    "RIGHT, lat1=10 merid12=0 perp12=-4000, OK, 1",
    "GENERAL, lat1=90 lat2=80 lat3=70 dlon12=10 s23=1500000, OK, 2",
    "GENERAL, lat1=10 azi12=20 s12=300 s23=400 s13=500 angle2=80, MISFIT, 2",
  })
  void tellsTheCasesApart(Kind kind, String elements, Status status, int count) {
    Answer answer = solve(EARTH, kind, elements);
    assertEquals(status, answer.status());
    assertEquals(count, answer.solutions().size());
  }

  @Test
  void aDoubleRootIsOneWeakSolutionEvenIfTheDataFallJustShort() {
    double meridian = EARTH.geodesic().Inverse(10, 0, 20, 0).s12;
    for (double length : new double[] {meridian, meridian - 1e-4}) {
      Answer answer = solve(EARTH, Kind.POLAR, "lat1=10 lat2=20 s12=" + length);
      assertEquals(Status.WEAK, answer.status());
      assertEquals(1, answer.solutions().size());
      assertEquals(0, answer.solutions().get(0).get(Element.DLON12), 1e-2);
    }
  }

  @Test
  void thunesOpenCasesAreDependentOnASphereAndWeakOnTheEllipsoid() {
    assertEquals(Status.DEPENDENT, solve(SPHERE, Kind.RIGHT, "azi12=30 s12=20 psi12=61").status());
    List<Element> open = List.of(Element.AZI12, Element.S12, Element.PSI12);
    for (double size : new double[] {20, 0.2}) {
      Truth truth =
          new Truth(EARTH.geodesic(), List.of(new Corner(30, 0), new Corner(30 + size, size)));
      Answer answer = new TriangleSolver(EARTH).solve(Kind.RIGHT, RoundTrip.givens(truth, open));
      assertEquals(size > 1 ? Status.OK : Status.WEAK, answer.status());
      assertTrue(answer.solutions().stream().allMatch(solution -> solution.condition() > 1000));
    }
  }

  @Test
  void theAmbiguousCaseHasNapiersSolutionsAndTheirMirrorImages() {
    Answer answer = solve(SPHERE, Kind.GENERAL, "lat1=5 azi12=20 s12=40 s23=30 angle1=35");
    double sine = sin(35) * sin(40) / sin(30);
    double acute = Math.toDegrees(Math.asin(sine));
    List<Double> angles =
        answer.solutions().stream().map(s -> s.get(Element.ANGLE3)).sorted().toList();
    assertEquals(4, angles.size());
    for (int n = 0; n < 4; n++) {
      assertEquals(n < 2 ? acute : 180 - acute, angles.get(n), 1e-11);
    }
    for (Solution solution : answer.solutions()) {
      double girard = Math.toRadians(solution.excessArcsec() / 3600) * SPHERE.a() * SPHERE.a();
      assertEquals(girard, solution.area(), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GENERAL, lat1=90 lon1=0 lat2=0 lon2=170 lat3=0 lon3=-100",
    "GENERAL, lat1=0 lat2=0 lat3=-90 dlon23=10 dlon13=-80",
    "POLAR, lat1=0 lat2=0 dlon12=-90",
  })
  void anOctantIsAnEighthOfTheEllipsoid(Kind kind, String elements) {
    Solution octant = solve(EARTH, kind, elements).solutions().get(0);
    assertEquals(Status.OK, octant.status());
    assertEquals(510065621724088.4 / 8, octant.area(), 1);
    assertEquals(90 * 3600, octant.excessArcsec(), 1e-6);
  }

  @Test
  void aRightTriangleHasItsFootAsThirdCornerAlsoBeyondThePole() {
    Solution solution =
        solve(SPHERE, Kind.RIGHT, "lat1=60 lat2=70 lon1=10 lon2=130").solutions().get(0);
    double foot = Math.toDegrees(Math.atan(Math.tan(Math.toRadians(70)) / 0.5));
    assertEquals(180 - foot, solution.get(Element.FOOT12), 1e-12);
    assertEquals(120 - foot, solution.get(Element.MERID12), 1e-12);
    assertEquals(foot, solution.corners().get(2).lat(), 1e-12);
    assertEquals(-170, solution.corners().get(2).lon(), 1e-12);
    double excess = solution.get(Element.AZI12) + solution.get(Element.PSI12) - 90;
    assertEquals(excess * 3600, solution.excessArcsec(), 1e-7);
  }

  @Test
  void anyOneLongitudePlacesTheTriangle() {
    Solution solution =
        solve(EARTH, Kind.POLAR, "lat1=10 azi12=80 s12=900000 lon2=-178").solutions().get(0);
    double dlon = EARTH.geodesic().Direct(10, 0, 80, 900000).lon2;
    assertEquals(182 - dlon, solution.get(Element.LON1), 1e-12);
  }

  @Test
  void aMisclosureOfTheAnglesIsSharedByTheirVariances() {
    // The triangle's excess is 0.00003″, and the angles add up to 180°00′18″.
    String rest = "lat1=47 azi12=0 s12=120 ";
    Solution equal =
        solve(EARTH, Kind.GENERAL, rest + "angle1=60.005 angle2=60 angle3=60").solutions().get(0);
    assertEquals(Status.OK, equal.status());
    for (Element angle : List.of(Element.ANGLE1, Element.ANGLE2, Element.ANGLE3)) {
      assertEquals(-6, 3600 * equal.residuals().get(angle), 1e-4);
      assertEquals(Math.sqrt(108 * 2 / 3.0), 3600 * equal.standardErrors().get(angle), 1e-3);
    }
    Solution weighted =
        solve(EARTH, Kind.GENERAL, rest + "angle1=60.005±0.002 angle2=60±0.001 angle3=60±0.001")
            .solutions()
            .get(0);
    assertEquals(-12, 3600 * weighted.residuals().get(Element.ANGLE1), 1e-4);
    assertEquals(-3, 3600 * weighted.residuals().get(Element.ANGLE2), 1e-4);
    assertEquals(0.002 / Math.sqrt(3), weighted.standardErrors().get(Element.ANGLE1), 1e-9);
    assertEquals(5 / Math.sqrt(6), weighted.sigma0().orElseThrow(), 1e-4);
  }

  @Test
  void standardErrorsMatchTheScatterOfNoisySolutions() {
    Truth truth =
        new Truth(
            EARTH.geodesic(),
            List.of(new Corner(-35, 179.8), new Corner(-34.5, -179.6), new Corner(-35.4, -179.5)));
    Random random = new Random(5);
    TriangleSolver solver = new TriangleSolver(EARTH, 1);
    Element[] watched = {Element.LAT3, Element.LON1, Element.PERP23, Element.PSI31, Element.S12};
    double[] squares = new double[watched.length + 1];
    int trials = 200;
    for (int n = 0; n < trials; n++) {
      List<Given> givens = new ArrayList<>();
      for (String name : "LAT1 LON1 LAT2 LON2 AZI13 S12 S23 S13 ANGLE1 ANGLE3".split(" ")) {
        Element element = Element.valueOf(name);
        double sigma = element.family().isLength() ? 0.2 : name.startsWith("L") ? 3e-6 : 3e-4;
        double value = truth.of(element) + sigma * random.nextGaussian();
        givens.add(new Given(element, value, OptionalDouble.of(sigma)));
      }
      List<Solution> solutions = solver.solve(Kind.GENERAL, givens).solutions();
      assertEquals(1, solutions.size());
      Solution best = solutions.get(0);
      for (int k = 0; k < watched.length; k++) {
        double error = truth.minus(watched[k], best.get(watched[k]));
        squares[k] += Math.pow(error / best.standardErrors().get(watched[k]), 2);
      }
      squares[watched.length] += Math.pow(best.sigma0().orElseThrow(), 2);
    }
    for (double sum : squares) {
      assertEquals(1, Math.sqrt(sum / trials), 0.15);
    }
  }

  @Test
  void redundantElementsWithoutErrorGiveTheTriangleBack() {
    RoundTrip trip = new RoundTrip(EARTH, 6);
    for (int n = 0; n < 60; n++) {
      trip.run(Kind.GENERAL, trip.independent(6 + n % 10));
    }
    assertEquals(List.of(), trip.wrong);
    assertEquals(List.of(), trip.missed);
  }

  @Test
  void aRightTriangleBetweenAntipodesHasNoArea() {
    Solution solution = solve(EARTH, Kind.RIGHT, "lat1=30 lat2=-30 dlon12=180").solutions().get(0);
    assertEquals(Status.WEAK, solution.status());
    assertEquals(0, solution.area());
  }

  @Test
  void refusesWhatIsNoElementOfTheTriangle() {
    assertThrows(BadInputException.class, () -> solve(EARTH, Kind.POLAR, "lat1=1 lat2=2 lat3=3"));
    assertThrows(BadInputException.class, () -> solve(EARTH, Kind.POLAR, "lat1=1 lat1=2 s12=3"));
    assertThrows(BadInputException.class, () -> new Given(Element.S12, 0));
    assertThrows(BadInputException.class, () -> new Given(Element.ANGLE1, 181));
    assertThrows(BadInputException.class, () -> new Given(Element.LAT1, Double.NaN));
    assertThrows(BadInputException.class, () -> new Given(Element.LAT1, 1, OptionalDouble.of(0)));
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
