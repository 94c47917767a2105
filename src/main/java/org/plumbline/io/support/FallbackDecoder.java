package org.plumbline.io.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;

/** Decodes text that names no encoding: as UTF-8 where it is valid, and else as Windows-1252. */
public final class FallbackDecoder {
  private static final char REPLACEMENT = 0xFFFD;

  private final String name;
  private final Monitor monitor;
  private boolean warned;

  public FallbackDecoder(String name, Monitor monitor) {
    this.name = name;
    this.monitor = monitor;
  }

  public String decode(byte[] bytes, int start, int length) {
    String text = new String(bytes, start, length, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, start, length);
    CharBuffer out = CharBuffer.allocate(length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
      if (!warned) {
        warned = true;
        Message.of("%s is not UTF-8, and is read as Windows-1252; {encoding} names another", name)
            .warn(monitor);
      }
    }
    return out.flip().toString();
  }
}
