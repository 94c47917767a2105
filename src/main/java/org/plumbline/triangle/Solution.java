package org.plumbline.triangle;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One triangle that has the given elements. Angles are in degrees, and lengths in the unit of the
 * ellipsoid's axes.
 *
 * @param status {@link Status#OK}, {@link Status#WEAK} or {@link Status#MISFIT}
 * @param elements every element of the triangle's kind
 * @param corners the three corners, the pole or the foot included
 * @param area positive whichever way the corners run
 * @param excessArcsec the sum of the interior angles less 180°
 * @param condition by how much the vertices can move for an error of one unit in the given
 *     elements; an error in an element counts as the least shift of the vertices that causes it
 * @param residuals adjusted minus given; empty unless elements are redundant
 * @param standardErrors of every element; empty unless sigmas are given or elements are redundant
 * @param sigma0 the standard deviation of unit weight, if elements are redundant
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
    OptionalDouble sigma0) {

  /** A place on the ellipsoid, in degrees. */
  public record Corner(double lat, double lon) {}

  /** Copies the collections. */
  public Solution {
    elements = Map.copyOf(elements);
    corners = List.copyOf(corners);
    residuals = Map.copyOf(residuals);
    standardErrors = Map.copyOf(standardErrors);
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
