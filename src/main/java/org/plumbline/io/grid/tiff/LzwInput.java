package org.plumbline.io.grid.tiff;

import java.io.IOException;
import java.io.InputStream;

/** TIFF's LZW: codes of 9 to 12 bits, the highest bit first, which widen one code early. */
final class LzwInput extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private final InputStream in;
  private final byte[] packed = new byte[8192];
  private final short[] prefix = new short[CODES];
  private final byte[] last = new byte[CODES];

  /** The bytes of the latest code, which stand at the end. */
  private final byte[] pending = new byte[CODES];

  private int start = CODES;
  private int free = END + 1;
  private int previous = -1;
  private byte first;
  private int bits;
  private int bitCount;
  private int next;
  private int filled;

  LzwInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return start < CODES || decode() ? pending[start++] & 255 : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int done = 0;
    while (done < length && (start < CODES || decode())) {
      bytes[offset + done++] = pending[start++];
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  private boolean decode() throws IOException {
    int code = code();
    while (code == CLEAR) {
      free = END + 1;
      previous = -1;
      code = code();
    }
    if (code == END) {
      return false;
    } else if (code > free || (code == free && previous < 0)) {
      throw new IOException("an LZW code comes before its definition");
    }
    int link = code;
    if (code == free) {
      // The code that is being defined: the previous string and its own first byte.
      pending[--start] = first;
      link = previous;
    }
    for (; link > END; link = prefix[link]) {
      pending[--start] = last[link];
    }
    first = (byte) link;
    pending[--start] = first;
    if (previous >= 0 && free < CODES) {
      prefix[free] = (short) previous;
      last[free++] = first;
    }
    previous = code;
    return true;
  }

  private int code() throws IOException {
    int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(free + 1));
    while (bitCount < width) {
      if (next == filled) {
        next = 0;
        filled = Math.max(0, in.read(packed));
        if (filled == 0) {
          return END;
        }
      }
      bits = (bits << 8) | (packed[next++] & 255);
      bitCount += 8;
    }
    bitCount -= width;
    return (bits >> bitCount) & ((1 << width) - 1);
  }
}
