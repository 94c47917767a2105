package org.plumbline.figure;

import org.plumbline.geodesic.Ellipsoid;

/** A line with one observation more than it takes to draw it, and so one condition to meet. */
public sealed interface Line permits Arc, Clairaut {
  /** What is left of the condition on an ellipsoid, with the sign of {@link #correction}. */
  double misclosure(Ellipsoid ellipsoid);

  /** The standard error of the misclosure. */
  double sigma(Ellipsoid ellipsoid);

  /** What must be added to the spare observation for the line to lie on the ellipsoid. */
  double correction(Ellipsoid ellipsoid);
}
