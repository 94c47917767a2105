package org.plumbline.surface;

/** How a level surface is fitted to deflections. */
public enum Method {
  /** Least-squares collocation, with a covariance fitted to the data. */
  COLLOCATION
}
