package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.triangle.Element.Family;

/**
 * The shape of a triangle from sides, angles and one latitude.
 *
 * <p>An azimuth is assumed, and whatever depends on it is left out. The shape does so only through
 * the change of curvature with latitude. The triangle is laid eastwards, between the extremes, and
 * then turned round to see how much that matters.
 */
final class Unoriented {
  /** From a side of this length, 1,900 km on the Earth, spare elements tell the orientation. */
  private static final double TELLING = 0.3;

  private static final int TURNS = 16;

  /** Arcseconds by which the orientation may change a shape unmentioned, and without a warning. */
  private static final double NEGLIGIBLE = 0.01;

  private static final double HARMLESS = 1;

  private final Problem problem;
  private final ExactGeodesics exact;
  private final int base;

  /** For a problem that {@link #applies}. */
  Unoriented(Problem problem, ExactGeodesics exact) {
    this.problem = problem;
    this.exact = exact;
    base = problem.givens.get(0).element().from;
  }

  static boolean applies(Problem problem) {
    return problem.isIntrinsic() && problem.count(Family.LAT) == 1 && problem.relative.size() > 3;
  }

  /** Whether the triangle is so large that the flattening may tell which way it lies. */
  boolean mayTellOrientation() {
    return problem.redundancy() >= 0
        && exact.f != 0
        && problem.relative.stream()
            .anyMatch(t -> t.element().family() == Family.S && t.value() > TELLING);
  }

  /** The problem with the side that leaves the known vertex in this azimuth, in degrees. */
  Problem oriented(double azimuth) {
    List<Given> givens = new ArrayList<>(problem.givens);
    givens.removeIf(given -> given.element().family() == Family.LON);
    givens.add(new Given(Element.of(Family.AZI, base, (base + 1) % 3), azimuth));
    return new Problem(problem.ellipsoid, problem.kind, givens);
  }

  /** The shapes among the candidates of {@code oriented(0)}. A mirror image is the same shape. */
  List<Solution> solutions(List<Candidate> northwards) {
    List<Candidate> distinct = new ArrayList<>();
    for (Candidate candidate : northwards) {
      if (distinct.stream().allMatch(c -> difference(c, candidate) > candidate.blur() + 1e-7)) {
        distinct.add(candidate);
      }
    }
    return distinct.stream().map(this::shape).toList();
  }

  private record Laid(Problem problem, Candidate candidate) {}

  private Solution shape(Candidate north) {
    List<Laid> round =
        IntStream.range(0, TURNS)
            .mapToObj(n -> laid(north, 90 - 360.0 * n / TURNS))
            .flatMap(Optional::stream)
            .toList();
    Laid first = round.isEmpty() ? new Laid(oriented(0), north) : round.get(0);
    double spread =
        round.stream().mapToDouble(l -> difference(l.candidate, first.candidate)).max().orElse(0);
    double arcseconds = 3600 * Math.toDegrees(spread);
    // What another orientation would remove is no fault of the elements.
    Laid chosen =
        arcseconds > NEGLIGIBLE && first.candidate.fit().misfit() > 3
            ? round.stream()
                .min(Comparator.comparingDouble(l -> l.candidate.fit().misfit()))
                .orElse(first)
            : first;
    return bare(new Description(chosen.problem, exact, chosen.candidate).solution(), arcseconds);
  }

  /** The candidate turned so that its angle at the known vertex opens towards this azimuth. */
  private Optional<Laid> laid(Candidate candidate, double towards) {
    TriangleGeometry figure = candidate.figure();
    double angle = figure.value(Element.of(Family.ANGLE, base, base), new double[6]);
    double azimuth = Angle.wrap(Math.toRadians(towards) - angle / 2);
    Pose pose =
        new Pose(
            base,
            figure.vertex(base).beta().radians(),
            azimuth,
            Math.log(figure.side(base, (base + 1) % 3).s12()),
            azimuth + angle,
            Math.log(figure.side(base, (base + 2) % 3).s12()),
            0);
    Problem turned = oriented(Math.toDegrees(azimuth));
    return new Refinement(turned, exact).nearest(pose).map(found -> new Laid(turned, found));
  }

  /** The largest difference of an angle, or of a side as a share of itself. */
  private static double difference(Candidate a, Candidate b) {
    double[] gradient = new double[6];
    double most = 0;
    for (Element element : Element.values()) {
      if (element.family().isIntrinsic()) {
        double p = a.figure().value(element, gradient);
        double q = b.figure().value(element, gradient);
        most = Math.max(most, Math.abs(p - q) / (element.family().isLength() ? p : 1));
      }
    }
    return most;
  }

  /** The solution without what rests on the assumed azimuth. */
  private Solution bare(Solution whole, double arcseconds) {
    Map<Element, Double> elements = intrinsic(whole.elements());
    problem.givens.forEach(given -> elements.putIfAbsent(given.element(), given.value()));
    problem.kind.elements().forEach(element -> elements.putIfAbsent(element, Double.NaN));
    boolean weak = arcseconds > HARMLESS && whole.status() != Status.MISFIT;
    List<Remark> remarks = new ArrayList<>(whole.remarks());
    remarks.add(
        new Remark(
            weak
                ? "with no azimuth the orientation is open, and so large a shape depends on it"
                : "with no azimuth this is the shape alone, and the orientation is left empty",
            arcseconds > NEGLIGIBLE ? "open by " + Phrases.digits(arcseconds, 2) + "\"" : "",
            arcseconds,
            weak));
    return new Solution(
        weak ? Status.WEAK : whole.status(),
        elements,
        List.of(),
        whole.area(),
        whole.excessArcsec(),
        whole.condition(),
        intrinsic(whole.residuals()),
        intrinsic(whole.standardErrors()),
        whole.sigma0(),
        Optional.empty(),
        remarks);
  }

  private static Map<Element, Double> intrinsic(Map<Element, Double> values) {
    Map<Element, Double> kept = new EnumMap<>(Element.class);
    kept.putAll(values);
    kept.keySet().removeIf(element -> !element.family().isIntrinsic());
    return kept;
  }
}
