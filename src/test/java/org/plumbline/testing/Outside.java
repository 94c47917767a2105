package org.plumbline.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Programs and data from outside the project. A test that lacks one is skipped with the reason, or
 * fails if the property {@code plumbline.noSkips} is true.
 */
public final class Outside {
  private Outside() {}

  /** A file of the reference data, in the folder that the property {@code plumbline.data} names. */
  public static Path data(String name) {
    String folder = System.getProperty("plumbline.data");
    require(folder != null, "no reference data: set -Dplumbline.data=FOLDER");
    return file(Path.of(folder, name).toString());
  }

  /** A file that an outside package installs. */
  public static Path file(String path) {
    require(Files.exists(Path.of(path)), path + " is absent");
    return Path.of(path);
  }

  public static Outcome run(String program, Object... args) {
    return pipe("", program, args);
  }

  /** Runs the system's Python, which is the one that sees Debian's modules. */
  public static Outcome python(String neededModule, Object... args) {
    String python = "/usr/bin/python3";
    require(run(python, "-c", "import " + neededModule).exit() == 0, neededModule + " is absent");
    return run(python, args);
  }

  public static Outcome pipe(String input, String program, Object... args) {
    require(installed(program), program + " is not installed");
    List<String> command = new ArrayList<>(List.of(program));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return execute(new ProcessBuilder(command), input);
  }

  public static Outcome execute(ProcessBuilder builder, String input) {
    try {
      Path in = Files.writeString(Files.createTempFile("plumbline", ".in"), input);
      Path out = Files.createTempFile("plumbline", ".out");
      Path err = Files.createTempFile("plumbline", ".err");
      try {
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        Process process = builder.start();
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
          process.destroyForcibly();
          fail(builder.command() + " hangs");
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  public static void require(boolean present, String reason) {
    if (!present && Boolean.getBoolean("plumbline.noSkips")) {
      fail(reason);
    } else if (!present) {
      abort(reason);
    }
  }

  private static boolean installed(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
  }
}
