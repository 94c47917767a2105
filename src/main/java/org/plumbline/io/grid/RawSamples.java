package org.plumbline.io.grid;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.SampleType;
import org.plumbline.layer.grid.Coverages;

/**
 * A grid whose samples follow its header row by row, unpacked, to the end of the file.
 *
 * @param start the bytes before the first sample
 * @param meaning from a sample to its value, or to NaN
 */
record RawSamples(
    Path file,
    Coverages.Pixels pixels,
    long start,
    SampleType type,
    ByteOrder order,
    DoubleUnaryOperator meaning)
    implements GridFile {
  /** The first bytes of a file, which must have that many. */
  static ByteBuffer header(Path file, int bytes, String format) throws IOException {
    byte[] header = Sidecars.start(file, bytes);
    if (header.length < bytes) {
      throw new BadInputException("the file is too short to be " + format + " grid");
    }
    return ByteBuffer.wrap(header);
  }

  /** The same, unless the file has another length than its header promises. */
  RawSamples whole(String format) throws IOException {
    long size = Files.size(file);
    if (size != start + (double) type.bytes() * pixels.width() * pixels.height()) {
      throw new BadInputException(
          "the %s header promises %d × %d values, but the file has %d bytes: it is cut short or corrupt"
              .formatted(format, pixels.width(), pixels.height(), size));
    }
    return this;
  }

  @Override
  public void read(Nodes nodes) throws IOException {
    read(Files.newInputStream(file), nodes);
  }

  /** Reads and closes a stream that stands for the file. */
  void read(InputStream stream, Nodes nodes) throws IOException {
    ByteBuffer line = ByteBuffer.allocate(type.bytes() * pixels.width()).order(order);
    try (var in = new DataInputStream(new BufferedInputStream(stream))) {
      in.skipNBytes(start);
      for (int row = 0; row < pixels.height(); row++) {
        in.readFully(line.array());
        for (int column = 0; column < pixels.width(); column++) {
          nodes.set(column, row, (float) meaning.applyAsDouble(type.get(line, column)));
        }
      }
      // Only at its end does a compressed stream compare its checksum.
      if (in.read() >= 0) {
        throw new BadInputException("the file goes on after its last value: it is corrupt");
      }
    }
  }
}
