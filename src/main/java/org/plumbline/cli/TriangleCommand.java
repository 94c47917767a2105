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
      "  side         left or right: where vertex 3 lies, seen along 1 to 2",
      "",
      "Sides and angles with a latitude and no azimuth give the shape alone. A resection takes lat1",
      "to lon3, and the station's readings dir1, dir2, dir3 or its clockwise angle12 and angle23.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  plumbline triangle --dms --side left \\",
      "      --given lat1=46.8 lon1=7.1 lat2=46.9 lon2=7.2 angle1=60 angle2=50",
      "  plumbline triangle --kind polar --dms --given lat1=46:57:08.66 azi12=61:30 s12=250000",
      "  plumbline triangle sample-data/thune-general/triangles.csv --ellipsoid Thune -o thune.gpkg"
    })
final class TriangleCommand implements Subcommand {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "general (default) takes five elements; polar (pole, 1, 2) and right (1, foot, 2) take three of side 12; resection finds a station from three known points.")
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
      names = "--side",
      paramLabel = "SIDE",
      description =
          "Keep the solutions with vertex 3 to the left or right of the line from 1 to 2.")
  private @Nullable String side;

  @Option(
      names = "--elements",
      paramLabel = "LIST",
      description =
          "all, usual, or names and families such as s13,angle,lat3. Default: usual with --dms, else all.")
  private @Nullable String elements;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description =
          "How long to search for further solutions, from 1 to 100. Default: 10 for five elements of a general triangle, else 4.")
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
                typed ? TypedTriangle.table(given, kind, input.notation(), console) : input.read(console),
                kind,
                effort,
                strict || typed,
                drawing.tolerance(),
                drawing.step(),
                drawing.antimeridian(),
                input.crs(),
                input.ellipsoid(),
                side,
                elements == null && dms ? "usual" : elements,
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
