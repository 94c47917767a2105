package org.plumbline.layer.grid;

import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.SurfacePoint;

/**
 * The light on a level surface whose slopes are exaggerated, from the north-west and 45° up. It is
 * the cosine of the angle of incidence: 0 in shadow, {@link #LEVEL} on level ground, 1 facing the
 * light. One exaggeration serves a whole grid, so a place has the same light on every map.
 */
public record Hillshade(double exaggeration) {
  /** The light on level ground. */
  public static final double LEVEL = Math.sqrt(0.5);

  /** The name of the band. */
  public static final String BAND = "light";

  /** The slope that a typical deflection is given. */
  private static final double TYPICAL_SLOPE = 0.5;

  /** Arcseconds. On a flatter surface the relief would show only the rounding of its heights. */
  private static final double FLAT = 0.01;

  /** Cells each way that are enough for an rms. */
  private static final int SAMPLES = 128;

  /** More would not show on a screen, and these few compress well. */
  private static final float STEPS = 256;

  private static final double ARCSECOND = Math.toRadians(1.0 / 3600);

  /** For a surface whose deflections have this rms. */
  public static Hillshade forSlope(double arcseconds) {
    return new Hillshade(TYPICAL_SLOPE / (Math.max(arcseconds, FLAT) * ARCSECOND));
  }

  /** To suit the slopes of a grid. */
  public static Hillshade of(HeightGrid heights, Ellipsoid ellipsoid) {
    GridLayout nodes = heights.layout();
    LevelSurface surface = heights.smooth(ellipsoid);
    double sum = 0;
    int count = 0;
    for (int row = 0; row < nodes.rows() - 1; row += 1 + nodes.rows() / SAMPLES) {
      for (int column = 0; column < nodes.columns() - 1; column += 1 + nodes.columns() / SAMPLES) {
        SurfacePoint point =
            surface.at(
                nodes.lat(row) + nodes.latStep() / 2, nodes.lon(column) + nodes.lonStep() / 2);
        if (point.known()) {
          sum += point.xi() * point.xi() + point.eta() * point.eta();
          count++;
        }
      }
    }
    return forSlope(Math.sqrt(sum / Math.max(count, 1)));
  }

  /** The light at a point; NaN where the surface is not known. */
  public float light(SurfacePoint point) {
    return light(-point.eta() * ARCSECOND, -point.xi() * ARCSECOND);
  }

  /**
   * The light at each node, from the differences to its neighbours.
   *
   * @param heights row by row from the north; NaN where there is none
   */
  public float[] light(float[] heights, GridLayout nodes, Ellipsoid ellipsoid) {
    int columns = nodes.columns();
    float[] band = new float[heights.length];
    for (int row = 0; row < nodes.rows(); row++) {
      double lat = Math.max(-90, Math.min(90, nodes.lat(nodes.rows() - 1 - row)));
      double height = ellipsoid.meridianRadius(lat) * Math.toRadians(nodes.latStep());
      double width = ellipsoid.parallelRadius(lat) * Math.toRadians(nodes.lonStep());
      for (int column = 0, i = row * columns; column < columns; column++, i++) {
        float west = column > 0 ? heights[i - 1] : Float.NaN;
        float east = column + 1 < columns ? heights[i + 1] : Float.NaN;
        float north = row > 0 ? heights[i - columns] : Float.NaN;
        float south = row + 1 < nodes.rows() ? heights[i + columns] : Float.NaN;
        // The nodes of a pole are all one place.
        double eastwards = Math.abs(lat) > 90 - 1e-9 ? 0 : rise(west, heights[i], east) / width;
        band[i] =
            Float.isNaN(heights[i])
                ? Float.NaN
                : light(eastwards, rise(south, heights[i], north) / height);
      }
    }
    return band;
  }

  private float light(double eastwards, double northwards) {
    double east = exaggeration * eastwards;
    double north = exaggeration * northwards;
    double cosine = (LEVEL + (east - north) / 2) / Math.sqrt(1 + east * east + north * north);
    return (float) Math.rint(Math.max(cosine, 0) * STEPS) / STEPS;
  }

  /** Over one step, from whichever neighbours there are. */
  private static double rise(double before, double here, double after) {
    if (Double.isNaN(before)) {
      return Double.isNaN(after) ? 0 : after - here;
    }
    return Double.isNaN(after) ? here - before : (after - before) / 2;
  }
}
