package org.plumbline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for a command that draws geodesics. */
final class DrawingOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      description = "How far a drawn line may stray from the geodesic. Default: 10.")
  private @Nullable Double tolerance;

  @Option(
      names = "--step",
      paramLabel = "METRES",
      description = "Instead, space the vertices evenly and at most this far apart.")
  private @Nullable Double step;

  @Option(
      names = "--antimeridian",
      paramLabel = "cut|unroll",
      description = "Split geometry at longitude 180 (default), or let longitudes run on.")
  private @Nullable String antimeridian;

  @Nullable Double tolerance() {
    return tolerance;
  }

  @Nullable Double step() {
    return step;
  }

  @Nullable String antimeridian() {
    return antimeridian;
  }
}
