package org.plumbline.io.grid;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;

/** Finds the heights in a DEM that no ground has: a nodata value that its file does not declare. */
final class TerrainCheck {
  /** Metres, somewhat beyond the Challenger Deep and Everest. */
  private static final float DEEPEST = -11_500;

  private static final float HIGHEST = 9_000;

  /** The usual mark, which is also a depth in a few trenches. */
  private static final float MARK = -9999;

  /** A mark is one value, or a few in a folder of mixed origin; a wrong unit gives many. */
  private static final int MOST_MARKS = 10;

  private TerrainCheck() {}

  /** Turns such marks into NaN with a warning, and refuses a DEM that is in another unit. */
  static void screen(Path dem, float[] heights, Monitor monitor) {
    boolean trench = false;
    for (float height : heights) {
      trench |= height > MARK && height < MARK + 100;
    }
    Set<Float> marks = new HashSet<>();
    float latest = Float.NaN;
    long count = 0;
    for (int i = 0; i < heights.length; i++) {
      float height = heights[i];
      if (height < DEEPEST || height > HIGHEST || (height == MARK && !trench)) {
        if (height != latest && marks.add(height) && marks.size() > MOST_MARKS) {
          throw new BadInputException(
              dem
                  + ": heights such as "
                  + height
                  + " m are impossible; if the DEM is in feet or scaled, say so with gdal_edit.py -units or -scale");
        }
        latest = height;
        heights[i] = Float.NaN;
        count++;
      }
    }
    if (count > 0) {
      monitor.warn(
          "%s: the height %s at %s is impossible, and is taken as nodata"
              .formatted(dem, latest, Phrases.count(count, "node")));
    }
  }
}
