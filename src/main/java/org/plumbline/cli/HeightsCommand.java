package org.plumbline.cli;

import java.io.IOException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
import org.plumbline.process.HeightsProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code plumbline heights}. */
@Command(
    name = "heights",
    header = "Apply a geoid grid to points: n, xi, eta, and h to H or back.",
    description = {
      "",
      "INPUT has lat, lon and optionally h_ellips or h_ortho; the other one is added.",
      ""
    },
    footer = {
      "",
      "Example, after that of 'plumbline geoid':",
      "  plumbline heights sample-data/caucasus/points.csv --geoid out/caucasus"
    })
final class HeightsCommand implements Subcommand {
  @Mixin private final GeoidInput geoid = new GeoidInput();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    GridCoverage2D grid = geoid.heights(console);
    if (grid == null) {
      throw new BadInputException("name the geoid with --geoid GRID");
    }
    output.write(
        new HeightsProcess()
            .execute(
                input.read(console),
                grid,
                geoid.sigma(console),
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
