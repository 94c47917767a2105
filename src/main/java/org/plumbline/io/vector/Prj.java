package org.plumbline.io.vector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.plumbline.layer.crs.Crs;

/** Reads a .prj file, or any other that holds a CRS as text. */
public final class Prj {
  private static final int MOST_BYTES = 100_000;

  private Prj() {}

  /** The CRS that the file defines. */
  public static CoordinateReferenceSystem read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Crs.parse(new String(in.readNBytes(MOST_BYTES), UTF_8));
    }
  }
}
