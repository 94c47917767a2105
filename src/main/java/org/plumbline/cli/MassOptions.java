package org.plumbline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that takes the known masses' pull out of deflections. */
final class MassOptions {
  @Mixin final TerrainOptions terrain = new TerrainOptions();
  @Mixin final ModelOptions model = new ModelOptions();

  @Option(
      names = "--deflections-at",
      paramLabel = "ground|geoid",
      description = "Where the deflections hold. Default: on the ground, as observed.")
  @Nullable String deflectionsAt;
}
