package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.process.NearestProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
  @Option(
      names = "--lines",
      paramLabel = "FILE",
      description = "A layer of lines or polygons to search, in place of a segment in each row.")
  private @Nullable Path lines;

  @Option(names = "--lines-columns", paramLabel = "NAMES", description = "Its columns by position.")
  private @Nullable String linesColumns;

  @Option(names = "--lines-layer", paramLabel = "NAME", description = "The layer of that file.")
  private @Nullable String linesLayer;

  @Option(
      names = "--lines-crs",
      paramLabel = "CRS",
      converter = CrsConverter.class,
      description = "Its CRS. Default: its own, else that of INPUT.")
  private @Nullable CoordinateReferenceSystem linesCrs;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public void run(Console console) throws IOException {
    output.write(
        new NearestProcess()
            .execute(
                input.read(console),
                lines == null
                    ? null
                    : input.readOther(
                        console, "--lines", lines, linesColumns, linesLayer, linesCrs),
                input.crs(),
                input.ellipsoid(),
                console),
        console);
  }
}
