package org.plumbline.io.geopackage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.BitSet;
import org.plumbline.io.support.Checksum;

/**
 * Reads a table's rows as SQLite stores them, in the b-tree pages of its file format. A row's bytes
 * do not depend on where it lies, and come many times as fast as its cells through JDBC.
 */
final class TablePages {
  private static final int INTERIOR = 5;
  private static final int LEAF = 13;

  /** SQLite's own limit. */
  private static final int DEEPEST = 20;

  private final RandomAccessFile file;
  private final Checksum sum;
  private final int pageBytes;
  private final int usable;
  private final BitSet seen = new BitSet();

  private TablePages(RandomAccessFile file, Checksum sum) throws IOException {
    this.file = file;
    this.sum = sum;
    file.seek(16);
    int stated = file.readUnsignedShort();
    pageBytes = stated == 1 ? 1 << 16 : stated;
    file.seek(20);
    usable = pageBytes - file.readUnsignedByte();
  }

  /**
   * Adds the key and the record of each row, in the order of the keys. A view, or a table without
   * keys, adds nothing.
   *
   * @param root the table's first page, from {@code sqlite_master}
   * @throws SQLException if the pages are damaged
   */
  static void addRows(Path database, int root, Checksum sum) throws IOException, SQLException {
    try (var file = new RandomAccessFile(database.toFile(), "r")) {
      if (root > 0) {
        new TablePages(file, sum).addTree(root, 0);
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
      throw new SQLException("a cell lies outside its page", e);
    }
  }

  private void addTree(int number, int depth) throws IOException, SQLException {
    if (depth > DEEPEST) {
      throw new SQLException("the table's tree is too deep");
    }
    ByteBuffer page = page(number);
    int cells = page.getChar(3);
    if (page.get(0) == INTERIOR) {
      for (int i = 0; i < cells; i++) {
        addTree(page.getInt(page.getChar(12 + 2 * i)), depth + 1);
      }
      addTree(page.getInt(8), depth + 1);
    } else if (page.get(0) == LEAF) {
      for (int i = 0; i < cells; i++) {
        addRow(page.position(page.getChar(8 + 2 * i)));
      }
    }
  }

  /** A long record keeps its start in the leaf, and the rest in a chain of pages. */
  private void addRow(ByteBuffer cell) throws IOException, SQLException {
    long length = varint(cell);
    sum.add(varint(cell));
    int most = usable - 35;
    int least = (usable - 12) * 32 / 255 - 23;
    long fitted = least + (length - least) % (usable - 4);
    int local = (int) (length <= most ? length : fitted <= most ? fitted : least);
    sum.add(cell.array(), cell.arrayOffset() + cell.position(), local);
    int next = local < length ? cell.getInt(cell.position() + local) : 0;
    for (long left = length - local; left > 0; left -= usable - 4) {
      ByteBuffer overflow = page(next);
      next = overflow.getInt(0);
      sum.add(overflow.array(), overflow.arrayOffset() + 4, (int) Math.min(left, usable - 4));
    }
  }

  private ByteBuffer page(int number) throws IOException, SQLException {
    if (number < 2 || (long) number * pageBytes > file.length() || seen.get(number)) {
      throw new SQLException("page " + number + " is missing or is used twice");
    }
    seen.set(number);
    byte[] bytes = new byte[pageBytes];
    file.seek((number - 1L) * pageBytes);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  /** Seven bits from each byte while its top bit is set, and all eight of a ninth. */
  private static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = bytes.get();
      value = (value << 7) | (next & 0x7F);
      if (next >= 0) {
        return value;
      }
    }
    return (value << 8) | (bytes.get() & 0xFF);
  }
}
