package org.plumbline.core.internal;

import java.util.stream.DoubleStream;

/**
 * The shortest arc eastwards that holds some longitudes: the circle less their widest gap.
 *
 * @param west degrees, within ±180
 * @param gap degrees that the arc leaves out
 */
public record LongitudeSpan(double west, double gap) {
  /** Of one longitude or more, in any range. */
  public static LongitudeSpan of(DoubleStream longitudes) {
    double[] lon = longitudes.map(l -> Math.IEEEremainder(l, 360)).sorted().toArray();
    double west = lon[0];
    double gap = lon[0] + 360 - lon[lon.length - 1];
    for (int i = 1; i < lon.length; i++) {
      if (lon[i] - lon[i - 1] > gap) {
        gap = lon[i] - lon[i - 1];
        west = lon[i];
      }
    }
    return new LongitudeSpan(west, gap);
  }

  /** Degrees. */
  public double width() {
    return 360 - gap;
  }
}
