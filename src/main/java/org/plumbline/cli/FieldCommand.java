package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.process.FieldProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline field}. */
@Command(
    name = "field",
    header = "Compute deflections, heights and gravity from a global model and a DEM.",
    description = {
      "",
      "INPUT has lat, lon and optionally height above sea level; without it points stand on the terrain, or else at 0. In place of INPUT, --bbox and --spacing write grids into the folder that -o names.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  plumbline field sample-data/mountains/points.csv --terrain sample-data/mountains/terrain.tif"
    })
final class FieldCommand implements Subcommand {
  /** Each grid of the process, which becomes the file of its name. */
  private static final Map<String, Content> GRIDS =
      Map.of(
          "geoid", Content.GEOID,
          "quasigeoid", Content.QUASIGEOID,
          "deflection", Content.DEFLECTION,
          "curvature", Content.DEFLECTION,
          "anomaly", Content.ANOMALY);

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final TerrainOptions terrain = new TerrainOptions();

  @Option(
      names = "--bbox",
      paramLabel = "W,S,E,N",
      description = "The grids' edges in degrees; W > E crosses 180.")
  private @Nullable String bbox;

  @Option(
      names = "--spacing",
      paramLabel = "STEP",
      description = "Of the grids: 30s, 1m (minute), 0.01 (degrees), or LON/LAT.")
  private @Nullable String spacing;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    if (input.isGiven() || bbox == null || spacing == null) {
      Map<String, Object> results = execute(input.isGiven() ? input.read(console) : null, console);
      output.write(
          (SimpleFeatureCollection) Objects.requireNonNull(results.get("result")), console);
      return;
    }
    Path folder = folder();
    Map<String, Object> results = execute(null, console);
    try (AtomicFileSet files = AtomicFileSet.in(folder, console.inputs())) {
      for (var grid : GRIDS.entrySet()) {
        // Named in any case, so that none from an earlier run stays beside the new ones.
        Path tiff = grid(files, grid.getKey() + ".tif");
        boolean heights = grid.getKey().endsWith("geoid");
        Path gtx = heights ? grid(files, grid.getKey() + ".gtx") : null;
        if (results.get(grid.getKey()) instanceof GridCoverage2D coverage) {
          Grids.writeGeoTiff(coverage, grid.getValue(), tiff);
          if (gtx != null) {
            Grids.writeGtx(coverage, gtx);
          }
        }
      }
      files.commit();
    }
    console.note("Wrote " + folder);
  }

  private Path folder() {
    Path folder = output.file();
    if (folder == null || folder.toString().equals("-")) {
      throw new BadInputException("name the folder for the grids with -o DIR");
    }
    if (!Files.exists(folder)
        && folder.toString().matches("(?i).*\\.(tiff?|gtx|gpkg|shp|geojson|csv|html?)")) {
      throw new BadInputException(
          "-o " + folder + " names a file, but with --bbox field writes a folder of grids");
    }
    if (Files.exists(folder.resolve(GeoidFolder.SIGMA))) {
      throw new BadInputException(
          folder + " holds a fitted geoid, whose errors and report would not suit these grids");
    }
    if (output.reprojects()) {
      throw new BadInputException("--to-crs cannot go with --bbox: --crs gives the grids' datum");
    }
    return folder;
  }

  /** GDAL's statistics and overviews of an earlier grid go with it. */
  private static Path grid(AtomicFileSet files, String name) throws IOException {
    files.file(name + ".aux.xml");
    files.file(name + ".ovr");
    return files.file(name);
  }

  private Map<String, Object> execute(@Nullable SimpleFeatureCollection points, Console console)
      throws IOException {
    return new FieldProcess(model.source(console))
        .execute(
            points,
            model.name(),
            model.degree(),
            terrain.read(console),
            terrain.density(),
            bbox,
            spacing,
            input.crs(),
            input.ellipsoid(),
            console);
  }
}
