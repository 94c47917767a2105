package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;

/**
 * Lines of equal height through a grid, by marching squares. They end at nodata and are cut at
 * 180°. GeoTools' own contouring needs JAI, which its later versions lack.
 */
public final class Contours {
  private static final Limit LEVELS = new Limit("contours", "contour levels", 2000);
  private static final int USUAL_MOST_LEVELS = 25;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** The corners of a cell, anticlockwise from the south-west, and the first again. */
  private static final int[] EAST = {0, 1, 1, 0, 0};

  private static final int[] NORTH = {0, 0, 1, 1, 0};

  private final HeightGrid grid;
  private final double interval;
  private final Map<Long, LineMerger> levels = new TreeMap<>();

  private Contours(HeightGrid grid, double interval) {
    this.grid = grid;
    this.interval = interval;
  }

  /** The smallest interval of 1, 2 or 5 times a power of ten that gives at most 25 levels. */
  public static double interval(HeightGrid grid) {
    double least = Math.max(range(grid) / USUAL_MOST_LEVELS, 1e-4);
    long power = (long) Math.floor(Math.log10(least));
    double digit = least / Math.pow(10, (double) power);
    return Double.parseDouble(
        (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10) + "e" + power);
  }

  /** The lines at each multiple of the interval, with x as longitude and y as latitude. */
  public static SortedMap<Double, List<LineString>> trace(HeightGrid grid, double interval) {
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new BadInputException("the contour interval must be positive");
    }
    LEVELS.check(range(grid) / interval);
    Contours contours = new Contours(grid, interval);
    for (int row = 0; row + 1 < grid.layout().rows(); row++) {
      for (int column = 0; column + 1 < grid.layout().columns(); column++) {
        contours.cell(column, row);
      }
    }
    SortedMap<Double, List<LineString>> lines = new TreeMap<>();
    contours.levels.forEach(
        (level, merger) -> {
          Collection<?> merged = merger.getMergedLineStrings();
          lines.put(
              Double.parseDouble(Phrases.digits(level * interval, 12)),
              merged.stream().map(LineString.class::cast).toList());
        });
    return lines;
  }

  private static double range(HeightGrid grid) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < grid.layout().rows(); row++) {
      for (int column = 0; column < grid.layout().columns(); column++) {
        double height = grid.node(column, row);
        low = height < low ? height : low;
        high = height > high ? height : high;
      }
    }
    return Math.max(0, high - low);
  }

  private void cell(int column, int row) {
    double[] z = new double[EAST.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < z.length; k++) {
      z[k] = grid.node(column + EAST[k], row + NORTH[k]) / interval;
      low = Math.min(low, z[k]);
      high = Math.max(high, z[k]);
    }
    for (long level = (long) Math.floor(low) + 1; level <= high; level++) {
      List<Coordinate> cuts = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        if ((z[k] >= level) != (z[k + 1] >= level)) {
          // From the south or west end, so that both cells of an edge find the very same point.
          int from = k < 2 ? k : k + 1;
          int to = k < 2 ? k + 1 : k;
          double t = (level - z[from]) / (z[to] - z[from]);
          GridLayout at = grid.layout();
          cuts.add(
              new Coordinate(
                  at.west() + (column + EAST[from] + t * (EAST[to] - EAST[from])) * at.lonStep(),
                  at.south() + (row + NORTH[from] + t * (NORTH[to] - NORTH[from])) * at.latStep()));
        }
      }
      // In a saddle, the middle decides which corners are joined.
      int turn = ((z[0] + z[1] + z[2] + z[3]) / 4 >= level) == (z[0] >= level) ? 0 : 1;
      for (int k = 0; k < cuts.size(); k += 2) {
        add(level, cuts.get(k + turn), cuts.get((k + turn + 1) % cuts.size()));
      }
    }
  }

  private void add(long level, Coordinate a, Coordinate b) {
    if (Math.min(a.x, b.x) < 180 && Math.max(a.x, b.x) > 180) {
      Coordinate cut = new Coordinate(180, a.y + (b.y - a.y) * (180 - a.x) / (b.x - a.x));
      add(level, a, cut);
      add(level, cut, b);
      return;
    }
    double shift = a.x + b.x > 360 ? 360 : 0;
    Coordinate[] ends = {new Coordinate(a.x - shift, a.y), new Coordinate(b.x - shift, b.y)};
    levels.computeIfAbsent(level, k -> new LineMerger()).add(GEOMETRY.createLineString(ends));
  }
}
