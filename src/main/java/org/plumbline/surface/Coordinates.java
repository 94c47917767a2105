package org.plumbline.surface;

/** The variables of the polynomial method, counted from the centre of each patch. */
public enum Coordinates {
  /** The differences of longitude and latitude (Villarceau, eq. 38). */
  ANGULAR,
  /** The arcs of the parallel and the meridian (Villarceau, eq. 59). */
  LINEAR
}
