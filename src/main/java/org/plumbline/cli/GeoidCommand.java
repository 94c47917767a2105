package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.Outputs;
import org.plumbline.io.grid.Grids;
import org.plumbline.layer.geoid.GeoidJob;
import org.plumbline.layer.geoid.GeoidRequest;
import org.plumbline.process.GeoidProcess;
import org.plumbline.process.ModelSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline geoid}. */
@Command(
    name = "geoid",
    header = "Fit a geoid grid, with its errors, to deflections, gravity or levelled marks.",
    description = {
      "",
      "INPUT has id, lat, lon and either xi, eta (arcseconds, astronomic minus geodetic), or astro_lat with astro_lon or with astro_azi, geod_azi; optionally sigma, or sigma_xi, sigma_eta, and height. It may be left out if there is --gravity or --control.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  plumbline geoid sample-data/caucasus/stations.csv -o out/caucasus \\",
      "      --control sample-data/caucasus/control.csv"
    })
final class GeoidCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results.")
  private @Nullable Path folder;

  @Mixin
  private final SecondTable control =
      new SecondTable(
          "--control",
          "Known geoid heights: id, lat, lon, and n or h_ellips, h_ortho (for the quasigeoid zeta, or h_ellips, h_normal); optionally sigma.");

  @Mixin private final GravityInput gravity = new GravityInput();
  @Mixin private final TerrainOptions terrain = new TerrainOptions();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = "--deflections-at",
      paramLabel = "ground|geoid",
      description = "Where the deflections hold. Default: on the ground, as observed.")
  private @Nullable String deflectionsAt;

  @Mixin
  private final SecondTable predict =
      new SecondTable(
          "--predict",
          "POINTS",
          "Give the fitted field at these points: lat, lon, optionally height.");

  @Option(
      names = "--fit-tilt",
      description =
          "Estimate a bias in xi and eta from the control, the reference, the model or gravity.")
  private boolean fitTilt;

  @Option(
      names = "--reference",
      paramLabel = "GRID",
      description = "A geoid grid, such as EGM96 or your national one, to remove and restore.")
  private @Nullable Path reference;

  @Option(
      names = "--anchor",
      paramLabel = "ID=N",
      description = "Hold the geoid at N metres at this station.")
  private @Nullable String anchor;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "collocation (default), polynomial, fourier or network.")
  private @Nullable String method;

  @Option(
      names = "--coordinates",
      paramLabel = "KIND",
      description = "Of the polynomial method: linear (default) or angular.")
  private @Nullable String coordinates;

  @Option(
      names = "--compare",
      description = "Print each method's cross-validated error. Without -o, do only that.")
  private boolean compare;

  @Option(
      names = "--bbox",
      paramLabel = "W,S,E,N",
      description = "The grid's edges in degrees; W > E crosses 180. Default: around the stations.")
  private @Nullable String bbox;

  @Option(
      names = "--spacing",
      paramLabel = "STEP",
      description = "30s, 1m (minute), 0.01 (degrees), or LON/LAT. Default: to suit the stations.")
  private @Nullable String spacing;

  @Option(
      names = "--max-distance",
      paramLabel = "KM",
      description = "Nodes farther from any observation are nodata. Default: to suit the stations.")
  private @Nullable Double maxDistance;

  @Option(names = "--reject", description = "Leave suspected blunders out.")
  private boolean reject;

  @Option(
      names = "--contour-interval",
      paramLabel = "METRES",
      description = "Default: a round number that gives at most 25 levels.")
  private @Nullable Double contourInterval;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the vector layers: gpkg (default), shp, geojson or csv.")
  private GeoidFolder.Format format = GeoidFolder.Format.GPKG;

  @Option(names = "--isg", description = "Write the geoid as ISG 2.0 text too.")
  private boolean isg;

  @Option(
      names = "--to-crs",
      paramLabel = "CRS",
      converter = CrsConverter.class,
      description =
          "The CRS of the vector layers. Grids and deflections are referred to its datum.")
  private @Nullable CoordinateReferenceSystem toCrs;

  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    checkOptions();

    GeoidRequest.Tables tables = tables(console);
    GridCoverage2D grid = reference == null ? null : reference(reference, console);
    GridCoverage2D anomalies = gravity.grid(console);
    GridCoverage2D dem = terrain.read(console);
    ModelSource models = model.source(console);

    GeoidRequest.Options options =
        new GeoidRequest.Options(
            anchor,
            fitTilt,
            reject,
            method,
            coordinates,
            compare,
            maxDistance,
            terrain.density(),
            deflectionsAt,
            input.crs(),
            input.ellipsoid(),
            toCrs);
    var global = folder == null ? models.loadIfNamed(model.name(), model.degree(), console) : null;
    GeoidRequest request =
        new GeoidRequest(tables, new GeoidRequest.Fields(grid, anomalies, dem, global), options);
    if (folder == null) {
      Outputs.print(console.options().output(GeoidJob.comparison(request, console)), console.out());
      return;
    }
    try (GeoidFolder out = new GeoidFolder(folder, format, isg, request, console)) {
      Map<String, Object> results =
          new GeoidProcess(models)
              .execute(
                  tables.stations(),
                  tables.control(),
                  fitTilt,
                  grid,
                  anchor,
                  method,
                  coordinates,
                  compare,
                  bbox,
                  spacing,
                  maxDistance,
                  reject,
                  contourInterval,
                  input.crs(),
                  input.ellipsoid(),
                  toCrs,
                  null,
                  null,
                  null,
                  tables.gravity(),
                  anomalies,
                  dem,
                  terrain.density(),
                  model.name(),
                  model.degree(),
                  deflectionsAt,
                  tables.predict(),
                  console);
      out.write(results);
    }
    console.note("Wrote " + folder);
  }

  /** Control says which surface is meant, and the fit holds the grid against that. */
  private GridCoverage2D reference(Path file, Console console) throws IOException {
    return control.given() == null
        ? GeoidInput.geoid(file, console)
        : Grids.read(console.reading(file), Grids.Content.GEOID, console);
  }

  /** Without stations, --crs describes the other tables. */
  private GeoidRequest.Tables tables(Console console) throws IOException {
    boolean alone = !input.isGiven() && (control.given() != null || gravity.isGiven());
    CoordinateReferenceSystem usual = alone ? input.crs() : null;
    if (alone) {
      input.refuseLayout(
          "the stations; the other tables have --control-columns, --gravity-layer and their like");
    }
    return new GeoidRequest.Tables(
        alone ? null : input.read(console),
        control.read(input, usual, console),
        gravity.points(input, usual, console),
        predict.read(input, usual, console));
  }

  private void checkOptions() {
    if (folder == null && !compare) {
      throw new BadInputException("name the folder for the results with -o DIR");
    }
    if (folder != null
        && !Files.exists(folder)
        && folder.toString().matches("(?i).*\\.(tiff?|gtx|gpkg|shp|geojson|csv|html?)")) {
      throw new BadInputException(
          "-o " + folder + " names a file, but geoid writes a folder of grids and layers");
    }
  }
}
