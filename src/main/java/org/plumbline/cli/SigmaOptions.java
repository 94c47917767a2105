package org.plumbline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for the errors of observed latitudes and azimuths. */
final class SigmaOptions {
  @Option(
      names = "--sigma-lat",
      paramLabel = "ARCSEC",
      description = "Standard error of each latitude, for rows without sigma_lat.")
  private @Nullable Double lat;

  @Option(
      names = "--sigma-azi",
      paramLabel = "ARCSEC",
      description = "Standard error of each azimuth, for rows without sigma_azi.")
  private @Nullable Double azi;

  @Nullable Double lat() {
    return lat;
  }

  @Nullable Double azi() {
    return azi;
  }
}
