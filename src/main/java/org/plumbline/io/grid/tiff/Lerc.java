package org.plumbline.io.grid.tiff;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.plumbline.io.support.SampleType;

/**
 * Esri's Limited Error Raster Compression, in the version 2.4 that TIFF uses. A mask tells the
 * pixels that have a value. Those come in small squares, each as its lowest value and a whole
 * number of steps for every pixel.
 */
final class Lerc {
  private static final String MAGIC = "Lerc2 ";
  private static final int VERSION = 4;

  /** By their numbers in the format. */
  private static final List<SampleType> TYPES =
      List.of(
          SampleType.INT8,
          SampleType.UINT8,
          SampleType.INT16,
          SampleType.UINT16,
          SampleType.INT32,
          SampleType.UINT32,
          SampleType.FLOAT32,
          SampleType.FLOAT64);

  private static final int RAW = 0;
  private static final int STEPS = 1;
  private static final int ZERO = 2;

  private final ByteBuffer in;
  private final int rows;
  private final int columns;
  private final int bands;
  private final int validCount;
  private final int square;
  private final SampleType type;
  private final double step;

  private Lerc(ByteBuffer in) {
    this.in = in;
    rows = in.getInt();
    columns = in.getInt();
    bands = in.getInt();
    validCount = in.getInt();
    square = in.getInt();
    in.getInt(); // The length.
    type = TYPES.get(in.getInt());
    step = 2 * in.getDouble();
  }

  /** The samples of a block, pixel by pixel, with NaN where there are none. */
  static double[] decode(byte[] blob, int width, int height, int bands) {
    ByteBuffer in = ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN);
    if (!new String(blob, 0, MAGIC.length(), US_ASCII).equals(MAGIC)) {
      throw TiffImage.corrupt(null);
    } else if (in.getInt(MAGIC.length()) != VERSION) {
      throw TiffBlocks.unreadable("this version of LERC");
    }
    // The header goes on after the version and a checksum.
    Lerc lerc = new Lerc(in.position(MAGIC.length() + 2 * Integer.BYTES));
    if (lerc.columns != width
        || lerc.rows < 1
        || lerc.rows > height
        || lerc.bands != bands
        || lerc.square < 1) {
      throw TiffImage.corrupt(null);
    }
    return lerc.samples();
  }

  private double[] samples() {
    double lowest = in.getDouble();
    boolean level = lowest == in.getDouble();
    boolean[] valid = mask();
    double[] samples = new double[rows * columns * bands];
    Arrays.fill(samples, Double.NaN);
    if (validCount == 0) {
      return samples;
    }
    double[] low = new double[bands];
    double[] high = new double[bands];
    Arrays.setAll(low, band -> level ? lowest : next(type));
    Arrays.setAll(high, band -> level ? lowest : next(type));
    boolean constant = Arrays.equals(low, high);
    if (constant || in.get() != 0) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = !valid[i / bands] ? Double.NaN : constant ? low[i % bands] : next(type);
      }
      return samples;
    } else if (type.bytes() == 1 && step == 1 && in.get() != 0) {
      throw TiffBlocks.unreadable("LERC of single bytes");
    }
    for (int top = 0; top < rows; top += square) {
      for (int left = 0; left < columns; left += square) {
        int[] pixels = pixels(top, left, valid);
        for (int band = 0; band < bands; band++) {
          readSquare(pixels, band, high[band], samples);
        }
      }
    }
    return samples;
  }

  /** A bit for each pixel, in runs: a count of bytes as they are, or of repeats if negative. */
  private boolean[] mask() {
    int length = in.getInt();
    int end = in.position() + length;
    boolean[] valid = new boolean[rows * columns];
    Arrays.fill(valid, validCount > 0);
    int pixel = 0;
    while (in.position() < end) {
      int run = in.getShort();
      int bits = run < 0 && run != Short.MIN_VALUE ? in.get() : 0;
      for (int i = 0; run != Short.MIN_VALUE && i < Math.abs(run); i++) {
        bits = run > 0 ? in.get() : bits;
        for (int bit = 7; bit >= 0 && pixel < valid.length; bit--) {
          valid[pixel++] = ((bits >> bit) & 1) == 1;
        }
      }
    }
    return valid;
  }

  /** The pixels of a square that have a value. */
  private int[] pixels(int top, int left, boolean[] valid) {
    int height = Math.min(square, rows - top);
    int width = Math.min(square, columns - left);
    int[] pixels = new int[height * width];
    int count = 0;
    for (int i = 0; i < pixels.length; i++) {
      int pixel = (top + i / width) * columns + left + i % width;
      if (valid[pixel]) {
        pixels[count++] = pixel;
      }
    }
    return Arrays.copyOf(pixels, count);
  }

  private void readSquare(int[] pixels, int band, double highest, double[] samples) {
    int flags = in.get() & 255;
    int mode = flags & 3;
    double base = mode == RAW || mode == ZERO ? 0 : next(narrowed(flags >> 6));
    long[] steps = mode == STEPS ? steps(pixels.length) : null;
    for (int i = 0; i < pixels.length; i++) {
      double value =
          mode == RAW
              ? next(type)
              : steps == null ? base : Math.min(base + step * (double) steps[i], highest);
      samples[pixels[i] * bands + band] = value;
    }
  }

  /** A square's lowest value is stored in the narrowest type that holds it. */
  private SampleType narrowed(int by) {
    int number = TYPES.indexOf(type);
    return by == 0
        ? type
        : switch (type) {
          case INT16, INT32 -> TYPES.get(number - by);
          case UINT16, UINT32 -> TYPES.get(number - 2 * by);
          case FLOAT32 -> by == 1 ? SampleType.INT16 : SampleType.UINT8;
          case FLOAT64 -> TYPES.get(number - 2 * by + 1);
          default -> type;
        };
  }

  /** The numbers of steps, directly or as indices into a table of those that occur. */
  private long[] steps(int expected) {
    int flags = in.get() & 255;
    SampleType counter =
        List.of(SampleType.UINT32, SampleType.UINT16, SampleType.UINT8).get(flags >> 6);
    if (next(counter) != expected) {
      throw TiffImage.corrupt(null);
    } else if ((flags & 32) == 0) {
      return unpack(expected, flags & 31);
    }
    int entries = (in.get() & 255) - 1;
    long[] table = unpack(entries, flags & 31);
    long[] indices = unpack(expected, Integer.SIZE - Integer.numberOfLeadingZeros(entries));
    return Arrays.stream(indices).map(i -> i == 0 ? 0 : table[(int) i - 1]).toArray();
  }

  /** Numbers of so many bits each, the lowest bit first. */
  private long[] unpack(int count, int bits) {
    long[] numbers = new long[count];
    long held = 0;
    int heldBits = 0;
    for (int i = 0; i < count; i++) {
      for (; heldBits < bits; heldBits += 8) {
        held |= (in.get() & 255L) << heldBits;
      }
      numbers[i] = held & ((1L << bits) - 1);
      held >>>= bits;
      heldBits -= bits;
    }
    return numbers;
  }

  private double next(SampleType kind) {
    double value = kind.at(in, in.position());
    in.position(in.position() + kind.bytes());
    return value;
  }
}
