package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;

/** Reads and writes grids. */
public final class Grids {
  /** Above the 233 million of a global model at one minute. */
  static final Limit NODES = new Limit("gridFile", "nodes in a grid file", 250_000_000);

  private Grids() {}

  /** What a grid holds. */
  public enum Content {
    /** Geoid heights. */
    GEOID("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL", "metre", "geoid_undulation"),
    /** Their standard errors. */
    SIGMA("GEOID_UNCERTAINTY", "metre", "geoid_undulation_uncertainty"),
    /** The two components of the deflection. */
    DEFLECTION("DEFLECTION_OF_THE_VERTICAL", "arc-second", "xi,eta");

    final String type;
    final String unit;
    private final String bands;

    Content(String type, String unit, String bands) {
      this.type = type;
      this.unit = unit;
      this.bands = bands;
    }

    String[] bands() {
      return bands.split(",", -1);
    }
  }

  /** The first band of a GeoTIFF or a GTX file, in metres. */
  public static GridCoverage2D read(Path file, Content content) throws IOException {
    try {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(
            Files.exists(file) ? "cannot read this file" : "there is no such file");
      }
      boolean gtx = file.toString().toLowerCase(Locale.ROOT).endsWith(".gtx");
      return gtx ? Gtx.read(file) : GeoTiffReading.read(file, content);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Writes a GeoTIFF in PROJ's Geodetic TIFF Grid profile. */
  public static void writeGeoTiff(GridCoverage2D grid, Content content, Path file)
      throws IOException {
    GeoTiffWriting.write(grid, content, file);
  }

  /** Writes geoid heights in NOAA's GTX format. */
  public static void writeGtx(GridCoverage2D grid, Path file) throws IOException {
    Gtx.write(grid, file);
  }
}
