package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.layer.grid.Coverages;

/** Reads and writes grids. */
public final class Grids {
  /** Above the 233 million of a global model at one minute. */
  static final Limit NODES = new Limit("gridFile", "nodes in a grid file", 250_000_000);

  /** Bytes of the heap that the program needs beside a grid. */
  private static final long RESERVE = 64 << 20;

  /** Archives of tiles often unpack into a folder for each. */
  private static final int FOLDER_DEPTH = 3;

  private Grids() {}

  /** What a grid holds. */
  public enum Content {
    /** Geoid heights and the light on their relief, for maps. */
    SHADED("SHADED_GEOID", "metre", "geoid_undulation,light"),
    /** Geoid heights. */
    GEOID("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL", "metre", "geoid_undulation"),
    /** Height anomalies. PROJ has one kind of grid for both surfaces. */
    QUASIGEOID("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL", "metre", "geoid_undulation"),
    /** The standard errors of either. */
    SIGMA("GEOID_UNCERTAINTY", "metre", "geoid_undulation_uncertainty"),
    /** The two components of the deflection. */
    DEFLECTION("DEFLECTION_OF_THE_VERTICAL", "arc-second", "xi,eta"),
    /** Free-air gravity anomalies in mGal. */
    ANOMALY("GRAVITY_ANOMALY", "mGal", "gravity_anomaly"),
    /** Heights of the ground above sea level. */
    TERRAIN("ELEVATION", "metre", "elevation");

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

    /** Whether it leads from ellipsoidal heights to heights above sea level. */
    boolean isHeightReference() {
      return this == GEOID || this == QUASIGEOID;
    }
  }

  /** One band of a grid in latitude and longitude: in metres, or gravity in mGal. */
  public static GridCoverage2D read(Path file, Content content) throws IOException {
    GridFile grid = open(file, content);
    Coverages.Pixels pixels = grid.pixels();
    if (pixels.crs() instanceof ProjectedCRS && content != Content.TERRAIN) {
      throw new BadInputException(
          "%s: a %s grid must be in latitude and longitude, not projected"
              .formatted(file, content == Content.ANOMALY ? "gravity" : "geoid"));
    }
    int width = pixels.width();
    float[] values = new float[width * pixels.height()];
    try {
      grid.read((column, row, value) -> values[row * width + column] = value);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
    return pixels.coverage(file.toString(), List.of("n"), new float[][] {values}, grid.traits());
  }

  /**
   * A DEM in metres, geographic or projected, from one file or from a folder of tiles. The coverage
   * is north-up with the east axis first, and its image is one float array, which takes four bytes
   * a node. A void or a missing tile is {@link Coverages#NODATA}. Across the antimeridian,
   * longitudes go on beyond 180°.
   */
  public static GridCoverage2D readTerrain(Path path) throws IOException {
    Map<Path, GridFile> tiles = new LinkedHashMap<>();
    for (Path file : Files.isDirectory(path) ? tilesIn(path) : List.of(path)) {
      tiles.put(file, open(file, Content.TERRAIN));
    }
    Mosaic mosaic = new Mosaic(path, tiles);
    return mosaic
        .pixels()
        .coverage(path.toString(), List.of("height"), new float[][] {mosaic.values()}, Set.of());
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

  /** Writes a geoid or a quasigeoid in the text format ISG 2.0. */
  public static void writeIsg(GridCoverage2D grid, Content content, Path file) throws IOException {
    IsgWriting.write(grid, content, file);
  }

  /** Refuses a grid beyond the limit or the heap, before any of it is read. */
  static void checkSize(double columns, double rows) {
    NODES.check(columns * rows);
    double needed = Float.BYTES * columns * rows + RESERVE;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap || columns * rows > Integer.MAX_VALUE - 8) {
      throw new BadInputException(
          Phrases.format(
              "%,.0f × %,.0f nodes need %,.0f MB, and Java has %,d MB; cut the grid to your area, or give Java more with -Xmx",
              columns, rows, needed / (1 << 20), heap >> 20));
    }
  }

  private static GridFile open(Path file, Content content) throws IOException {
    try {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(
            Files.exists(file) ? "cannot read this file" : "there is no such file");
      }
      GridFile grid = GridFormat.open(file, content);
      checkSize(grid.pixels().width(), grid.pixels().height());
      return grid;
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  private static List<Path> tilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> tiles =
          files.filter(Files::isRegularFile).filter(GridFormat::isGrid).sorted().toList();
      if (tiles.isEmpty()) {
        throw new BadInputException(
            folder + ": the folder has no grid files, such as .tif or .hgt");
      }
      return tiles;
    }
  }
}
