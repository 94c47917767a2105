package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.fieldwork.ProfileJob;
import org.plumbline.process.ProfileProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline profile}. */
@Command(
    name = "profile",
    header = "Astronomical levelling along a traverse or any line.",
    description = {
      "",
      "INPUT has stations as for 'plumbline geoid'. Without --along, they form a traverse in their",
      "order. The output has id, dist, n and sigma in metres; n starts at 0.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline profile sample-data/villarceau-profile/stations.csv",
      "  plumbline profile sample-data/caucasus/stations.csv --along meridian=44.5"
    })
final class ProfileCommand implements Subcommand {
  private static final String FORMS =
      "meridian=LON, parallel=LAT, stations=ID,ID,... or 'LINESTRING(lon lat, ...)'";

  @Mixin
  private final SecondTable along =
      new SecondTable("--along", "LINE", "A file with one line or its vertices; or " + FORMS + ".");

  @Option(
      names = "--step",
      paramLabel = "METRES",
      description = "Between the points of that line. Default: a round step that gives 200 to 400.")
  private @Nullable Double step;

  @Option(names = "--closed", description = "Return from the last station to the first.")
  private boolean closed;

  @Option(names = "--reject", description = "Leave suspected blunders out.")
  private boolean reject;

  @Mixin private final MassOptions masses = new MassOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    SimpleFeatureCollection line = lineFile(console);
    output.write(
        new ProfileProcess(masses.model.source(console))
            .execute(
                input.read(console),
                line == null ? along.given() : null,
                line,
                step,
                closed,
                reject,
                input.crs(),
                input.ellipsoid(),
                masses.terrain.read(console),
                masses.terrain.density(),
                masses.model.name(),
                masses.model.degree(),
                masses.deflectionsAt,
                console),
        console);
  }

  private @Nullable SimpleFeatureCollection lineFile(Console console) throws IOException {
    String line = along.given();
    if (line == null || ProfileJob.describesLine(line)) {
      along.refuseDetails("a file after --along");
      return null;
    }
    if (!line.equals("-") && !Files.exists(Path.of(line))) {
      throw new BadInputException("--along '" + line + "' is no file, and none of " + FORMS);
    }
    return along.read(input, console);
  }
}
