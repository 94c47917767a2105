package org.plumbline.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;

/** Opens any table or vector layer. The features are read from the file on each pass. */
public final class Inputs {
  private Inputs() {}

  /** The features of a file. */
  public static SimpleFeatureCollection read(Path file, ReadOptions options, Monitor monitor)
      throws IOException {
    if (!Files.isReadable(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": no permission to read it" : ": there is no such file"));
    }
    return open(file, file.toString(), options, monitor);
  }

  /** The features of a stream, which is first copied to a temporary file. */
  public static SimpleFeatureCollection read(
      InputStream in, String name, ReadOptions options, Monitor monitor) throws IOException {
    Path copy = Files.createTempFile("plumbline", null);
    copy.toFile().deleteOnExit();
    try (var out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return open(copy, name, options, monitor);
  }

  private static SimpleFeatureCollection open(
      Path file, String name, ReadOptions options, Monitor monitor) throws IOException {
    return SheetTable.read(
        new TextSheet(file, name, options.encoding(), monitor), name, options, monitor);
  }
}
