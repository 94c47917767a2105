package org.plumbline.triangle;

/** A given element and its standard deviation, in radians or in equatorial semi-axes. */
record Target(Element element, double value, double sigma) {
  /** The figure's value less this one; the element's gradient replaces the array's contents. */
  double residual(TriangleGeometry figure, double[] gradient) {
    double difference = figure.value(element, gradient) - value;
    return element.family().isLength() ? difference : Angle.wrap(difference);
  }
}
