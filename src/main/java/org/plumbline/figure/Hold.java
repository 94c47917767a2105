package org.plumbline.figure;

/** What keeps its value from the reference ellipsoid. */
public enum Hold {
  /** Nothing. */
  NONE,
  /** The equatorial semi-axis. */
  A,
  /** The flattening. */
  F,
  /** The whole ellipsoid. */
  BOTH;

  /** Whether the equatorial semi-axis is held. */
  public boolean a() {
    return this == A || this == BOTH;
  }

  /** Whether the flattening is held. */
  public boolean f() {
    return this == F || this == BOTH;
  }

  Hold withA() {
    return f() ? BOTH : A;
  }
}
