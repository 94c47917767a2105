package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.SurfaceOfRevolution.Place;
import org.plumbline.testing.Outside;

class SurfaceOfRevolutionTest {
  /** With -E, GeodSolve uses elliptic integrals and is exact at any flattening. */
  @ParameterizedTest
  @ValueSource(doubles = {1 / 298.257223563, 0.5, -1})
  void agreesWithGeodSolveOnEllipsoids(double f) {
    double a = 6378137;
    var surface =
        new SurfaceOfRevolution(u -> u.cos().multiply(a), u -> u.sin().multiply(a * (1 - f)));
    Random random = new Random(10);
    double[][] problems = new double[40][];
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < problems.length; i++) {
      problems[i] =
          new double[] {
            random.nextDouble(-89, 89), random.nextDouble(360), random.nextDouble(-3e7, 3e7)
          };
      input.append(
          String.format(
              Locale.ROOT, "%.16f 0 %.16f %.9f%n", problems[i][0], problems[i][1], problems[i][2]));
    }
    var answers =
        Outside.pipe(input.toString(), "GeodSolve", "-E", "-u", "-p", 10, "-e", a, f)
            .succeeded()
            .out()
            .lines()
            .toList();
    for (int i = 0; i < problems.length; i++) {
      double beta = Math.atan((1 - f) * Math.tan(Math.toRadians(problems[i][0])));
      Place end = surface.trace(new Place(beta, 0, problems[i][1]), problems[i][2]);
      String[] want = answers.get(i).split(" ");
      assertEquals(
          Double.parseDouble(want[0]),
          Math.toDegrees(Math.atan(Math.tan(end.u()) / (1 - f))),
          1e-8);
      assertEquals(Double.parseDouble(want[1]), end.lon(), 1e-8);
      assertEquals(0, Math.IEEEremainder(Double.parseDouble(want[2]) - end.azi(), 360), 1e-8);
    }
  }

  /**
   * A cone unrolls into a plane, where u is the distance from the apex and the line is straight.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 170, 250})
  void isAStraightLineOnAnUnrolledCone(double azi) {
    var cone = new SurfaceOfRevolution(u -> u.multiply(0.6), u -> u.multiply(0.8));
    double x = 2 + 5 * Math.cos(Math.toRadians(azi));
    double y = 5 * Math.sin(Math.toRadians(azi));
    Place end = cone.trace(new Place(2, 10, azi), 5);
    assertEquals(Math.hypot(x, y), end.u(), 1e-11);
    assertEquals(10 + Math.toDegrees(Math.atan2(y, x)) / 0.6, end.lon(), 1e-9);
    assertEquals(azi - Math.toDegrees(Math.atan2(y, x)), end.azi(), 1e-9);
  }

  @Test
  void followsAMeridianThroughTheAxisButCannotStartThere() {
    var sphere = new SurfaceOfRevolution(u -> u.cos(), u -> u.sin());
    assertEquals(-3, sphere.trace(new Place(0, 0, 180), 3).u(), 1e-12);
    var plane = new SurfaceOfRevolution(u -> u, u -> u.multiply(0));
    assertThrows(BadInputException.class, () -> plane.trace(new Place(0, 0, 0), 1));
    var dome = new SurfaceOfRevolution(u -> u, u -> u.negate().add(1).sqrt());
    assertThrows(BadInputException.class, () -> dome.trace(new Place(2, 0, 0), 1));
  }
}
