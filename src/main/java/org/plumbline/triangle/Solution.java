package org.plumbline.triangle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One triangle that has the given elements. Angles are in degrees, and lengths in the unit of the
 * ellipsoid's axes.
 *
 * @param status {@link Status#OK}, {@link Status#WEAK} or {@link Status#MISFIT}
 * @param elements every element of the triangle's kind; NaN for those that a shape without an
 *     azimuth leaves open
 * @param corners the three corners, the pole or the foot included; none for such a shape
 * @param area positive whichever way the corners run
 * @param excessArcsec the sum of the interior angles less 180°
 * @param condition by how much the vertices can move for an error of one unit in the given
 *     elements; an error in an element counts as the least shift of the vertices that causes it
 * @param residuals adjusted minus given; empty unless elements are redundant
 * @param standardErrors of every element; empty unless sigmas are given or elements are redundant
 * @param sigma0 the standard deviation of unit weight, if elements are redundant
 * @param side of the third corner; empty if the corners are in line, and for a shape
 * @param remarks why the status is not OK, and whatever else there is to know
 */
public record Solution(
    Status status,
    Map<Element, Double> elements,
    List<Corner> corners,
    double area,
    double excessArcsec,
    double condition,
    Map<Element, Double> residuals,
    Map<Element, Double> standardErrors,
    OptionalDouble sigma0,
    Optional<Side> side,
    List<Remark> remarks) {

  /** A place on the ellipsoid, in degrees. */
  public record Corner(double lat, double lon) {}

  /** Copies the collections. */
  public Solution {
    elements = Map.copyOf(elements);
    corners = List.copyOf(corners);
    residuals = Map.copyOf(residuals);
    standardErrors = Map.copyOf(standardErrors);
    remarks = List.copyOf(remarks);
  }

  /** A solution with no side and no remarks. */
  public Solution(
      Status status,
      Map<Element, Double> elements,
      List<Corner> corners,
      double area,
      double excessArcsec,
      double condition,
      Map<Element, Double> residuals,
      Map<Element, Double> standardErrors,
      OptionalDouble sigma0) {
    this(
        status,
        elements,
        corners,
        area,
        excessArcsec,
        condition,
        residuals,
        standardErrors,
        sigma0,
        Optional.empty(),
        List.of());
  }

  Solution with(List<Remark> more) {
    List<Remark> all = Stream.concat(remarks.stream(), more.stream()).toList();
    return new Solution(
        status,
        elements,
        corners,
        area,
        excessArcsec,
        condition,
        residuals,
        standardErrors,
        sigma0,
        side,
        all);
  }

  /** The value of one element. */
  public double get(Element element) {
    Double value = elements.get(element);
    if (value == null) {
      throw new IllegalArgumentException("this kind of triangle has no " + element.label());
    }
    return value;
  }
}
