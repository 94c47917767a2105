package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.grid.tiff.TiffImage;
import org.plumbline.layer.text.Unit;

/** The GeoTIFF keys of an image that is read. Each is its number, a tag, a count and an index. */
final class GeoKeyDirectory {
  private static final int ENTRY = 4;

  private final double[] entries;
  private final double[] doubles;
  private final String text;

  GeoKeyDirectory(TiffImage image) {
    entries = image.numbers(GeoKeys.DIRECTORY_TAG);
    doubles = image.numbers(GeoKeys.DOUBLES_TAG);
    text = new String(image.bytes(GeoKeys.TEXT_TAG), ISO_8859_1);
  }

  /** The value of a key that is a whole number; 0 if it is absent. */
  int value(int key) {
    int at = find(key, 0);
    return at < 0 ? 0 : (int) entries[at + 3];
  }

  /** The EPSG code in a key; 0 if it is absent or says that other keys define the thing. */
  int code(int key) {
    return value(key) == GeoKeys.USER_DEFINED ? 0 : value(key);
  }

  /** Null if the key is absent, or names neither the metre nor a foot. */
  @Nullable Unit unit(int key) {
    return switch (value(key)) {
      case 9001 -> Unit.METRE;
      case 9002 -> Unit.FOOT;
      case 9003 -> Unit.SURVEY_FOOT;
      default -> null;
    };
  }

  /** Empty if the key is absent. */
  double[] numbers(int key) {
    int at = find(key, GeoKeys.DOUBLES_TAG);
    return at < 0 || entries[at + 3] + entries[at + 2] > doubles.length
        ? new double[0]
        : Arrays.copyOfRange(
            doubles, (int) entries[at + 3], (int) (entries[at + 3] + entries[at + 2]));
  }

  /** All citations, each ended by a bar. */
  String text() {
    return text;
  }

  private int find(int key, int tag) {
    for (int at = ENTRY; at + ENTRY <= entries.length; at += ENTRY) {
      if (entries[at] == key
          && entries[at + 1] == tag
          && entries[at + 2] > 0
          && entries[at + 3] >= 0) {
        return at;
      }
    }
    return -1;
  }
}
