package org.plumbline.surface;

/** How a level surface is fitted to deflections. All but the first are Villarceau's. */
public enum Method {
  /** Least-squares collocation, with a covariance fitted to the data. */
  COLLOCATION,
  /** Polynomials on overlapping patches, chained from one to the next. */
  POLYNOMIAL,
  /** One double trigonometric series with linear terms. */
  FOURIER,
  /** Astronomical levelling along the sides of a triangulation, adjusted by least squares. */
  NETWORK
}
