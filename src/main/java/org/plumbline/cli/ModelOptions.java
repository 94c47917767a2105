package org.plumbline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.gravity.GfcReader;
import org.plumbline.process.ModelSource;
import picocli.CommandLine.Option;

/** The mixin for a command that takes a global gravity model. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A global gravity model in ICGEM's .gfc format, also gzipped or zipped.")
  private @Nullable Path path;

  @Option(
      names = "--degree",
      paramLabel = "N",
      description = "Use the model only up to this degree. Default: all of it.")
  private @Nullable Integer degree;

  /** The process's input {@code model}, which {@link #source} understands. Null if none. */
  @Nullable String name() {
    return path == null ? null : path.toString();
  }

  /** The process's input {@code degree}. */
  @Nullable Integer degree() {
    return degree;
  }

  /** For the process's constructor. It takes any path, where a server's takes only bare names. */
  ModelSource source(Console console) {
    if (path != null) {
      console.reading(path);
    }
    return (name, wanted, monitor) -> {
      Path file = Path.of(name);
      if (Files.isDirectory(file)) {
        throw new BadInputException(name + ": this is a folder, not a model's file");
      }
      if (!Files.isReadable(file)) {
        throw new BadInputException(
            name + (Files.exists(file) ? ": no permission to read it" : ": there is no such file"));
      }
      try {
        return GfcReader.read(Files.newInputStream(file), name, wanted, monitor);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
