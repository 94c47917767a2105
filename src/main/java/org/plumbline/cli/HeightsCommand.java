package org.plumbline.cli;

import java.io.IOException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.geoid.HeightSystem;
import org.plumbline.process.HeightsProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline heights}. */
@Command(
    name = "heights",
    header = "Apply a geoid grid to points: n, xi, eta, and h to H or back.",
    description = {
      "",
      "INPUT has lat, lon and optionally h_ellips or h_ortho; the other one is added. With the",
      "quasigeoid, zeta and h_normal take the place of n and h_ortho.",
      ""
    },
    footer = {
      "",
      "Example, after that of 'plumbline geoid':",
      "  plumbline heights sample-data/caucasus/points.csv --geoid out/caucasus"
    })
final class HeightsCommand implements Subcommand {
  @Mixin private final GeoidInput geoid = new GeoidInput();

  @Option(
      names = "--surface",
      paramLabel = "NAME",
      description =
          "geoid or quasigeoid: what GRID is, or which to take of a folder. Default: geoid.")
  private @Nullable String surface;

  @Option(
      names = "--gnss-heights",
      description = "h_ellips is on the grid's datum, though the coordinates are on an older one.")
  private boolean gnssHeights;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    HeightSystem asked = HeightSystem.named(surface);
    GridCoverage2D grid = geoid.heights(asked, console);
    if (grid == null) {
      throw new BadInputException("name the geoid with --geoid GRID");
    }
    output.write(
        new HeightsProcess()
            .execute(
                input.read(console),
                grid,
                geoid.sigma(asked, console),
                surface,
                gnssHeights,
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
