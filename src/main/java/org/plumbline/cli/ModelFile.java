package org.plumbline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.GfcReader;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.process.ModelSource;

/** Loads a global model from any path, where a server takes only the bare names that it offers. */
final class ModelFile implements ModelSource {
  @Override
  public HarmonicModel load(String name, @Nullable Integer degree, Monitor monitor) {
    Path file = Path.of(name);
    if (Files.isDirectory(file)) {
      throw new BadInputException(name + ": this is a folder, not a model's file");
    }
    if (!Files.isReadable(file)) {
      throw new BadInputException(
          name + (Files.exists(file) ? ": no permission to read it" : ": there is no such file"));
    }
    try {
      return GfcReader.read(Files.newInputStream(file), name, degree, monitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
