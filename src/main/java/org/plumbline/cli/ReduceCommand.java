package org.plumbline.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.plumbline.process.ReduceProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline reduce}. */
@Command(
    name = "reduce",
    header = "Azimuths, zenith distances and distances reduced to the ellipsoid.",
    description = {
      "",
      "INPUT has any of astro_azi, zenith and dist, and optionally hi, ht and k. Its ends are from and",
      "to, or else lat1, lon1, h_ortho1, n1, xi1, eta1 and the same with 2; --geoid gives any n, xi",
      "and eta that are missing. The output adds geod_azi, geod_zen, s12 and the corrections.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  plumbline reduce sample-data/reduce/sights.csv --stations sample-data/reduce/stations.csv"
    })
final class ReduceCommand implements Subcommand {
  @Mixin
  private final SecondTable stations =
      new SecondTable("--stations", "The stations that from and to name. --crs applies to them.");

  @Mixin private final GeoidInput geoid = new GeoidInput();

  @Option(
      names = "--refraction",
      paramLabel = "K",
      description = "The coefficient of refraction for rows without k. Default: 0.")
  private @Nullable Double refraction;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new ReduceProcess()
            .execute(
                input.read(console),
                stations.read(input, input.crs(), console),
                geoid.heights(console),
                refraction,
                stations.crs() == null ? input.crs() : stations.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
