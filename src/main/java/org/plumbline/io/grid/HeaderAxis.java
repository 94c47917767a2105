package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.grid.Coverages;

/**
 * The nodes along one axis of a grid, from the lowest up. Text headers round their steps, and the
 * error would add up along the axis, so a step is taken from the limits.
 */
record HeaderAxis(double first, double step, int count) {
  /** Between two outer nodes. */
  static HeaderAxis betweenNodes(double low, double high, double count) {
    return new HeaderAxis(low, (high - low) / (count - 1), count(count));
  }

  /** Between the outer edges of the cells whose centres are the nodes. */
  static HeaderAxis betweenEdges(double low, double high, double count) {
    double step = (high - low) / count;
    return new HeaderAxis(low + step / 2, step, count(count));
  }

  /** Refuses what is no number of rows or columns. */
  static int count(double count) {
    if (!(count >= 1 && count <= Integer.MAX_VALUE && count == Math.rint(count))) {
      throw new BadInputException("the header gives no possible number of rows and columns");
    }
    return (int) count;
  }

  /** The unit of the last decimal of a number as it is written. */
  static double lastDigit(String number) {
    int point = number.indexOf('.');
    return point < 0 || number.matches(".*[eEdD].*")
        ? 0
        : Math.pow(10, point + 1.0 - number.length());
  }

  /** A grid whose rows run from the north, and its columns from the west. */
  static Coverages.Pixels northUp(
      HeaderAxis east, HeaderAxis north, @Nullable CoordinateReferenceSystem crs) {
    double top = north.first + (north.count - 1) * north.step;
    if (!(east.step > 0 && north.step > 0 && Double.isFinite(east.first + east.step + top))) {
      throw new BadInputException("the limits and the steps in the header make no grid");
    }
    var place = new AffineTransform(east.step, 0, 0, -north.step, east.first, top);
    return new Coverages.Pixels(east.count, north.count, place, crs);
  }

  /** Whether the step in degrees is a whole number of quarter seconds, as nearly all are. */
  boolean hasRoundStep() {
    return Math.abs(Math.IEEEremainder(step * 3600, 0.25)) < 1e-4 * step * 3600 / count + 1e-3;
  }
}
