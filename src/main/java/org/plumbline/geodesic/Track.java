package org.plumbline.geodesic;

/** The points of one segment, by their distance s from its start. One thread uses it. */
interface Track {
  /** A pole on the line or on its prolongation. */
  record Pole(double s, double lat) {}

  /** With the longitude unrolled. */
  DrawnVertex at(double s);

  double azimuth(double s);

  /**
   * How far a map's chord between two of the points strays from the line: a bound, or only an
   * estimate where it is far above the tolerance.
   */
  double stray(DrawnVertex from, double s1, DrawnVertex to, double s2, double tolerance);

  boolean isMeridian();

  /** The poles ahead on a meridian, counted from 0. */
  Pole pole(int index);
}
