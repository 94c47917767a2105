package org.plumbline.gravity;

/**
 * How much of the permanent tide a model holds. Geoids in different systems differ by up to 0.3 m.
 */
public enum TideSystem {
  /** Neither the pull of the Sun and Moon nor the bulge that it raises. */
  TIDE_FREE,
  /** The bulge, but not the pull. */
  ZERO_TIDE,
  /** Both. */
  MEAN_TIDE,
  /** The model does not say. */
  UNKNOWN
}
