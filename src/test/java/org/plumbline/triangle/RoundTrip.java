package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Solution.Corner;

/** Draws triangles, solves them from some of their elements, and counts what comes back. */
final class RoundTrip {
  private static final double SHORTEST = 100;
  private static final double LONGEST = 9e6;
  private static final double MILLIMETRE = 1e-3;

  /** GeographicLib's stated accuracy of 15 nm, once for the data and once for the solution. */
  private static final double ROUNDING = 3e-8;

  /**
   * Differences cannot measure a greater condition, so there a solution need only be called weak.
   */
  private static final double HOPELESS = 1e7;

  private final Geodesic earth;
  private final TriangleSolver solver;
  private final Random random;
  private final Map<Element, double[]> ordinary = new EnumMap<>(Element.class);

  int trials;
  int toMillimetre;
  int toConditioning;
  int solutions;
  final List<String> missed = new ArrayList<>();
  final List<String> wrong = new ArrayList<>();

  RoundTrip(Ellipsoid ellipsoid, long seed) {
    earth = new Geodesic(ellipsoid.a(), ellipsoid.f());
    // The shortest search must pass as well, and a longer one begins with it.
    solver = new TriangleSolver(ellipsoid, 1);
    random = new Random(seed);
  }

  double share() {
    return (toMillimetre + toConditioning) / (double) trials;
  }

  /**
   * Vertex 1 is uniform on the globe and the azimuths are uniform. Side 12 is uniform in its
   * logarithm; so is side 13 in a quarter of the draws, which makes needles, and in the others it
   * is within a factor of 3 of side 12. The vertices are then shuffled.
   */
  Truth draw(Kind kind) {
    while (true) {
      double lat = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
      Corner first = new Corner(lat, random.nextDouble(-180, 180));
      double s12 = length();
      List<Corner> corners = new ArrayList<>(List.of(first, away(first, s12)));
      if (kind == Kind.GENERAL) {
        double s13 =
            random.nextInt(4) == 0 ? length() : s12 * Math.pow(3, random.nextDouble(-1, 1));
        corners.add(away(first, s13));
        double s23 = new Truth(earth, corners).of(Element.S23);
        if (Math.min(s13, s23) < SHORTEST || Math.max(s13, s23) > LONGEST) {
          continue;
        }
      }
      Collections.shuffle(corners, random);
      double west = corners.get(0).lon();
      return new Truth(
          earth,
          corners.stream()
              .map(c -> new Corner(c.lat(), Math.IEEEremainder(c.lon() - west, 360)))
              .toList());
    }
  }

  /** Random elements other than longitudes, drawn again until they are independent. */
  List<Element> independent(int count) {
    List<Element> all = new ArrayList<>(Kind.GENERAL.elements());
    all.removeIf(element -> element.family() == Element.Family.LON);
    Truth truth =
        new Truth(earth, List.of(new Corner(21, 0), new Corner(58, 41), new Corner(-9, 63)));
    do {
      Collections.shuffle(all, random);
    } while (condition(e -> ordinary.computeIfAbsent(e, truth::gradient), all.subList(0, count))
        > HOPELESS);
    return List.copyOf(all.subList(0, count));
  }

  static List<Given> givens(Truth truth, List<Element> elements) {
    return elements.stream().map(element -> new Given(element, truth.of(element))).toList();
  }

  void run(Kind kind, List<Element> elements) {
    Truth truth = draw(kind);
    List<Given> givens = givens(truth, elements);
    Answer answer = solver.solve(kind, givens);
    trials++;
    solutions += answer.solutions().size();
    double error =
        answer.solutions().stream().mapToDouble(truth::distance).min().orElse(Double.NaN);
    if (error <= MILLIMETRE) {
      toMillimetre++;
    } else {
      double condition = condition(truth::gradient, elements);
      if (error <= ROUNDING * condition
          || (answer.status() == Status.WEAK && condition > HOPELESS)) {
        toConditioning++;
      } else {
        missed.add(
            "%s of %s: %s, %.2g m off at condition %.2g"
                .formatted(elements, truth.corners(), answer.status(), error, condition));
      }
    }
    for (Solution solution : answer.solutions()) {
      Truth solved = new Truth(earth, solution.corners().subList(0, truth.corners().size()));
      double metres = solution.status() == Status.OK ? 1e-6 : 1e-6 + 3e-7 * solved.shortestSide();
      if (!givens.stream().allMatch(given -> reproduces(solved, given, metres))) {
        wrong.add(givens + " gave " + solution.status() + solution.corners());
      }
    }
  }

  /** To a length, or to the angle that it makes. */
  private static boolean reproduces(Truth solved, Given given, double metres) {
    double error = Math.abs(solved.minus(given.element(), given.value()));
    // No element changes by less than this for a shift of a metre, and its true slope is costly.
    double leastSlope = given.element().family().isLength() ? 1 : 8e-6;
    return error < metres * leastSlope
        || error < metres * GramSchmidt.norm(solved.gradient(given.element()));
  }

  /** Metres of the vertices per metre of error in the elements, with vertex 1 on its meridian. */
  private static double condition(Function<Element, double[]> gradient, List<Element> elements) {
    List<double[]> slopes = elements.stream().map(gradient).toList();
    RealMatrix rows = MatrixUtils.createRealMatrix(slopes.size() + 1, slopes.get(0).length);
    for (int i = 0; i < slopes.size(); i++) {
      rows.setRowVector(i, MatrixUtils.createRealVector(slopes.get(i)).unitVector());
    }
    rows.setEntry(elements.size(), 1, 1);
    double[] values = new SingularValueDecomposition(rows).getSingularValues();
    return 1 / values[values.length - 1];
  }

  private double length() {
    return SHORTEST * Math.pow(LONGEST / SHORTEST, random.nextDouble());
  }

  private Corner away(Corner from, double metres) {
    return Truth.travel(earth, from, random.nextDouble(360), metres);
  }
}
