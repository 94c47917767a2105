package org.plumbline.io.grid.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.support.SampleType;

/** Reads the tags of a TIFF or a BigTIFF, and believes no length that the file cannot hold. */
final class TiffDirectories {
  /** Overviews, masks and subgrids. A chain of directories that runs in a circle has more. */
  private static final int MOST_IMAGES = 200;

  /** Bytes of tags in all: enough for the offsets of millions of blocks. */
  private static final int MOST_BYTES = 1 << 26;

  private static final int BIG_TIFF = 43;

  private final RandomAccessFile file;
  private final ByteOrder order;
  private final SampleType offsetType;
  private long taken;

  /** The values of one tag. Text is a row of bytes. */
  record Tag(SampleType type, ByteBuffer bytes) {
    int count() {
      return bytes.capacity() / type.bytes();
    }

    double get(int index) {
      return type.get(bytes, index);
    }
  }

  TiffDirectories(RandomAccessFile file) throws IOException {
    this.file = file;
    order = file.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    offsetType = read(2, 2).getShort() == BIG_TIFF ? SampleType.INT64 : SampleType.UINT32;
  }

  ByteOrder order() {
    return order;
  }

  /** The tags of each image, by their numbers. */
  List<Map<Integer, Tag>> all() throws IOException {
    int word = offsetType.bytes();
    SampleType counter = offsetType == SampleType.INT64 ? offsetType : SampleType.UINT16;
    int entryBytes = 4 + 2 * word;
    List<Map<Integer, Tag>> images = new ArrayList<>();
    double at = offsetType.at(read(word, word), 0);
    while (at != 0 && images.size() < MOST_IMAGES) {
      double count = counter.at(read(at, counter.bytes()), 0);
      ByteBuffer entries = read(at + counter.bytes(), count * entryBytes + word);
      Map<Integer, Tag> tags = new HashMap<>();
      for (int start = 0; start < count * entryBytes; start += entryBytes) {
        SampleType type = type(entries.getShort(start + 2));
        if (type != null) {
          double length = offsetType.at(entries, start + 4) * type.bytes();
          ByteBuffer values =
              length >= 0 && length <= word
                  ? entries.slice(start + 4 + word, (int) length).order(order)
                  : read(offsetType.at(entries, start + 4 + word), length);
          tags.put(Short.toUnsignedInt(entries.getShort(start)), new Tag(type, values));
        }
      }
      images.add(tags);
      at = offsetType.at(entries, entries.capacity() - word);
    }
    return images;
  }

  /** Null for the types that no tag of a grid has. */
  private static @Nullable SampleType type(int number) {
    return switch (number) {
      case 1, 2 -> SampleType.UINT8;
      case 3 -> SampleType.UINT16;
      case 4 -> SampleType.UINT32;
      case 8 -> SampleType.INT16;
      case 9 -> SampleType.INT32;
      case 11 -> SampleType.FLOAT32;
      case 12 -> SampleType.FLOAT64;
      case 16, 17 -> SampleType.INT64;
      default -> null;
    };
  }

  private ByteBuffer read(double offset, double length) throws IOException {
    if (offset < 0
        || length < 0
        || offset + length > file.length()
        || length > MOST_BYTES - taken) {
      throw new EOFException();
    }
    byte[] bytes = new byte[(int) length];
    taken += bytes.length;
    file.seek((long) offset);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(order);
  }
}
