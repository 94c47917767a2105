package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.grid.Grids;
import picocli.CommandLine.Mixin;

/** The mixin for gravity, which comes as a table or as a grid. */
final class GravityInput {
  @Mixin
  private final SecondTable table =
      new SecondTable(
          "--gravity",
          "Points with lat, lon, height, and anomaly (free-air), disturbance or gravity in mGal; or a grid of anomalies.");

  boolean isGiven() {
    return table.given() != null;
  }

  /** Null unless a table was named. */
  @Nullable SimpleFeatureCollection points(
      InputOptions input, @Nullable CoordinateReferenceSystem usualCrs, Console console)
      throws IOException {
    return gridFile() == null ? table.read(input, usualCrs, console) : null;
  }

  /** Null unless a grid was named. */
  @Nullable GridCoverage2D grid(Console console) throws IOException {
    Path file = gridFile();
    if (file == null) {
      return null;
    }
    table.refuseDetails("gravity as points, not as a grid");
    return Grids.read(console.reading(file), Grids.Content.ANOMALY, console);
  }

  private @Nullable Path gridFile() throws IOException {
    String name = table.given();
    if (name == null) {
      return null;
    }
    Path file = Path.of(name);
    if (name.matches("(?i).*\\.asc") && Files.isRegularFile(file)) {
      // Field software calls its lists of points .asc too.
      try (InputStream in = Files.newInputStream(file)) {
        return new String(in.readNBytes(5), StandardCharsets.US_ASCII).equalsIgnoreCase("ncols")
            ? file
            : null;
      }
    }
    return name.matches("(?i).*\\.(tiff?|gtx|gri|isg|byn|bin)") ? file : null;
  }
}
