package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.vector.Field;

/**
 * Writes a shapefile's attributes. A column's width is only known after the last row, so the rows
 * wait in a file beside the table.
 */
final class DbfWriter implements Closeable {
  private static final int NAME_BYTES = 10;
  private static final int TEXT_BYTES = 254;
  private static final int MOST_FIELDS = 255;
  private static final int INTEGER_WIDTH = 18;
  private static final int DATE_WIDTH = 8;

  /** What GDAL declares for a double. The digits that are written are all that the value needs. */
  private static final int REAL_WIDTH = 24;

  private static final int REAL_DECIMALS = 15;

  private final Path file;
  private final Path spool;
  private final OutputStream waiting;
  private final List<Field> fields;
  private final int[] widths;

  /** The columns of dates with a value that is none, which must go as text. */
  private final BitSet undated = new BitSet();

  private int count;

  DbfWriter(Path file, List<Field> fields) throws IOException {
    if (fields.size() > MOST_FIELDS) {
      throw new BadInputException("a shapefile holds at most 255 columns; write a GeoPackage");
    }
    this.file = file;
    this.spool = file.resolveSibling(file.getFileName() + ".rows");
    this.waiting = new BufferedOutputStream(Files.newOutputStream(spool), 1 << 16);
    this.fields = fields;
    this.widths =
        fields.stream().mapToInt(f -> f.type() == Double.class ? REAL_WIDTH : 1).toArray();
  }

  /** Names of at most ten bytes that differ in more than case. Those that fit stay as they are. */
  static List<String> shorten(List<String> names) {
    List<String> taken =
        new ArrayList<>(names.stream().filter(n -> n.equals(cut(n, NAME_BYTES))).toList());
    List<String> result = new ArrayList<>();
    for (String name : names) {
      String shortened = cut(name, NAME_BYTES);
      for (int i = 2;
          !shortened.equals(name) && taken.stream().anyMatch(shortened::equalsIgnoreCase);
          i++) {
        String ending = "_" + i;
        shortened = cut(name, NAME_BYTES - ending.length()) + ending;
      }
      taken.add(shortened);
      result.add(shortened);
    }
    return result;
  }

  void add(SimpleFeature feature) throws IOException {
    count++;
    for (int i = 0; i < fields.size(); i++) {
      Object value = fields.get(i).value(feature);
      String text =
          value instanceof Boolean truth
              ? (truth ? "T" : "F")
              : value == null ? "" : Field.text(value);
      if (value instanceof IsoDate && !IsoDate.fits(text)) {
        undated.set(i);
      }
      byte[] bytes = text.getBytes(UTF_8);
      if (bytes.length > TEXT_BYTES) {
        throw new BadInputException(
            "'%s' of feature %d has %d bytes, and a shapefile holds 254; write a GeoPackage"
                .formatted(fields.get(i).name(), count, bytes.length));
      }
      widths[i] = Math.max(widths[i], bytes.length);
      waiting.write(bytes.length);
      waiting.write(bytes);
    }
  }

  void finish(Monitor monitor) throws IOException {
    waiting.close();
    Arrays.setAll(widths, i -> code(i) == 'D' ? DATE_WIDTH : widths[i]);
    byte[] row = new byte[1 + Arrays.stream(widths).sum()];
    ShapefileWriter.requireSize((long) row.length * count);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(spool), 1 << 16);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      out.write(header(row.length, monitor));
      for (int r = 0; r < count; r++) {
        Arrays.fill(row, (byte) ' ');
        int start = 1;
        for (int i = 0; i < widths.length; i++) {
          copyCell(in, i, row, start);
          start += widths[i];
        }
        out.write(row);
      }
      out.write(0x1A);
    }
  }

  @Override
  public void close() throws IOException {
    waiting.close();
    Files.delete(spool);
  }

  private void copyCell(InputStream in, int column, byte[] row, int start) throws IOException {
    int length = in.read();
    int end = start + widths[column];
    char code = code(column);
    if (length == 0 && code != 'C') {
      Arrays.fill(row, start, end, (byte) (code == 'N' ? '*' : code == 'D' ? '0' : '?'));
    } else if (code == 'D') {
      String date = new String(in.readNBytes(length), UTF_8);
      System.arraycopy(date.replace("-", "").getBytes(UTF_8), 0, row, start, DATE_WIDTH);
    } else {
      in.readNBytes(row, code == 'N' ? end - length : start, length);
    }
  }

  private byte[] header(int rowBytes, Monitor monitor) {
    List<String> names = shorten(fields.stream().map(Field::name).toList());
    ByteBuffer out = ByteBuffer.allocate(33 + 32 * fields.size()).order(ByteOrder.LITTLE_ENDIAN);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    out.put((byte) 3).put((byte) (today.getYear() - 1900));
    out.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    out.putInt(count).putShort((short) out.capacity()).putShort((short) rowBytes);
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      int at = 32 * (i + 1);
      out.put(at, names.get(i).getBytes(UTF_8))
          .put(at + 11, (byte) code(i))
          .put(at + 16, (byte) widths[i]);
      out.put(at + 17, (byte) (field.type() == Double.class ? REAL_DECIMALS : 0));
      if (!names.get(i).equals(field.name())) {
        monitor.note("in the shapefile, '" + field.name() + "' is called '" + names.get(i) + "'");
      }
    }
    return out.put(out.capacity() - 1, (byte) '\r').array();
  }

  /** Readers take a wider integer for a double, which would lose digits, so it goes as text. */
  private char code(int column) {
    Class<?> type = fields.get(column).type();
    if (type == Double.class || (type == Long.class && widths[column] <= INTEGER_WIDTH)) {
      return 'N';
    } else if (type == IsoDate.class && !undated.get(column)) {
      return 'D';
    }
    return type == Boolean.class ? 'L' : 'C';
  }

  private static String cut(String name, int bytes) {
    int end = name.length();
    while (name.substring(0, end).getBytes(UTF_8).length > bytes) {
      end = name.offsetByCodePoints(Math.min(end, bytes + 1), -1);
    }
    return name.substring(0, end).stripTrailing();
  }
}
