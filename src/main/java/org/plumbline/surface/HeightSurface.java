package org.plumbline.surface;

/** The surface from which a country's levelled heights are counted. */
public enum HeightSurface {
  /** Orthometric heights H, with N = h − H. */
  GEOID,
  /** Normal heights H*, with the height anomaly ζ = h − H*. */
  QUASIGEOID
}
