package org.plumbline.geodesic;

/** What a drawing does where it crosses the meridian of 180°. */
public enum Antimeridian {
  /** Splits the geometry there, so that every longitude lies in [−180, 180]. */
  CUT,
  /** Lets the longitude run on past ±180, so that the geometry stays in one piece. */
  UNROLL
}
