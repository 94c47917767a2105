package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.triangle.TriangleListing;
import org.plumbline.layer.triangle.TypedTriangle;
import org.plumbline.process.TriangleProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline triangle}. */
@Command(
    name = "triangle",
    header = "Spheroidal triangles from any sufficient elements.",
    description = {
      "",
      "Each row of INPUT is a problem, and an empty cell an unknown. Each row of the output is a",
      "solution. More elements than needed are adjusted by least squares. With vertices I and J:",
      "",
      "  latI, lonI   a vertex; with no longitude given, lon1 is 0",
      "  dlonIJ, sIJ  difference of longitude, and side (12, 23 or 13)",
      "  aziIJ        azimuth at I towards J",
      "  angleI       interior angle",
      "  perpIJ       perpendicular from J onto the meridian of I, positive if J is to the east",
      "  footIJ       latitude of its foot",
      "  meridIJ      meridian arc from I to that foot, positive northwards",
      "  psiIJ        angle at J between the side and the perpendicular",
      "  sd_NAME      sigma of an element, or of every angle, length or coord (arcseconds, metres)",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline triangle --kind polar --dms --given lat1=46:57:08.66 azi12=61:30 s12=250000",
      "  plumbline triangle sample-data/thune-general/triangles.csv --ellipsoid Thune -o thune.gpkg"
    })
final class TriangleCommand implements Subcommand {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "general (default) takes five elements; polar (pole, 1, 2) and right (1, foot, 2) take three of side 12.")
  private @Nullable String kind;

  @Option(
      names = "--given",
      arity = "1..*",
      paramLabel = "NAME=VALUE",
      description = "One problem, in place of INPUT.")
  private List<String> given = new ArrayList<>();

  @Option(
      names = "--dms",
      description = "Print a list in degrees, minutes and seconds, in place of a table.")
  private boolean dms;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search N times as long for further solutions, up to 100. Default: 1.")
  private @Nullable Integer effort;

  @Option(
      names = "--strict",
      description = "Stop at a row with a bad value or too few elements, instead of marking it.")
  private boolean strict;

  @Mixin private final DrawingOptions drawing = new DrawingOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    boolean typed = !given.isEmpty();
    if (typed == input.isGiven()) {
      throw new BadInputException("name either an INPUT file or the elements after --given");
    }
    if (dms && output.isGiven()) {
      throw new BadInputException("--dms prints to standard output, and cannot go with -o");
    }
    SimpleFeatureCollection solutions =
        new TriangleProcess()
            .execute(
                typed ? TypedTriangle.table(given, kind, input.notation()) : input.read(console),
                kind,
                effort,
                strict || typed,
                drawing.tolerance(),
                drawing.step(),
                drawing.antimeridian(),
                input.crs(),
                input.ellipsoid(),
                console);
    if (dms) {
      Writer out = new OutputStreamWriter(console.out(), UTF_8);
      TriangleListing.write(solutions, out);
      out.flush();
    } else {
      output.write(solutions, console);
    }
  }
}
