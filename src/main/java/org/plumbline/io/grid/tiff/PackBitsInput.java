package org.plumbline.io.grid.tiff;

import java.io.IOException;
import java.io.InputStream;

/** PackBits: a count n, then n + 1 bytes as they are, or one byte for 1 − n if n is negative. */
final class PackBitsInput extends InputStream {
  private final InputStream in;
  private int left;

  /** −1 within bytes that stand as they are. */
  private int repeated;

  PackBitsInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    while (left == 0) {
      int count = in.read();
      if (count < 0) {
        return -1;
      } else if (count != 128) {
        left = count < 128 ? count + 1 : 257 - count;
        repeated = count < 128 ? -1 : in.read();
      }
    }
    left--;
    return repeated < 0 ? in.read() : repeated;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; done++) {
      int value = read();
      if (value < 0) {
        return done == 0 ? -1 : done;
      }
      bytes[offset + done] = (byte) value;
    }
    return length;
  }
}
