package org.plumbline.surface;

import java.util.Arrays;
import org.plumbline.geodesic.Ellipsoid;

/** Heights at the nodes of a grid, and two ways to read between them. */
public final class HeightGrid {
  /** At the pole itself a grid has no eastward slope, so that is taken a metre away. */
  private static final double LAST_LATITUDE = 90 - 1e-5;

  private final GridLayout layout;
  private final Nodes nodes;

  /** The values of a grid. Several threads may ask at once. */
  public interface Nodes {
    /** Metres, or NaN where there is no value. */
    double height(int column, int row);
  }

  /** A view of the nodes, which are not copied. */
  public HeightGrid(GridLayout layout, Nodes nodes) {
    this.layout = layout;
    this.nodes = nodes;
  }

  /** Where the nodes lie. */
  public GridLayout layout() {
    return layout;
  }

  /**
   * The height as PROJ's {@code vgridshift} finds it: bilinear, with the weight of a missing corner
   * shared among the others. NaN off the grid, and where no corner with any weight has a value.
   */
  public double bilinear(double lat, double lon) {
    double x = layout.column(lon);
    double y = layout.row(lat);
    if (Double.isNaN(x + y)) {
      return Double.NaN;
    }
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) x + corner % 2;
      int row = (int) y + corner / 2;
      double height = node(column, row);
      if (!Double.isNaN(height)) {
        double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        sum += weight * height;
        weights += weight;
      }
    }
    return weights > 1e-9 ? sum / weights : Double.NaN;
  }

  /**
   * The bicubic (Catmull–Rom) surface through the nodes, whose deflections are continuous and are
   * exactly its slopes. It is known in each cell that has four corners, and has no sigma.
   */
  public LevelSurface smooth(Ellipsoid ellipsoid) {
    return (lat, lon) -> {
      SurfacePoint[] points = new SurfacePoint[lat.length];
      Arrays.setAll(points, i -> bicubic(ellipsoid, lat[i], lon[i]));
      return points;
    };
  }

  private SurfacePoint bicubic(Ellipsoid ellipsoid, double anyLat, double lon) {
    double lat = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, anyLat));
    double x = layout.column(lon);
    double y = layout.row(lat);
    if (Double.isNaN(x + y)) {
      return SurfacePoint.UNKNOWN;
    }
    int column = layout.closed() ? (int) x : Math.min((int) x, layout.columns() - 2);
    int row = Math.min((int) y, layout.rows() - 2);
    double[] heights = new double[4];
    double[] rates = new double[4];
    for (int k = 0; k < 4; k++) {
      int r = row + k - 1;
      Cubic along =
          Cubic.through(
              node(column - 1, r), node(column, r), node(column + 1, r), node(column + 2, r));
      heights[k] = along.value(x - column);
      rates[k] = along.rate(x - column);
    }
    Cubic north = Cubic.through(heights[0], heights[1], heights[2], heights[3]);
    Cubic east = Cubic.through(rates[0], rates[1], rates[2], rates[3]);
    double rowLength = ellipsoid.meridianRadius(lat) * Math.toRadians(layout.latStep());
    double columnLength = ellipsoid.parallelRadius(lat) * Math.toRadians(layout.lonStep());
    return new SurfacePoint(
        north.value(y - row),
        Double.NaN,
        -north.rate(y - row) / rowLength / Site.ARCSECOND,
        -east.value(y - row) / columnLength / Site.ARCSECOND);
  }

  /** NaN off the grid. */
  double node(int column, int row) {
    int wrapped = column;
    if (layout.closed() && (column < 0 || column >= layout.columns())) {
      wrapped = Math.floorMod(column, (int) Math.round(360 / layout.lonStep()));
    }
    boolean inside = wrapped >= 0 && wrapped < layout.columns() && row >= 0 && row < layout.rows();
    return inside ? nodes.height(wrapped, row) : Double.NaN;
  }

  /** a + b t + c t² + d t³, for t from 0 to 1. */
  private record Cubic(double a, double b, double c, double d) {
    /** From p1 to p2. A missing neighbour is extrapolated. */
    static Cubic through(double p0, double p1, double p2, double p3) {
      double before = Double.isNaN(p0) ? beyond(p1, p2, p3) : p0;
      double after = Double.isNaN(p3) ? beyond(p2, p1, p0) : p3;
      double startRate = (p2 - before) / 2;
      double endRate = (after - p1) / 2;
      return new Cubic(
          p1,
          startRate,
          3 * (p2 - p1) - 2 * startRate - endRate,
          2 * (p1 - p2) + startRate + endRate);
    }

    private static double beyond(double last, double second, double third) {
      return Double.isNaN(third) ? 2 * last - second : 3 * (last - second) + third;
    }

    double value(double t) {
      return a + t * (b + t * (c + t * d));
    }

    double rate(double t) {
      return b + t * (2 * c + 3 * t * d);
    }
  }
}
