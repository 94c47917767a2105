package org.plumbline.cli;

import java.io.IOException;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.process.PlanProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline plan}. */
@Command(
    name = "plan",
    header = "The line that best reveals the flattening (Euler's problem V).",
    description = {
      "",
      "INPUT has lat, optionally lon, and a length s12 or an arc in degrees. The output adds the",
      "best azi12, the end of that line, and the errors to expect: sigma_f and sigma_rf. A row",
      "that has azi12 is judged in that azimuth. Sigmas are 5\" unless given.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline plan --lat 48 --length 200000 --sigma-lat 0.3 --sigma-azi 0.5",
      "  plumbline plan sample-data/euler-plan/places.csv --ellipsoid Euler"
    })
final class PlanCommand implements Subcommand {
  @Option(names = "--lat", paramLabel = "ANGLE", description = "One place, instead of INPUT.")
  private @Nullable String lat;

  @Option(names = "--lon", paramLabel = "ANGLE", description = "Its longitude, to draw the line.")
  private @Nullable String lon;

  @Option(
      names = "--length",
      paramLabel = "METRES",
      description = "The length of the line, for rows without s12 or arc.")
  private @Nullable Double length;

  @Mixin private final SigmaOptions sigma = new SigmaOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    if (input.isGiven() ? lat != null || lon != null : lat == null) {
      throw new BadInputException("name either an INPUT file or a place with --lat");
    }
    output.write(
        new PlanProcess()
            .execute(
                lat == null ? input.read(console) : typed(lat),
                length,
                sigma.lat(),
                sigma.azi(),
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }

  /** As a table of text, so that an angle may be typed in every way that a file may hold it. */
  private SimpleFeatureCollection typed(String latitude) {
    TableOrigin origin = new TableOrigin("the command line", "place", input.notation(), null);
    var type =
        new Schema()
            .add("lat", String.class, null)
            .add("lon", String.class, null)
            .build("place", origin);
    return new ListFeatureCollection(
        type, Schema.feature(type, 1, new @Nullable Object[] {latitude, lon}));
  }
}
