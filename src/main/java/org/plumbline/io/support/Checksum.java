package org.plumbline.io.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/**
 * The CRC-32C and the length of some bytes. It tells a change, though no forgery, and unlike a
 * cryptographic hash it keeps up with any disk.
 */
public final class Checksum {
  private final CRC32C crc = new CRC32C();
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
  private long length;

  /** The checksum of a whole file, as {@link #text}. */
  public static String of(Path file) throws IOException {
    Checksum sum = new Checksum();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        sum.add(block, 0, count);
      }
    }
    return sum.text();
  }

  /** Adds a number as eight bytes. */
  public void add(long value) {
    add(word.putLong(0, value).array(), 0, Long.BYTES);
  }

  /** Adds a value after its length, so that no byte can move to a neighbour unnoticed. */
  public void add(byte[] value) {
    add(value.length);
    add(value, 0, value.length);
  }

  /** Adds a part of an array, and nothing else. */
  public void add(byte[] bytes, int start, int count) {
    crc.update(bytes, start, count);
    length += count;
  }

  /** Eight hexadecimal digits, a hyphen, and the number of bytes. */
  public String text() {
    return HexFormat.of().toHexDigits((int) crc.getValue()) + "-" + length;
  }
}
