package org.plumbline.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.result.JobOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command inherits. They reach its tables through the {@link Console}. */
final class SharedOptions {
  @Option(
      names = "--use",
      paramLabel = "NAME=COLUMN",
      scope = ScopeType.INHERIT,
      description = "Take a column for a quantity, as in h_ellips=HAE; z is the geometry's.")
  private @Nullable List<String> use;

  @Option(
      names = "--heights",
      paramLabel = "UNIT",
      scope = ScopeType.INHERIT,
      description = "Unit of the heights read: m, ft or ftUS. Default: the heading's or the CRS's.")
  private @Nullable String heights;

  @Option(
      names = "--to-heights",
      paramLabel = "UNIT",
      scope = ScopeType.INHERIT,
      description = "Unit of the heights written: m (default), ft or ftUS.")
  private @Nullable String toHeights;

  JobOptions parsed() {
    return JobOptions.parse(use, heights, toHeights);
  }
}
