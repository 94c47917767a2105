package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.plumbline.testing.Outcome;

/** Runs the command line inside the test's JVM. */
public final class Cli {
  private Cli() {}

  public static Outcome run(Object... args) {
    return pipe("", args);
  }

  public static Outcome pipe(String input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exit =
        Main.run(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err,
            new Console.Terminals(false, false),
            words);
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
