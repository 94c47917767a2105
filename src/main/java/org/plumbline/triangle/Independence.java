package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.triangle.Element.Family;

/**
 * Which of a problem's elements follow from the others, and which would complete them.
 *
 * <p>Both are ranks of the elements' gradients on a triangle with nothing special about it. On a
 * large one, an element counts if it adds anything at all. On a small one it counts only if it adds
 * firmly, which the third angle does not after two, nor an azimuth after that of the other end.
 */
final class Independence {
  private static final double ANYTHING = 1e-10;
  private static final double FIRMLY = 0.02;

  /** Some 6 km on the Earth. */
  private static final double SMALL = 1e-3;

  /** What is proposed, in the order in which a surveyor would think of it. */
  private static final List<Family> USUAL =
      List.of(Family.S, Family.ANGLE, Family.AZI, Family.LAT, Family.DLON);

  private final Problem problem;
  private final List<Element> given;
  private final TriangleGeometry large;
  private final TriangleGeometry small;

  Independence(Problem problem, GeodesicModel geodesics) {
    this.problem = problem;
    given = problem.relative.stream().map(Target::element).toList();
    large = ordinary(problem.kind, 1).get(0).figure(geodesics);
    small = ordinary(problem.kind, SMALL).get(0).figure(geodesics);
  }

  /** Two triangles of about this size that have nothing special about them. */
  static List<Pose> ordinary(Kind kind, double size) {
    double ln = Math.log(size);
    return Stream.of(
            new double[] {0.41, 0.73, ln - 0.2, 1.93, ln - 0.4},
            new double[] {-0.6, -0.5, ln, 0.9, ln - 0.6})
        .map(unknowns -> new Pose(0, Arrays.copyOf(unknowns, 2 * kind.vertices)))
        .toList();
  }

  /** For too few elements. */
  Remark shortage() {
    String text =
        "a %s triangle needs %d elements, not counting the first longitude, and has %d: %s"
            .formatted(
                problem.kind.name().toLowerCase(Locale.ROOT),
                problem.kind.needed(),
                given.size(),
                completion());
    if (problem.kind == Kind.GENERAL && Kind.POLAR.elements().containsAll(given)) {
      text += " (the kinds polar and right need 3)";
    } else if (problem.kind == Kind.GENERAL && problem.count(Family.AZI) == 0) {
      text +=
          problem.isIntrinsic() ? " (its shape alone needs a latitude and 3 sides or angles)" : "";
    }
    return Remark.warning(text);
  }

  /** For elements of which some follow from the others, whatever their values. */
  Remark dependence() {
    for (int n = 1; n < given.size(); n++) {
      Element spare = given.get(n);
      List<Element> sources = new ArrayList<>(given.subList(0, n));
      if (!adds(spare, sources)) {
        for (Element source : given.subList(0, n)) {
          sources.remove(source);
          if (adds(spare, sources)) {
            sources.add(source);
          }
        }
        // A difference of longitude may be given twice: as such, and by two longitudes.
        String from = sources.contains(spare) ? "the longitudes" : names(sources, "and");
        return Remark.warning(
            "%s follows from %s, and the rest fix no triangle: %s"
                .formatted(
                    sources.contains(spare) ? spare.label() : name(spare), from, completion()));
      }
    }
    return Remark.warning("some elements follow from the others, and the rest fix no triangle");
  }

  /** What these elements would leave open in a plane, and what would mend that. */
  Optional<String> frailty() {
    if (rank(small, given, FIRMLY) >= problem.kind.needed()) {
      return Optional.empty();
    }
    List<Element> firm = proposals().stream().filter(e -> addsFirmly(e, given)).toList();
    String text = "only the curvature of the ellipsoid fixes %s: add %s";
    for (Family family : List.of(Family.S, Family.LAT, Family.AZI)) {
      List<Element> all =
          problem.kind.elements().stream().filter(e -> e.family() == family).toList();
      if (firm.containsAll(all)) {
        String what =
            family == Family.S ? "size" : family == Family.LAT ? "latitude" : "orientation";
        return Optional.of(text.formatted("the " + what, names(all, "or")));
      }
    }
    return Optional.of(text.formatted("one of the vertices", names(firm, "or")));
  }

  /** Every element that would do if one is missing, or else one set that would. */
  private String completion() {
    int missing = problem.kind.needed() - rank(large, given, ANYTHING);
    List<Element> all = new ArrayList<>(given);
    List<Element> proposed = new ArrayList<>();
    for (Element element : proposals()) {
      List<Element> known = missing == 1 ? given : all;
      if (adds(element, known) && addsFirmly(element, known)) {
        proposed.add(element);
        all.add(element);
      }
    }
    return missing == 1
        ? "add " + names(proposed, "or")
        : "add " + missing + " more, such as " + names(proposed, "and");
  }

  private List<Element> proposals() {
    Stream<Element> latitude =
        problem.count(Family.LAT) == 0 ? Stream.of(Element.LAT1) : Stream.empty();
    Stream<Element> usual =
        problem.kind.elements().stream()
            .filter(e -> USUAL.contains(e.family()))
            .sorted(Comparator.comparingInt(e -> USUAL.indexOf(e.family())));
    Stream<Element> right =
        problem.kind == Kind.RIGHT
            ? Stream.of(Element.FOOT12, Element.PERP12, Element.MERID12, Element.PSI12)
            : Stream.empty();
    return Stream.of(latitude, usual, right).flatMap(part -> part).distinct().toList();
  }

  private String names(List<Element> elements, String last) {
    int end = elements.size() - 1;
    return end < 1
        ? elements.stream().map(this::name).collect(Collectors.joining())
        : elements.subList(0, end).stream().map(this::name).collect(Collectors.joining(", "))
            + (" " + last + " " + name(elements.get(end)));
  }

  /** To one who gives a longitude, a difference from it is the other longitude. */
  private String name(Element element) {
    int anchor = problem.anchor.element().from;
    boolean asLongitude =
        element.family() == Family.DLON
            && problem.hasLongitude()
            && (element.from == anchor || element.to == anchor)
            && problem.given(element).isEmpty();
    return asLongitude ? "lon" + (element.from + element.to - anchor + 1) : element.label();
  }

  private boolean adds(Element element, List<Element> known) {
    return rank(large, plus(known, element), ANYTHING) > rank(large, known, ANYTHING);
  }

  private boolean addsFirmly(Element element, List<Element> known) {
    return rank(small, plus(known, element), FIRMLY) > rank(small, known, FIRMLY);
  }

  private static List<Element> plus(List<Element> known, Element element) {
    return Stream.concat(known.stream(), Stream.of(element)).toList();
  }

  /** How many of the unit gradients stand out from those before them by more than this. */
  private static int rank(TriangleGeometry figure, List<Element> elements, double least) {
    List<double[]> basis = new ArrayList<>();
    for (Element element : elements) {
      double[] rest = new double[2 * figure.size()];
      figure.value(element, rest);
      double whole = GramSchmidt.norm(rest);
      for (double[] axis : basis) {
        double part = GramSchmidt.dot(axis, rest);
        Arrays.setAll(rest, k -> rest[k] - part * axis[k]);
      }
      double length = GramSchmidt.norm(rest);
      if (length > least * whole) {
        basis.add(Arrays.stream(rest).map(part -> part / length).toArray());
      }
    }
    return basis.size();
  }
}
