package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.FallbackDecoder;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.vector.Field;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;

/** The attributes of a shapefile, in dBASE's format. */
final class DbfReader {
  private static final int BLOCK = 32;

  private final Path file;
  private final FallbackDecoder fallback;
  private final @Nullable Charset charset;
  private final long count;
  private final int headerBytes;
  private final int rowBytes;
  private final List<Slot> slots = new ArrayList<>();

  private record Slot(Field field, char code, int start, int width) {}

  DbfReader(Path file, @Nullable Path cpg, @Nullable Charset stated, FallbackDecoder fallback)
      throws IOException {
    this.file = file;
    this.fallback = fallback;
    ByteBuffer header;
    try (var in = Files.newInputStream(file)) {
      header = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN);
    }
    require(header.capacity() > BLOCK);
    this.count = Integer.toUnsignedLong(header.getInt(4));
    this.headerBytes = Short.toUnsignedInt(header.getShort(8));
    this.rowBytes = Short.toUnsignedInt(header.getShort(10));
    require(headerBytes > BLOCK && headerBytes + count * rowBytes <= Files.size(file));
    String page = cpg == null ? "" : Files.readString(cpg, ISO_8859_1).strip();
    if (stated != null) {
      this.charset = stated;
    } else {
      this.charset =
          page.isEmpty() ? CodePages.ofDriver(header.get(29) & 0xFF) : CodePages.named(page);
    }
    int start = 1;
    for (int at = BLOCK; at + BLOCK <= headerBytes && header.get(at) != '\r'; at += BLOCK) {
      char code = (char) header.get(at + 11);
      int width = header.get(at + 16) & 0xFF;
      Class<?> type = type(code, width, header.get(at + 17));
      slots.add(
          new Slot(
              new Field(slots.size(), text(header.array(), at, 11), type), code, start, width));
      start += width;
    }
    require(start <= rowBytes);
  }

  List<Field> fields() {
    return slots.stream().map(Slot::field).toList();
  }

  long count() {
    return count;
  }

  /** A stream at the first row. */
  DataInputStream open() throws IOException {
    var rows = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    rows.skipNBytes(headerBytes);
    return rows;
  }

  /** The values of the next row, or null if it is marked as deleted. */
  @Nullable List<@Nullable Object> next(DataInputStream rows) throws IOException {
    byte[] row = new byte[rowBytes];
    rows.readFully(row);
    if (row[0] == '*') {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Slot slot : slots) {
      try {
        values.add(value(slot, text(row, slot.start(), slot.width())));
      } catch (BadInputException e) {
        throw e.at("column '" + slot.field().name() + "'");
      }
    }
    return values;
  }

  private static @Nullable Object value(Slot slot, String text) {
    Class<?> type = slot.field().type();
    boolean blank = slot.code() != 'C' && (text.startsWith("*") || text.equals("?"));
    if (text.isEmpty() || blank || (slot.code() == 'D' && text.startsWith("0000"))) {
      return null;
    } else if (type == Boolean.class) {
      return "TtYy".contains(text);
    } else if (type == String.class) {
      return text;
    } else if (type == IsoDate.class) {
      return new IsoDate(text.replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3"));
    } else if (type == Double.class) {
      return Numbers.parse(text.replace(',', '.'), Mark.POINT);
    } else if (!text.matches("[-+]?\\d+")) {
      throw new BadInputException("'" + text + "' is not a whole number");
    }
    return Long.valueOf(text);
  }

  private static Class<?> type(char code, int width, int decimals) {
    return switch (code) {
      case 'N' -> decimals == 0 && width <= 18 ? Long.class : Double.class;
      case 'F' -> Double.class;
      case 'L' -> Boolean.class;
      case 'D' -> IsoDate.class;
      case 'C', 'M' -> String.class;
      default ->
          throw new BadInputException("the .dbf is damaged, or has a column of unknown type");
    };
  }

  private String text(byte[] bytes, int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    return (charset == null
            ? fallback.decode(bytes, start, length)
            : new String(bytes, start, length, charset))
        .strip();
  }

  private void require(boolean sound) {
    if (!sound) {
      throw new BadInputException(file.getFileName() + " is cut short or damaged");
    }
  }
}
