package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Segment.Status;
import org.plumbline.testing.Outside;

/** Rhumb lines against RhumbSolve, Planimeter and closed forms. */
class RhumbsTest {
  private static final double A = 6378137;
  private static final double MICROMETRE = 1e-6;
  private static final Rhumbs EARTH = new Rhumbs(Ellipsoid.WGS84);
  private static final Rhumbs SPHERE = new Rhumbs(new Ellipsoid(A, 0));

  @ParameterizedTest
  @ValueSource(doubles = {1 / 298.257223563, 0, 0.1, -1 / 200.0})
  void theInverseProblemAgreesWithRhumbSolve(double f) {
    Random random = new Random(1);
    List<double[]> problems = new ArrayList<>();
    while (problems.size() < 2000 * Globe.SCALE) {
      Coordinate from = Globe.awkward(random);
      Coordinate to = Globe.awkward(random);
      double lat2 = random.nextInt(3) == 0 ? from.y + hair(random) : to.y;
      if (Math.abs(from.y) < 90 && Math.abs(lat2) < 90) {
        problems.add(new double[] {from.y, from.x, lat2, to.x});
      }
    }
    List<double[]> answers = rhumbSolve(problems, f, "-i");
    Rhumbs rhumbs = new Rhumbs(new Ellipsoid(A, f));
    for (int i = 0; i < problems.size(); i++) {
      double[] p = problems.get(i);
      Segment line = rhumbs.inverse(p[0], p[1], p[2], p[3]);
      assertEquals(answers.get(i)[1], line.s12(), MICROMETRE, line::toString);
      if (line.status() == Status.OK) {
        double turn = Math.IEEEremainder(answers.get(i)[0] - line.azi12(), 360);
        assertEquals(0, Math.toRadians(turn) * line.s12(), MICROMETRE, line::toString);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1 / 298.257223563, 0, 0.1, -1 / 200.0})
  void theDirectProblemAgreesWithRhumbSolve(double f) {
    Random random = new Random(2);
    Ellipsoid body = new Ellipsoid(A, f);
    List<double[]> problems = new ArrayList<>();
    while (problems.size() < 2000 * Globe.SCALE) {
      Coordinate from = Globe.awkward(random);
      double azimuth =
          random.nextBoolean() ? random.nextDouble(360) : 90 * random.nextInt(4) + hair(random);
      // Up to a few turns round the axis. Beyond, the last bit of the latitude is over 1 µm.
      double most = Math.min(2e7, 10 * body.parallelRadius(from.y));
      if (Math.abs(from.y) < 90) {
        problems.add(new double[] {from.y, from.x, azimuth, most * random.nextDouble()});
      }
    }
    List<double[]> answers = rhumbSolve(problems, f);
    Rhumbs rhumbs = new Rhumbs(body);
    int refused = 0;
    for (int i = 0; i < problems.size(); i++) {
      double[] p = problems.get(i);
      double[] end = answers.get(i);
      if (p[3] < MICROMETRE) {
        continue;
      } else if (Double.isNaN(end[1])) {
        assertThrows(BadInputException.class, () -> rhumbs.direct(p[0], p[1], p[2], p[3]));
        refused++;
        continue;
      }
      Segment line = rhumbs.direct(p[0], p[1], p[2], p[3]);
      double miss = body.geodesic().Inverse(end[0], end[1], line.lat2(), line.lon2()).s12;
      assertEquals(0, miss, MICROMETRE, line::toString);
    }
    assertTrue(refused > 100 && refused < problems.size() / 2, "past a pole: " + refused);
  }

  @Test
  void aLineToAPoleIsAMeridian() {
    Segment line = SPHERE.inverse(90, 10, 30, 100);
    assertEquals(A * Math.PI / 3, line.s12(), 1e-8);
    assertEquals(180, line.azi12());
    assertEquals(Globe.wkt("MULTILINESTRING ((100 90, 100 30))"), drawing(SPHERE, 10).line(line));
    assertEquals(90, SPHERE.direct(30, 5, 0, A * Math.PI / 3).lat2(), 1e-13);
    assertEquals(30, SPHERE.direct(90, 5, 180, A * Math.PI / 3).lat2(), 1e-13);
    assertThrows(BadInputException.class, () -> SPHERE.direct(90, 5, 135, 1000));
  }

  @Test
  void caveatsAreNamed() {
    assertEquals(Status.NOT_UNIQUE, EARTH.inverse(10, -30, 20, 150).status());
    assertEquals(Status.NOT_UNIQUE, EARTH.inverse(90, 0, -90, 0).status());
    assertEquals(Status.ZERO_LENGTH, EARTH.inverse(90, 0, 90, 50).status());
    assertEquals(Status.ZERO_LENGTH, EARTH.inverse(5, 180, 5, -180).status());
    assertEquals(Status.NOT_SHORTEST, EARTH.direct(60, 0, 90, 1.1e7).status());
  }

  /** On Mercator's map of a sphere the line is straight, and the scale is sec φ. */
  @Test
  void aDrawnLineKeepsTheTolerance() {
    Random random = new Random(3);
    for (int i = 0; i < 150 * Globe.SCALE; i++) {
      Coordinate from = Globe.anywhere(random);
      double lat2 = i % 3 == 0 ? 90 - Math.pow(10, random.nextDouble(-6, 0)) : -from.y * i % 89;
      Segment line = SPHERE.inverse(from.y, from.x, lat2, random.nextDouble(-180, 180));
      double tolerance = Math.pow(10, random.nextDouble(0, 4));
      Coordinate[] points =
          new Drawing(SPHERE, Spacing.tolerance(tolerance), Antimeridian.UNROLL)
              .line(line)
              .getCoordinates();
      double azimuth = Math.toRadians(line.azi12());
      for (int k = 1; k < points.length; k++) {
        double lat = (points[k - 1].y + points[k].y) / 2;
        double east = Math.toRadians((points[k - 1].x + points[k].x) / 2 - from.x);
        double off = east * Math.cos(azimuth) - (psi(lat) - psi(from.y)) * Math.sin(azimuth);
        assertEquals(0, off * A * Math.cos(Math.toRadians(lat)), tolerance, line::toString);
      }
    }
  }

  @Test
  void aLineIsCutWhereItCrosses180EachTimeRound() {
    Segment line = SPHERE.direct(70, 0, 88, 4e7);
    Geometry drawn = drawing(SPHERE, 10).line(line);
    double turns = (psi(line.lat2()) - psi(70)) * Math.tan(Math.toRadians(88)) / (2 * Math.PI);
    assertEquals(Math.round(turns) + 1, drawn.getNumGeometries());
    Coordinate cut = drawn.getGeometryN(1).getCoordinates()[0];
    assertEquals(-180, cut.x);
    assertEquals(Math.PI / Math.tan(Math.toRadians(88)), psi(cut.y) - psi(70), 1e-12);
  }

  @Test
  void aBoxOfParallelsAndACapHaveTheirClosedForms() {
    Geometry box = Globe.wkt("POLYGON ((170 0, -160 0, -160 30, 170 30, 170 0))");
    assertEquals(A * A * Math.PI / 12, Measure.of(SPHERE, box).area(), 0.1);
    assertEquals(30 * 30, drawing(SPHERE, 1000).draw(box).getArea(), 1e-9);
    Geometry cap = Globe.wkt("POLYGON ((0 -30, 120 -30, -120 -30, 0 -30))");
    assertEquals(Measure.Status.OK, Measure.of(SPHERE, cap).status());
    assertEquals(A * A * Math.PI, Measure.of(SPHERE, cap).area(), 0.1);
    assertEquals(360 * 60, drawing(SPHERE, 1000).draw(cap).getArea(), 1e-9);
    Geometry octant = Globe.wkt("POLYGON ((0 0, 90 0, 33 90, 0 0))");
    assertEquals(A * A * Math.PI / 2, Measure.of(SPHERE, octant).area(), 0.1);
  }

  @Test
  void areasAgreeWithPlanimeter() {
    Random random = new Random(4);
    List<double[]> lines = new ArrayList<>();
    List<Geometry> polygons = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Coordinate[] ring = new Coordinate[4];
      for (int k = 0; k < 3; k++) {
        ring[k] = Globe.anywhere(random);
        lines.add(new double[] {ring[k].y, ring[k].x});
      }
      ring[3] = ring[0];
      lines.add(new double[0]);
      polygons.add(new GeometryFactory().createPolygon(ring));
    }
    List<double[]> answers = solve(lines, "Planimeter", "-R", "-p", 8);
    for (int i = 0; i < polygons.size(); i++) {
      Measure size = Measure.of(EARTH, polygons.get(i));
      assertEquals(answers.get(i)[1], size.length(), MICROMETRE);
      assertEquals(Math.abs(answers.get(i)[2]), size.area(), 1);
    }
  }

  private static Drawing drawing(Rhumbs rhumbs, double tolerance) {
    return new Drawing(rhumbs, Spacing.tolerance(tolerance), Antimeridian.CUT);
  }

  private static double psi(double lat) {
    return -Math.log(Math.tan(Math.toRadians(90 - lat) / 2));
  }

  private static double hair(Random random) {
    return random.nextInt(-1, 2) * Math.pow(10, random.nextDouble(-14, 0));
  }

  /** On a prolate body, version 2.1 is metres out unless it is asked for its series. */
  private static List<double[]> rhumbSolve(List<double[]> problems, double f, String... flags) {
    List<Object> options = new ArrayList<>(List.of("-e", A, f, "-p", 10));
    options.addAll(List.of(flags));
    options.addAll(f < 0 ? List.of("-s") : List.of());
    return solve(problems, "RhumbSolve", options.toArray());
  }

  /** The numbers go without an exponent, whose letter the programs would read as east. */
  private static List<double[]> solve(List<double[]> rows, String program, Object... options) {
    StringBuilder input = new StringBuilder();
    for (double[] row : rows) {
      input.append(
          Arrays.stream(row)
              .mapToObj(value -> new BigDecimal(value).toPlainString())
              .collect(Collectors.joining(" ", "", "\n")));
    }
    return Outside.pipe(input.toString(), program, options)
        .succeeded()
        .out()
        .lines()
        .map(line -> line.replace("nan", "NaN").split(" +"))
        .map(words -> Arrays.stream(words).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
