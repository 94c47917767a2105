package org.plumbline.io.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.io.support.FallbackDecoder;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.Prj;
import org.plumbline.io.vector.VectorFile;

/** A shapefile. Shapes are found through the .shx, as an editor may leave gaps in the .shp. */
public final class ShapefileReader implements VectorFile {
  /** The most that a vertex takes: four ordinates, and the start of a part of its own. */
  private static final int VERTEX_BYTES = 36;

  private final Path shp;
  private final Path shx;
  private final DbfReader table;
  private final int type;

  public ShapefileReader(Path shp, String name, ReadOptions options, Monitor monitor)
      throws IOException {
    this.shp = shp;
    this.shx = required("shx");
    this.table =
        new DbfReader(
            required("dbf"),
            companion(shp, "cpg"),
            options.encoding(),
            new FallbackDecoder(name, monitor));
    this.type = header(shp).order(ByteOrder.LITTLE_ENDIAN).getInt(32);
    ShapeRecords.kind(type);
    long shapes = (2L * header(shx).getInt(24) - ShapeRecords.HEADER_BYTES) / 8;
    if (shapes != table.count()) {
      throw new BadInputException(
          "there are " + shapes + " shapes but " + table.count() + " rows in the .dbf");
    }
  }

  /** The file beside a .shp with another extension, in either case. */
  static @Nullable Path companion(Path shp, String extension) {
    String stem = FilenameUtils.removeExtension(String.valueOf(shp.getFileName())) + ".";
    return List.of(extension, extension.toUpperCase(Locale.ROOT)).stream()
        .map(ending -> shp.resolveSibling(stem + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Field> fields() {
    return table.fields();
  }

  @Override
  public @Nullable GeometryKind kind() {
    return ShapeRecords.kind(type);
  }

  @Override
  public boolean hasZ() {
    return ShapeRecords.hasZ(type);
  }

  @Override
  public @Nullable CoordinateReferenceSystem crs() throws IOException {
    Path prj = companion(shp, "prj");
    try {
      return prj == null || Files.size(prj) == 0 ? null : Prj.read(prj);
    } catch (BadInputException e) {
      throw new BadInputException(
          Message.of("in the .prj, %s; {crs} can replace it", e.words()), e);
    }
  }

  @Override
  public Pass open() throws IOException {
    return new Records();
  }

  private Path required(String extension) {
    Path file = companion(shp, extension);
    if (file == null) {
      throw new BadInputException("the shapefile's ." + extension + " file is missing");
    }
    return file;
  }

  private static ByteBuffer header(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(ShapeRecords.HEADER_BYTES));
      if (header.capacity() < ShapeRecords.HEADER_BYTES
          || header.getInt(0) != ShapeRecords.FILE_CODE
          || 2L * header.getInt(24) > Files.size(file)) {
        throw new BadInputException(file.getFileName() + " is cut short or damaged");
      }
      return header;
    }
  }

  private final class Records implements Pass {
    private final RandomAccessFile shapes = new RandomAccessFile(shp.toFile(), "r");
    private final long size = shapes.length();
    private final DataInputStream index =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(shx)));
    private final DataInputStream rows = table.open();
    private long id = -1;

    Records() throws IOException {
      index.skipNBytes(ShapeRecords.HEADER_BYTES);
    }

    @Override
    public @Nullable Item next() throws IOException {
      while (++id < table.count()) {
        long start = 2L * index.readInt() + 8;
        long length = 2L * index.readInt();
        List<@Nullable Object> values = table.next(rows);
        if (values != null) {
          return new Item(values, ShapeRecords.decode(read(start, length)));
        }
      }
      return null;
    }

    private ByteBuffer read(long start, long length) throws IOException {
      if (start < ShapeRecords.HEADER_BYTES || length < 0 || start + length > size) {
        throw new EOFException();
      }
      if (length > VERTEX_BYTES * ReadLimits.VERTICES.value() + ShapeRecords.HEADER_BYTES) {
        ReadLimits.VERTICES.check(length / 16.0);
      }
      byte[] record = new byte[(int) length];
      shapes.seek(start);
      shapes.readFully(record);
      return ByteBuffer.wrap(record);
    }

    @Override
    public long id() {
      return id;
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(shapes, index, rows);
    }
  }
}
