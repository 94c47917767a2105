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
import org.plumbline.process.FieldProcess;
import org.plumbline.process.ModelSource;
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
      Map<String, Object> results =
          execute(
              input.isGiven() ? input.read(console) : null,
              model.source(console),
              terrain.read(console),
              console);
      output.write(
          (SimpleFeatureCollection) Objects.requireNonNull(results.get("result")), console);
      return;
    }
    Path folder = folder();
    GridCoverage2D dem = terrain.read(console);
    ModelSource models = model.source(console);
    try (FieldFolder out = new FieldFolder(folder, dem != null, console)) {
      out.write(execute(null, models, dem, console));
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
    if (output.reprojects()) {
      throw new BadInputException("--to-crs cannot go with --bbox: --crs gives the grids' datum");
    }
    return folder;
  }

  private Map<String, Object> execute(
      @Nullable SimpleFeatureCollection points,
      ModelSource models,
      @Nullable GridCoverage2D dem,
      Console console) {
    return new FieldProcess(models)
        .execute(
            points,
            model.name(),
            model.degree(),
            dem,
            terrain.density(),
            bbox,
            spacing,
            input.crs(),
            input.ellipsoid(),
            console);
  }
}
