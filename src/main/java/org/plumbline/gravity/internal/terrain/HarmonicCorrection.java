package org.plumbline.gravity.internal.terrain;

import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.Position;

/**
 * The potential D of the smooth terrain inside it, minus its outer potential continued down. A
 * global model gives the latter; removing the smooth terrain's masses takes away the former.
 *
 * <p>D vanishes with its gradient on the smooth surface S, and ∇²D = −4πGρ below it. In powers of
 * the depth t = S − h that gives D = −2πGρ t² (1 − κ t / 3) / (1 + |∇S|²), where κ = ∇²S − 2/R. On
 * a plain this is −2πGρ t². Below sea level there is no rock to count, so the same term for that
 * depth is taken off again.
 */
final class HarmonicCorrection {
  /** Metres, for the gradient by differences. */
  private static final double STEP = 0.005;

  /** Off the DEM the smooth surface goes on level, and D fades over this part of a wavelength. */
  private static final double FADE = 0.5;

  private HarmonicCorrection() {}

  /** For G ρ = {@code scale}. */
  static Disturbance at(SmoothRelief smooth, Position point, double scale) {
    Graticule cells = smooth.cells();
    double x = cells.x(point.lon());
    double y = cells.y(point.lat());
    double h = point.height();
    double value = shape(smooth, x, y, h);
    if (value == 0) {
      return Disturbance.NONE;
    }
    Strip strip = new Strip();
    double sliver = 1e-6;
    strip.set(cells, Math.max(sliver, Math.min(cells.rows() - sliver, y)), sliver);
    // At a pole a step east is no small angle.
    double dx = Math.min(STEP / strip.cellWidth, 0.01);
    double dy = STEP * sliver / strip.length;
    double factor = -2 * Math.PI * scale;
    double slope = factor / (2 * STEP);
    return new Disturbance(
        factor * value,
        slope * (shape(smooth, x, y + dy, h) - shape(smooth, x, y - dy, h)),
        slope * (shape(smooth, x + dx, y, h) - shape(smooth, x - dx, y, h)),
        slope * (shape(smooth, x, y, h + STEP) - shape(smooth, x, y, h - STEP)));
  }

  /** D / (−2πGρ). */
  private static double shape(SmoothRelief smooth, double x, double y, double h) {
    Graticule cells = smooth.cells();
    double onX = cells.closed() ? x : Math.max(0, Math.min(cells.columns(), x));
    double onY = Math.max(0, Math.min(cells.rows(), y));
    double width = cells.width(onY);
    double east = (x - onX) * width;
    double north = (y - onY) * cells.length();
    double off = Math.sqrt(east * east + north * north) / (FADE * smooth.wavelength());
    if (off >= 1) {
      return 0;
    }
    HeightMoments cell = new HeightMoments();
    double small = 1e-3;
    smooth.patch(onX, onY, small, small, cell);
    double slopeEast = 12 * cell.xd / (small * width);
    double slopeNorth = 12 * cell.yd / (small * cells.length());
    double t = Math.max(0, cell.mean - h);
    double bend = smooth.laplacian(onX, onY) - 2 / Graticule.RADIUS;
    double rock =
        t * t * (1 - bend * t / 3) / (1 + slopeEast * slopeEast + slopeNorth * slopeNorth);
    double sunk = Math.min(0, h);
    return (rock - sunk * sunk) * (1 - off * off * (3 - 2 * off));
  }
}
