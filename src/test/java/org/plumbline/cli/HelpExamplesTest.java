package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.testing.Outcome;

/** Runs the examples at the end of each command's help, as they are printed. */
class HelpExamplesTest {
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
  private static final Pattern AFTER = Pattern.compile("after that of 'plumbline (\\w+)'");

  @TempDir Path folder;

  static Stream<String> commands() {
    String help = Cli.run("--help").succeeded().out();
    return Pattern.compile("(?m)^  ([a-z]+)  ")
        .matcher(help.substring(help.indexOf("Commands:")))
        .results()
        .map(m -> m.group(1));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesRun(String command) {
    String help = Cli.run(command, "--help").succeeded().out();
    assertTrue(help.contains("\nExample"), help);
    String examples = help.substring(help.indexOf("\nExample")).replace("\\\n", "");
    AFTER.matcher(examples).results().forEach(earlier -> theExamplesRun(earlier.group(1)));
    List<String> lines = examples.lines().skip(2).filter(line -> !line.isBlank()).toList();
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      assertTrue(line.startsWith("  plumbline "), "wrapped, or no command: " + line);
      run(line);
    }
  }

  /** What would be written into the working folder goes into the test's. */
  private void run(String line) {
    List<Object> args = new ArrayList<>();
    WORD.matcher(line)
        .results()
        .skip(1)
        .forEach(
            match -> {
              String word = match.group().replaceAll("^['\"]|['\"]$", "");
              boolean written =
                  word.startsWith("out/")
                      || args.lastIndexOf("-o") == args.size() - 1 && !args.isEmpty();
              args.add(written ? folder.resolve(word) : word);
            });
    Outcome outcome = Cli.run(args.toArray()).succeeded();
    int output = args.indexOf("-o");
    assertTrue(
        output < 0 ? !outcome.out().isBlank() : Files.exists((Path) args.get(output + 1)), line);
  }
}
