package org.plumbline.cli;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.process.EllipsoidProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline ellipsoid}. */
@Command(
    name = "ellipsoid",
    header = "The ellipsoid from measured arcs, from angles, or from deflections.",
    description = {
      "",
      "INPUT holds one of:",
      "  arcs         lat1, lat2, s12, if oblique with lon1, lon2 or dlon12 or azi12; or lat, degree",
      "  angles       lat1, azi12, lat2, azi21; these give the flattening alone",
      "  deflections  stations as for 'plumbline geoid'; these give the origin too",
      "Lines that end at the same latitude share that station, unless columns from and to differ.",
      "The output has a row for each parameter, with its value, sigma and status.",
      ""
    },
    footer = {"", "Example:", "  plumbline ellipsoid sample-data/euler-degrees/measured.csv"})
final class EllipsoidCommand implements Subcommand {
  @Option(
      names = "--from",
      paramLabel = "KIND",
      description = "arcs, angles or deflections. Default: by the columns.")
  private @Nullable String from;

  @Option(
      names = "--hold",
      paramLabel = "WHAT",
      description =
          "Keep a, f, both or none as in the CRS or --ellipsoid. Default: none, or for deflections what they cannot determine.")
  private @Nullable String hold;

  @Option(
      names = "--origin",
      paramLabel = "ID",
      description = "For deflections, the station at the origin. Default: their middle.")
  private @Nullable String origin;

  @Option(
      names = "--show",
      paramLabel = "LAYER",
      description = "ellipsoid or residuals. Default: both in a .gpkg, else ellipsoid.")
  private @Nullable String show;

  @Mixin private final SigmaOptions sigma = new SigmaOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    Map<String, Object> result =
        new EllipsoidProcess()
            .execute(
                input.read(console),
                from,
                hold,
                origin,
                sigma.lat(),
                sigma.azi(),
                input.crs(),
                input.ellipsoid(),
                console);
    output.write(result, show, console);
  }
}
