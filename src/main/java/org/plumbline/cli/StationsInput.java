package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for a command whose input names stations by their id. */
final class StationsInput {
  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "The stations that from and to name. --crs applies to them.")
  private @Nullable Path file;

  @Option(
      names = "--stations-columns",
      paramLabel = "NAMES",
      description = "Their columns by position.")
  private @Nullable String columns;

  @Option(names = "--stations-layer", paramLabel = "NAME", description = "Their layer or sheet.")
  private @Nullable String layer;

  /** Null if none were named. */
  @Nullable SimpleFeatureCollection read(InputOptions input, Console console) throws IOException {
    return file == null
        ? null
        : input.readOther(console, "--stations", file, columns, layer, input.crs());
  }
}
