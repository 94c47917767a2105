package org.plumbline.cli;

import java.io.IOException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.process.LevellingProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline levelling}. */
@Command(
    name = "levelling",
    header = "Geoid heights from zenith distances and spirit levelling.",
    description = {
      "",
      "INPUT has sights: from, to, zenith, and optionally dist, hi, ht and sigma. The stations have",
      "id, lat, lon, h_ortho and deflections. The output serves as --control of 'plumbline geoid'.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  plumbline levelling sample-data/levelling/sights.csv --stations sample-data/levelling/stations.csv"
    })
final class LevellingCommand implements Subcommand {
  @Mixin
  private final SecondTable stations =
      new SecondTable("--stations", "The stations that from and to name. --crs applies to them.");

  @Option(
      names = "--refraction",
      paramLabel = "line|station|common|K",
      description = "What has one coefficient (default: line), or a value to hold it at.")
  private @Nullable String refraction;

  @Option(
      names = "--anchor",
      paramLabel = "ID=N",
      description = "Fixes the constant. Default: the stations' n or h_ellips, else --geoid.")
  private @Nullable String anchor;

  @Option(
      names = "--show",
      paramLabel = "LAYER",
      description = "levelling or sights. Default: both in a GeoPackage, else levelling.")
  private @Nullable String show;

  @Mixin private final GeoidInput geoid = new GeoidInput();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    SimpleFeatureCollection sights = input.read(console);
    SimpleFeatureCollection marks = stations.read(input, input.crs(), console);
    if (marks == null) {
      throw new BadInputException("name the stations with --stations FILE");
    }
    output.write(
        new LevellingProcess()
            .execute(
                sights,
                marks,
                refraction,
                anchor,
                geoid.heights(console),
                stations.crs() == null ? input.crs() : stations.crs(),
                input.ellipsoid(),
                console),
        show,
        console);
  }
}
