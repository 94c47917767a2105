package org.plumbline.cli;

import java.io.IOException;
import org.plumbline.process.LinesProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline lines}. */
@Command(
    name = "lines",
    header = "Geodesics or rhumb lines from a table; or a layer densified and measured.",
    description = {
      "",
      "INPUT has lat1, lon1 with either lat2, lon2 or azi12, s12; the output has all of these",
      "and azi21. A layer of lines gains length, and one of polygons area and perimeter.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline lines sample-data/lines/routes.csv -o routes.gpkg",
      "  plumbline lines sample-data/lines/routes.csv --rhumb --points --step 1000000"
    })
final class LinesCommand implements Subcommand {
  @Option(names = "--rhumb", description = "Lines of constant azimuth in place of geodesics.")
  private boolean rhumb;

  @Option(
      names = "--points",
      description = "The vertices as points, with dist from the start and azi. Best with --step.")
  private boolean points;

  @Mixin private final DrawingOptions drawing = new DrawingOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new LinesProcess()
            .execute(
                input.read(console),
                drawing.tolerance(),
                drawing.step(),
                drawing.antimeridian(),
                input.crs(),
                input.ellipsoid(),
                rhumb,
                points,
                console),
        console);
  }
}
