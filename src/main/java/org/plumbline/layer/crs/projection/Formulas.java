package org.plumbline.layer.crs.projection;

import org.geotools.api.referencing.operation.TransformException;

/** Moves a position in place. One that the projection cannot express throws, or becomes NaN. */
public interface Formulas {
  /** From longitude and latitude in degrees to the plane. */
  void project(double[] xy) throws TransformException;

  /** From the plane to longitude and latitude in degrees. */
  void unproject(double[] xy) throws TransformException;
}
