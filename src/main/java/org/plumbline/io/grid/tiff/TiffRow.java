package org.plumbline.io.grid.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.support.SampleType;

/** One row of a strip or a tile, with its predictor undone. */
final class TiffRow {
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_PLANES = 3;

  private final int bits;
  private final int predictor;
  private final int interleaved;
  private final ByteBuffer bytes;
  private final byte[] planes;

  /** Null for unsigned samples that do not fill whole bytes, as in a mask. */
  private final @Nullable SampleType type;

  TiffRow(TiffImage image, int width, int interleaved) {
    this.interleaved = interleaved;
    bits = image.number(TAG_BITS_PER_SAMPLE, 1);
    type = type(image.number(TAG_SAMPLE_FORMAT, UNSIGNED), bits);
    // The predictor is a part of the compression, and means nothing without one.
    predictor = image.number(TAG_COMPRESSION, 1) == 1 ? 1 : image.number(TAG_PREDICTOR, 1);
    if (predictor < 1 || predictor > BYTE_PLANES || (type == null && predictor > 1)) {
      throw TiffBlocks.unreadable("predictor " + predictor + " on " + bits + " bits");
    }
    int length = (int) (((long) width * interleaved * bits + 7) / 8);
    bytes =
        ByteBuffer.allocate(length)
            .order(predictor == BYTE_PLANES ? ByteOrder.BIG_ENDIAN : image.order());
    planes = predictor == BYTE_PLANES ? new byte[length] : bytes.array();
  }

  /** Takes the next row of a block. */
  void read(InputStream in) throws IOException {
    if (in.readNBytes(planes, 0, planes.length) < planes.length) {
      throw new EOFException();
    }
    if (predictor == DIFFERENCES) {
      addUp();
    } else if (predictor == BYTE_PLANES) {
      joinPlanes();
    }
  }

  double sample(int index) {
    if (type != null) {
      return type.get(bytes, index);
    }
    double value = 0;
    for (int bit = index * bits; bit < (index + 1) * bits; bit++) {
      value = 2 * value + ((bytes.get(bit / 8) >> (7 - bit % 8)) & 1);
    }
    return value;
  }

  /** Each word is its difference from the one before, as an integer even if it holds a float. */
  private void addUp() {
    int size = bits / 8;
    int back = size * interleaved;
    for (int at = back; at < bytes.capacity(); at += size) {
      switch (size) {
        case 1 -> bytes.put(at, (byte) (bytes.get(at) + bytes.get(at - back)));
        case 2 -> bytes.putShort(at, (short) (bytes.getShort(at) + bytes.getShort(at - back)));
        case 4 -> bytes.putInt(at, bytes.getInt(at) + bytes.getInt(at - back));
        default -> bytes.putLong(at, bytes.getLong(at) + bytes.getLong(at - back));
      }
    }
  }

  /** The row holds the highest bytes of all its floats, then the next, each as a difference. */
  private void joinPlanes() {
    for (int at = interleaved; at < planes.length; at++) {
      planes[at] = (byte) (planes[at] + planes[at - interleaved]);
    }
    int size = bits / 8;
    int count = planes.length / size;
    byte[] joined = bytes.array();
    for (int plane = 0; plane < size; plane++) {
      for (int i = 0; i < count; i++) {
        joined[i * size + plane] = planes[plane * count + i];
      }
    }
  }

  private static @Nullable SampleType type(int format, int bits) {
    SampleType[] bySize =
        switch (format) {
          case UNSIGNED ->
              new SampleType[] {SampleType.UINT8, SampleType.UINT16, SampleType.UINT32};
          case SIGNED ->
              new SampleType[] {
                SampleType.INT8, SampleType.INT16, SampleType.INT32, SampleType.INT64
              };
          case FLOAT ->
              new SampleType[] {SampleType.FLOAT16, SampleType.FLOAT32, SampleType.FLOAT64};
          default -> new SampleType[0];
        };
    for (SampleType type : bySize) {
      if (8 * type.bytes() == bits) {
        return type;
      }
    }
    if (format != UNSIGNED || bits < 1 || bits >= 16) {
      throw TiffBlocks.unreadable("samples of format " + format + " and " + bits + " bits");
    }
    return null;
  }
}
