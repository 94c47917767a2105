package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Element.Family;

/** The given elements of one triangle, in the forms that the solver works with. */
final class Problem {
  final Ellipsoid ellipsoid;
  final Kind kind;
  final List<Given> givens;

  /** The givens in the solver's units, in the same order. */
  final List<Target> targets;

  /** The same without longitudes: each after the first becomes a difference from the first. */
  final List<Target> relative = new ArrayList<>();

  /** The first longitude given, else zero for vertex 1. */
  final Target anchor;

  Problem(Ellipsoid ellipsoid, Kind kind, List<Given> givens) {
    this.ellipsoid = ellipsoid;
    this.kind = kind;
    this.givens = givens.stream().sorted(Comparator.comparing(Given::element)).toList();
    targets = this.givens.stream().map(this::target).toList();
    List<Element> allowed = kind.elements();
    Set<Element> seen = EnumSet.noneOf(Element.class);
    Target first = null;
    for (Target target : targets) {
      Element element = target.element();
      if (!allowed.contains(element)) {
        throw new BadInputException(element.label() + " is an element of general triangles only");
      }
      if (!seen.add(element)) {
        throw new BadInputException(element.label() + " is given twice");
      }
      if (element.family() != Family.LON) {
        relative.add(target);
      } else if (first == null) {
        first = target;
      } else {
        Element dlon = Element.of(Family.DLON, first.element().from, element.from);
        relative.add(new Target(dlon, Angle.wrap(target.value() - first.value()), target.sigma()));
      }
    }
    anchor = first != null ? first : target(new Given(Element.LON1, 0));
  }

  /** How many more elements there are than needed; negative if there are too few. */
  int redundancy() {
    return relative.size() - kind.needed();
  }

  boolean givesOnlyVertices() {
    return redundancy() == 0
        && relative.stream()
            .map(target -> target.element().family())
            .allMatch(family -> family == Family.LAT || family == Family.DLON);
  }

  /** The value of an element as it was given. */
  OptionalDouble given(Element element) {
    return givens.stream().filter(g -> g.element() == element).mapToDouble(Given::value).findAny();
  }

  long count(Family family) {
    return givens.stream().filter(given -> given.element().family() == family).count();
  }

  /** Whether there are only sides and angles, beside one latitude and one longitude at most. */
  boolean isIntrinsic() {
    return count(Family.LAT) <= 1
        && count(Family.S) + count(Family.ANGLE) + count(Family.LAT) == relative.size();
  }

  /** Whether there are only sides and angles, beside one azimuth and one longitude at most. */
  boolean lacksLatitude() {
    return count(Family.AZI) <= 1
        && count(Family.S) + count(Family.ANGLE) + count(Family.AZI) == relative.size();
  }

  /** Whether nothing but directions says where a vertex is. */
  boolean hasOnlyRaysTo(int vertex) {
    return givens.stream()
        .map(Given::element)
        .filter(element -> element.from == vertex || element.to == vertex)
        .allMatch(element -> element.family() == Family.AZI || element.family() == Family.ANGLE);
  }

  boolean hasLongitude() {
    return relative.size() < targets.size();
  }

  boolean hasSigmas() {
    return givens.stream().anyMatch(given -> given.sigma().isPresent());
  }

  /** The targets with a longitude among them. */
  List<Target> anchored() {
    List<Target> all = new ArrayList<>(targets);
    if (!hasLongitude()) {
      all.add(anchor);
    }
    return all;
  }

  /** The turn about the axis that brings a figure to the anchor's longitude. */
  double turn(TriangleGeometry figure) {
    return anchor.value() - figure.vertex(anchor.element().from).lon();
  }

  /** What one of the solver's units is in the user's. */
  double unit(Element element) {
    return element.family().isLength() ? ellipsoid.a() : Math.toDegrees(1);
  }

  private Target target(Given given) {
    Element element = given.element();
    double sigma = given.sigma().orElse(usualSigma(element.family()));
    double value = given.value() / unit(element);
    return new Target(
        element, element.family().isLength() ? value : Angle.wrap(value), sigma / unit(element));
  }

  /** 1″ in direction, and 0.001″ or the length of such an arc (3 cm on the Earth) in position. */
  private double usualSigma(Family family) {
    double position = 0.001 / 3600;
    return switch (family) {
      case AZI, ANGLE, PSI -> 1.0 / 3600;
      case LAT, LON, DLON, FOOT -> position;
      case S, PERP, MERID -> Math.toRadians(position) * ellipsoid.a();
    };
  }
}
