package org.plumbline.layer.grid;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.HeightGrid;

/**
 * The nodes of a geoid grid, watched for what no geoid has. Files lose their nodata value and their
 * scale when they are converted, and are then still well-formed.
 */
public final class GeoidNodes implements HeightGrid.Nodes {
  /**
   * Arcseconds: twice the steepest slopes of the geoid, which are on Hawaii and in the Himalaya.
   */
  public static final double STEEPEST = 200;

  /** Metres from any ellipsoid in use. */
  private static final double BEYOND_ANY_GEOID = 1000;

  /** The nodata of GTX, which is also written as −88.888. South of India it is a real height. */
  private static final double MARK = -88.8884;

  private static final double NEAR_MARK = 6e-4;

  /** Metres by which the mark stands apart from a neighbour that is a real height. */
  private static final double APART = 5;

  /** Nodes along each axis that decide whether the grid is in metres. */
  private static final int SAMPLED = 100;

  private static final double RADIUS = 6_371_000;

  private final Lattice grid;
  private final String name;
  private final Monitor monitor;

  /** Metres that the geoid can rise in one step. Towards the poles this is generous. */
  private final double greatestRise;

  private final Set<String> told = ConcurrentHashMap.newKeySet();

  /** Refuses a grid whose values are mostly no geoid heights in metres. */
  GeoidNodes(Lattice grid, String name, Monitor monitor) {
    this.grid = grid;
    this.name = name;
    this.monitor = monitor;
    double step = RADIUS * Math.toRadians(Math.max(grid.latStep(), grid.lonStep()));
    // Fine grids are rounded to centimetres, which alone makes steps.
    greatestRise = 0.02 + step * Math.toRadians(STEEPEST / 3600);
    requireMetres();
  }

  @Override
  public double height(int column, int row) {
    double height = grid.value(column, row, 0);
    if (Math.abs(height) > BEYOND_ANY_GEOID
        || (isMark(height) && !hasNeighbourLike(height, column, row))) {
      tell(
          "is no geoid height, and is taken as nodata that the file does not declare", column, row);
      return Double.NaN;
    }
    for (int side = 0; side < 4 && !Double.isNaN(height); side++) {
      double beside = neighbour(column, row, side);
      if (Math.abs(beside - height) > greatestRise
          && Math.abs(beside) <= BEYOND_ANY_GEOID
          && !isMark(beside)) {
        tell(
            "has an impossible slope to the next node. If one of them stands for nodata, the results near it are wrong; declare it with gdal_translate -a_nodata",
            column,
            row);
      }
    }
    return height;
  }

  private static boolean isMark(double height) {
    return Math.abs(height - MARK) < NEAR_MARK;
  }

  private boolean hasNeighbourLike(double height, int column, int row) {
    for (int side = 0; side < 4; side++) {
      double beside = neighbour(column, row, side);
      if (!isMark(beside) && Math.abs(beside - height) < APART) {
        return true;
      }
    }
    return false;
  }

  private double neighbour(int column, int row, int side) {
    int x = side < 2 ? column + 2 * side - 1 : column;
    int y = side < 2 ? row : row + 2 * side - 5;
    boolean inside = x >= 0 && x < grid.columns() && y >= 0 && y < grid.rows();
    return inside ? grid.value(x, y, 0) : Double.NaN;
  }

  private void tell(String cause, int column, int row) {
    if (!told.contains(cause) && told.add(cause)) {
      monitor.warn(
          Phrases.format(
              "%s: the value %s at latitude %.4f, longitude %.4f %s",
              name,
              (float) grid.value(column, row, 0),
              grid.south() + row * grid.latStep(),
              grid.west() + column * grid.lonStep(),
              cause));
    }
  }

  /** Different values are counted, since undeclared nodata is one value at any number of nodes. */
  private void requireMetres() {
    Set<Double> possible = new HashSet<>();
    Set<Double> beyond = new HashSet<>();
    int along = (grid.columns() - 1) / SAMPLED + 1;
    int across = (grid.rows() - 1) / SAMPLED + 1;
    for (int row = 0; row < grid.rows(); row += across) {
      for (int column = 0; column < grid.columns(); column += along) {
        double value = grid.value(column, row, 0);
        if (!Double.isNaN(value)) {
          (Math.abs(value) > BEYOND_ANY_GEOID ? beyond : possible).add(value);
        }
      }
    }
    boolean everyNode = along == 1 && across == 1;
    if (beyond.size() > possible.size() && (beyond.size() > 1 || everyNode)) {
      throw new BadInputException(
          Phrases.format(
              "%s: its values, such as %s, are beyond 1,000 and no geoid heights in metres; if they are unscaled millimetres, say so with gdal_edit.py -scale 0.001",
              name, (float) beyond.stream().mapToDouble(v -> v).max().orElseThrow()));
    }
  }
}
