package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.Outputs;
import org.plumbline.io.Replacement;
import org.plumbline.io.Reprojection;
import picocli.CommandLine.Option;

/** The mixin for a command whose result is one layer. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .gpkg, .shp, .geojson or .csv. Default: CSV on standard output.")
  private @Nullable Path file;

  @Option(
      names = "--to-crs",
      paramLabel = "CRS",
      converter = CrsConverter.class,
      description = "The CRS of the output's geometry. Default: geographic, on the input's datum.")
  private @Nullable CoordinateReferenceSystem crs;

  /** Whether the command line names an output. */
  boolean isGiven() {
    return file != null;
  }

  void write(SimpleFeatureCollection result, Console console) throws IOException {
    SimpleFeatureCollection features = crs == null ? result : Reprojection.of(result, crs, console);
    if (file == null || file.toString().equals("-")) {
      Outputs.print(features, console.out());
      return;
    }
    Path parent = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    try (Replacement folder = Replacement.in(parent, console.inputs())) {
      Outputs.write(features, folder, String.valueOf(file.getFileName()), console);
      folder.commit();
    }
  }
}
