package org.plumbline.cli;

import java.io.IOException;
import org.plumbline.process.IntersectProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline intersect}. */
@Command(
    name = "intersect",
    header = "Where two geodesics cross.",
    description = {
      "",
      "INPUT has the segments 1-2 and 3-4 (lat1, lon1 to lat4, lon4), or two rays (lat1, lon1,",
      "azi1, lat2, lon2, azi2). The output adds lat, lon, along1, along2 and status.",
      ""
    },
    footer = {"", "Example:", "  plumbline intersect sample-data/lines/crossings.csv"})
final class IntersectCommand implements Subcommand {
  @Option(
      names = "--extend",
      description =
          "Where the lines do not meet, give the nearest crossing of their prolongations.")
  private boolean extend;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new IntersectProcess()
            .execute(input.read(console), extend, input.crs(), input.ellipsoid(), console),
        console);
  }
}
