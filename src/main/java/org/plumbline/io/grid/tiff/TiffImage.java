package org.plumbline.io.grid.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_REDUCED_RESOLUTION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.tiff.TiffDirectories.Tag;

/**
 * One image of a TIFF file. ImageIO-Ext's decoder is not used: it takes large unsigned samples for
 * negative ones, knows neither LERC nor half floats, and needs a whole strip in memory, which may
 * be the whole grid.
 */
public final class TiffImage {
  private static final int MOST_BANDS = 1000;

  private final Path file;
  private final Map<Integer, Tag> tags;
  private final ByteOrder order;

  /** Takes the samples of a band, in any order. */
  @FunctionalInterface
  public interface Samples {
    void set(int column, int row, double sample);
  }

  private TiffImage(Path file, Map<Integer, Tag> tags, ByteOrder order) {
    this.file = file;
    this.tags = tags;
    this.order = order;
  }

  /** The images of a file. Refuses one whose first image has blocks beyond its end. */
  public static List<TiffImage> of(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      TiffDirectories directories = new TiffDirectories(in);
      List<TiffImage> images =
          directories.all().stream()
              .map(tags -> new TiffImage(file, tags, directories.order()))
              .toList();
      if (images.isEmpty() || images.get(0).bands() < 1 || images.get(0).bands() > MOST_BANDS) {
        throw corrupt(null);
      }
      new TiffBlocks(images.get(0)).requireWithin(in.length());
      return images;
    } catch (EOFException e) {
      throw corrupt(e);
    }
  }

  public int width() {
    return number(TAG_IMAGE_WIDTH, 0);
  }

  public int height() {
    return number(TAG_IMAGE_LENGTH, 0);
  }

  public int bands() {
    return number(TAG_SAMPLES_PER_PIXEL, 1);
  }

  /** The last band if it holds transparency; otherwise −1. */
  public int alphaBand() {
    double[] extra = numbers(TAG_EXTRA_SAMPLES);
    return bands() > 1 && extra.length > 0 && extra[extra.length - 1] != 0 ? bands() - 1 : -1;
  }

  public boolean isOverview() {
    return (number(TAG_NEW_SUBFILE_TYPE, 0) & NEW_SUBFILE_TYPE_REDUCED_RESOLUTION) != 0;
  }

  public boolean isMask() {
    return (number(TAG_NEW_SUBFILE_TYPE, 0) & NEW_SUBFILE_TYPE_TRANSPARENCY) != 0;
  }

  /** The text of a tag, without blanks around it. */
  public String text(int tag, String fallback) {
    String text = new String(bytes(tag), UTF_8).replace('\0', ' ').strip();
    return text.isEmpty() ? fallback : text;
  }

  /** Empty if the tag is absent. */
  public byte[] bytes(int tag) {
    Tag values = tags.get(tag);
    byte[] bytes = new byte[values == null ? 0 : values.bytes().capacity()];
    if (values != null) {
      values.bytes().get(0, bytes);
    }
    return bytes;
  }

  /** Empty if the tag is absent. */
  public double[] numbers(int tag) {
    Tag values = tags.get(tag);
    double[] numbers = new double[values == null ? 0 : Math.min(values.count(), 1 << 16)];
    if (values != null) {
      Arrays.setAll(numbers, values::get);
    }
    return numbers;
  }

  /**
   * Gives each sample of a band, holding no more than a row of a strip or of a tile at a time.
   *
   * @param omitted stands for the samples of blocks that a sparse file leaves out
   */
  public void read(int band, double omitted, Samples samples) {
    try {
      new TiffBlocks(this).read(band, omitted, samples);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The decompressors meet damage with whatever exception comes first.
      throw corrupt(e);
    }
  }

  Path file() {
    return file;
  }

  ByteOrder order() {
    return order;
  }

  @Nullable Tag field(int tag) {
    return tags.get(tag);
  }

  int number(int tag, int fallback) {
    Tag values = tags.get(tag);
    return values == null || values.count() == 0 ? fallback : (int) values.get(0);
  }

  static BadInputException corrupt(@Nullable Throwable cause) {
    String message = "the GeoTIFF is cut short or corrupt";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
