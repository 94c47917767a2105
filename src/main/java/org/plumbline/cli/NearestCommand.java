package org.plumbline.cli;

import java.io.IOException;
import org.plumbline.process.NearestProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code plumbline nearest}. */
@Command(
    name = "nearest",
    header = "The nearest point on a geodesic, and the distance.",
    description = {
      "",
      "INPUT has lat, lon and a segment: lat1, lon1 with either lat2, lon2 or azi12, s12.",
      "The output adds dist, along, foot_lat, foot_lon, side and status.",
      ""
    },
    footer = {"", "Example:", "  plumbline nearest sample-data/lines/nearest.csv"})
final class NearestCommand implements Subcommand {
  @Mixin
  private final SecondTable lines =
      new SecondTable(
          "--lines", "A layer of lines or polygons to search, in place of a segment in each row.");

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new NearestProcess()
            .execute(
                input.read(console),
                lines.read(input, console),
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
