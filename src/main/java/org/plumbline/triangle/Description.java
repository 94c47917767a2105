package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.PolygonArea;
import org.apache.commons.math3.special.Gamma;
import org.plumbline.triangle.Equations.Fit;
import org.plumbline.triangle.Solution.Corner;

/** Works out all that is reported of one candidate, in the user's units. */
final class Description {
  private final Problem problem;
  private final ExactGeodesics exact;
  private final Candidate candidate;
  private final TriangleGeometry figure;
  private final boolean adjusted;

  Description(Problem problem, ExactGeodesics exact, Candidate candidate) {
    this.problem = problem;
    this.exact = exact;
    this.candidate = candidate;
    figure = candidate.figure();
    adjusted = problem.redundancy() > 0;
  }

  /**
   * Whether an adjustment fails the χ² test at 0.1 %. If the sigmas are only assumed, an element
   * must also be off by 1 part in 10,000 of the longest side.
   */
  static boolean isMisfit(Problem problem, Fit fit) {
    double chiSquared = Math.min(1e6, fit.misfit() * fit.misfit());
    return problem.redundancy() > 0
        && (problem.hasSigmas() || fit.shift() > 1e-4 * fit.figure().longestSide())
        && Gamma.regularizedGammaQ(problem.redundancy() / 2.0, chiSquared / 2) < 0.001;
  }

  Solution solution() {
    Map<Element, Double> elements = elements();
    List<Corner> corners = corners(elements);
    TriangleGeometry whole = whole(corners);
    // Two corners that coincide leave no inside, even if the third is their antipode.
    boolean collapsed = whole.shortestSide() < Descent.COLLAPSED;
    OptionalDouble sigma0 =
        adjusted
            ? OptionalDouble.of(candidate.fit().misfit() / Math.sqrt(problem.redundancy()))
            : OptionalDouble.empty();
    Caveats caveats = new Caveats(problem, exact, candidate, corners);
    return new Solution(
        caveats.status(),
        elements,
        corners,
        collapsed ? 0 : area(corners),
        collapsed ? 0 : 3600 * Math.toDegrees(excess(whole)),
        candidate.condition(),
        adjusted ? residuals() : Map.of(),
        adjusted || problem.hasSigmas()
            ? standardErrors(problem.hasSigmas() ? 1 : sigma0.orElseThrow())
            : Map.of(),
        sigma0,
        collapsed ? Optional.empty() : Side.of(whole),
        caveats.remarks());
  }

  private Map<Element, Double> elements() {
    Map<Element, Double> elements = new EnumMap<>(Element.class);
    double[] gradient = new double[2 * figure.size()];
    boolean fixedLongitude = !adjusted || !problem.hasLongitude();
    double turn = fixedLongitude ? problem.turn(figure) : 0;
    for (Element element : problem.kind.elements()) {
      double value = figure.value(element, gradient);
      value += element.family() == Element.Family.LON ? turn : 0;
      elements.put(element, inRange(element, value * problem.unit(element)));
    }
    if (!adjusted && candidate.fit().isRoot()) {
      // These are met to rounding, and a user who typed 50 does not want 49.99999999999999.
      problem.givens.forEach(g -> elements.put(g.element(), inRange(g.element(), g.value())));
    }
    return elements;
  }

  private static double inRange(Element element, double value) {
    return switch (element.family()) {
      case LON, DLON -> GeoMath.AngNormalize(value) + 0.0;
      case AZI -> (value < 0 ? value + 360 : value + 0.0) % 360;
      default -> value + 0.0;
    };
  }

  private List<Corner> corners(Map<Element, Double> elements) {
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < figure.size(); i++) {
      corners.add(
          new Corner(
              elements.getOrDefault(Element.of(Element.Family.LAT, i, i), Double.NaN),
              elements.getOrDefault(Element.of(Element.Family.LON, i, i), Double.NaN)));
    }
    if (problem.kind != Kind.GENERAL) {
      double lat = problem.kind == Kind.POLAR ? 90 : elements.getOrDefault(Element.FOOT12, 0.0);
      double lon = corners.get(0).lon();
      corners.add(
          Math.abs(lat) <= 90
              ? new Corner(lat, lon)
              : new Corner(Math.copySign(180, lat) - lat, GeoMath.AngNormalize(lon + 180)));
    }
    return corners;
  }

  private double area(List<Corner> corners) {
    PolygonArea polygon = new PolygonArea(problem.ellipsoid.geodesic(), false);
    corners.forEach(corner -> polygon.AddPoint(corner.lat(), corner.lon()));
    return Math.abs(polygon.Compute(false, true).area);
  }

  /** The figure with all three corners. */
  private TriangleGeometry whole(List<Corner> corners) {
    TriangleGeometry whole = figure;
    if (figure.size() == 2) {
      Corner third = corners.get(2);
      double lon = figure.vertex(0).lon() + Math.toRadians(third.lon() - corners.get(0).lon());
      TriangleVertex vertex = new TriangleVertex(exact.reduced(Math.toRadians(third.lat())), lon);
      whole = new TriangleGeometry(exact, figure.vertex(0), figure.vertex(1), vertex);
      whole.setSide(0, 1, figure.side(0, 1));
    }
    return whole;
  }

  private static double excess(TriangleGeometry whole) {
    double sum = -Math.PI;
    for (Element angle : List.of(Element.ANGLE1, Element.ANGLE2, Element.ANGLE3)) {
      sum += whole.value(angle, new double[6]);
    }
    return Math.max(0, sum);
  }

  private Map<Element, Double> residuals() {
    Map<Element, Double> residuals = new EnumMap<>(Element.class);
    double[] gradient = new double[2 * figure.size()];
    for (Target target : problem.targets) {
      Element element = target.element();
      residuals.put(element, target.residual(figure, gradient) * problem.unit(element));
    }
    return residuals;
  }

  private Map<Element, Double> standardErrors(double scale) {
    Map<Element, Double> errors = new EnumMap<>(Element.class);
    Propagation propagation = Propagation.ofSigmas(figure, problem.targets);
    for (Element element : problem.kind.elements()) {
      errors.put(element, scale * propagation.of(element) * problem.unit(element));
    }
    return errors;
  }
}
