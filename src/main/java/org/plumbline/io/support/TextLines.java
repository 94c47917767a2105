package org.plumbline.io.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** The lines of a text file in any usual encoding and with any line ending. */
public final class TextLines implements AutoCloseable {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final byte DOS_END_OF_FILE = 0x1A;

  private final InputStream in;
  private final FallbackDecoder decoder;
  private final double size;
  private final long longest = ReadLimits.LINE.value();
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long number;
  private long bytesRead;
  private boolean afterReturn;
  private boolean unterminated;

  public TextLines(Path file, @Nullable Charset encoding, FallbackDecoder decoder)
      throws IOException {
    this.size = (double) Math.max(1, Files.size(file));
    this.in = utf8(file, encoding);
    this.decoder = decoder;
  }

  /** The file's bytes, recoded to UTF-8 if it is stated or marked to be something else. */
  public static InputStream utf8(Path file, @Nullable Charset stated) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    in.mark(256);
    Charset marked = wideEncoding(in.readNBytes(256));
    in.reset();
    Charset charset = marked == null ? stated : marked;
    if (charset == null || charset.equals(UTF_8)) {
      return in;
    }
    var reader = new InputStreamReader(in, charset.newDecoder());
    return ReaderInputStream.builder().setReader(reader).setCharset(UTF_8).get();
  }

  /** The next line, or null after the last. */
  public @Nullable String next() throws IOException {
    number++;
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    while (start + length < end || fill()) {
      byte b = buffer[start + length];
      if (b == '\n' || b == '\r') {
        afterReturn = b == '\r';
        return take(length, 1);
      } else if (b == 0) {
        throw new BadInputException("a zero byte; the file is damaged, or is not text");
      } else if (++length > longest) {
        ReadLimits.LINE.check(length);
      }
    }
    boolean marked = length > 0 && buffer[start + length - 1] == DOS_END_OF_FILE;
    afterReturn = false;
    unterminated = true;
    return length == 0 ? null : marked ? take(length - 1, 1) : take(length, 0);
  }

  /** The number of the line that was last asked for, from 1. */
  public long number() {
    return number;
  }

  public double fraction() {
    return Math.min(1, (bytesRead - end + start) / size);
  }

  /** Whether the file ended within the last line. */
  public boolean unterminated() {
    return unterminated;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String take(int length, int ending) {
    String line = decoder.decode(buffer, start, length);
    start += length + ending;
    return !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? line.substring(1) : line;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      end += Math.max(count, 0);
      bytesRead += Math.max(count, 0);
      return count > 0;
    } catch (CharacterCodingException e) {
      throw new BadInputException("the text is cut short, or is not in its stated encoding", e);
    }
  }

  /** UTF-16 or UTF-32 by the byte-order mark, or UTF-16 by the zeros between ASCII letters. */
  private static @Nullable Charset wideEncoding(byte[] head) {
    if (head.length < 4) {
      return null;
    }
    int first = ByteBuffer.wrap(head).getInt();
    if (first == 0xFFFE0000 || first == 0xFEFF) {
      return Charset.forName("UTF-32");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (first >>> 16 == 0xFFFE || (zeros[0] == 0 && zeros[1] > head.length / 4)) {
      return UTF_16LE;
    }
    return first >>> 16 == 0xFEFF || (zeros[1] == 0 && zeros[0] > head.length / 4)
        ? UTF_16BE
        : null;
  }
}
