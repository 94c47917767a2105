package org.plumbline.io.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.VerticalCrs;

/**
 * What GDAL notes of one band and of its whole file, inside a TIFF or beside any grid.
 *
 * @param items by their names in the TIFF tag, such as SCALE
 */
record BandNotes(Map<String, String> items) {
  static final String DESCRIPTION = "DESCRIPTION";
  static final String NODATA = "NODATA";
  static final String OFFSET = "OFFSET";
  static final String SCALE = "SCALE";
  static final String UNIT = "UNITTYPE";

  /** These notes, and the others wherever they say something. */
  BandNotes overriddenBy(BandNotes others) {
    Map<String, String> all = new HashMap<>(items);
    all.putAll(others.items);
    return new BandNotes(all);
  }

  String text(String name) {
    return items.getOrDefault(name, "");
  }

  /** The nodata value that is noted here, or else the file's own. */
  double nodata(double own) {
    return number(NODATA, own);
  }

  /**
   * From a sample to its value in the unit of the content, or to NaN.
   *
   * @param vertical gives the unit if the band names none
   */
  DoubleUnaryOperator meaning(double ownNodata, Content content, @Nullable VerticalCrs vertical) {
    boolean byCrs = vertical != null && text(UNIT).isBlank() && content != Content.ANOMALY;
    double size =
        vertical != null && byCrs ? vertical.metres() : GridUnits.factor(text(UNIT), content);
    double unit = vertical != null && vertical.depth() && content == Content.TERRAIN ? -size : size;
    double scale = unit * number(SCALE, 1);
    double offset = unit * number(OFFSET, 0);
    if (!Double.isFinite(scale + offset) || scale == 0) {
      throw new BadInputException("the grid's scale or offset is impossible");
    }
    // A nodata value is often written with more digits than the floats that carry it.
    double nodata = nodata(ownNodata);
    boolean whole = nodata == Math.rint(nodata) && Math.abs(nodata) < 1e10;
    return sample ->
        (whole ? sample == nodata : (float) sample == (float) nodata)
            ? Double.NaN
            : offset + scale * sample;
  }

  private double number(String name, double fallback) {
    try {
      return items.containsKey(name) ? TextCells.number(text(name)) : fallback;
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }
}
