package org.plumbline.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.plumbline.process.BufferProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline buffer}. */
@Command(
    name = "buffer",
    header = "All ground within a distance of points, lines or polygons.",
    description = {
      "",
      "INPUT is a layer, or a table with lat and lon. A column distance serves row by row.",
      "The output has distance, area and status.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline buffer sample-data/buffer/ranges.csv -o ranges.gpkg",
      "  plumbline buffer sample-data/lines/areas.geojson --distance -200000 -o inner.gpkg"
    })
final class BufferCommand implements Subcommand {
  @Option(
      names = "--distance",
      paramLabel = "METRES",
      description = "For rows without their own. A negative one shrinks a polygon.")
  private @Nullable Double distance;

  @Option(names = "--dissolve", description = "Unite all the results in one feature.")
  private boolean dissolve;

  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      description =
          "How far the outline may stray from the true one. Default: 10, and at most 1/200 of the distance.")
  private @Nullable Double tolerance;

  @Option(
      names = "--antimeridian",
      paramLabel = "cut|unroll",
      description = "Split geometry at longitude 180 (default), or let longitudes run on.")
  private @Nullable String antimeridian;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new BufferProcess()
            .execute(
                input.read(console),
                distance,
                dissolve,
                tolerance,
                antimeridian,
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
