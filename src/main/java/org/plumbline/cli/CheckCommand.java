package org.plumbline.cli;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.process.CheckProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline check}. */
@Command(
    name = "check",
    header = "Laplace misclosures, loop misclosures and blunders.",
    description = {
      "",
      "INPUT has stations as for 'plumbline geoid'. A Laplace station has astro_azi and geod_azi",
      "besides eta or astro_lon. The verdict goes to standard error; the exit code is 0 in any case.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  plumbline check sample-data/laplace/stations.csv -o out/check.gpkg"
    })
final class CheckCommand implements Subcommand {
  @Option(
      names = "--show",
      paramLabel = "LAYER",
      description =
          "ranking, laplace or loops. Default: all in a GeoPackage or a page, else ranking.")
  private @Nullable String show;

  @Mixin private final MassOptions masses = new MassOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    Map<String, Object> results =
        new CheckProcess(masses.model.source(console))
            .execute(
                input.read(console),
                input.crs(),
                input.ellipsoid(),
                masses.terrain.read(console),
                masses.terrain.density(),
                masses.model.name(),
                masses.model.degree(),
                masses.deflectionsAt,
                console);
    String.valueOf(results.get("verdict")).lines().forEach(console::note);
    output.write(results, show, console);
  }
}
