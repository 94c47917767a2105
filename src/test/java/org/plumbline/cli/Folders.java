package org.plumbline.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.testing.Outcome;

/** Small runs that write a folder, and what they leave in it. */
final class Folders {
  static final String LIST = "plumbline-files.txt";
  static final Path SAMPLE = Path.of("sample-data/mountains");
  static final Path DEM = SAMPLE.resolve("terrain.tif");

  /** The rows that are taken of each table of the sample, which is enough for a fit. */
  private static final int ROWS = 12;

  private final Path scratch;
  final Path out;

  /** A run that may be refused. */
  interface Run {
    Outcome run() throws IOException;
  }

  Folders(Path scratch) throws IOException {
    this.scratch = scratch;
    out = Files.createDirectories(scratch.resolve("out"));
  }

  /** The first rows of a table of the sample, outside the folder. */
  Path table(String name) throws IOException {
    List<String> lines = Files.readAllLines(SAMPLE.resolve(name + ".csv"));
    return Files.write(scratch.resolve(name + ".csv"), lines.subList(0, ROWS + 1));
  }

  Outcome geoid(Object... options) throws IOException {
    return geoidOf(table("stations"), options);
  }

  Outcome geoidOf(Path stations, Object... options) {
    Stream<Object> usual = Stream.of("geoid", stations, "--spacing=5m", "-o", out);
    return Cli.run(Stream.concat(usual, Stream.of(options)).toArray());
  }

  /** A run that writes every file that its format has. */
  Outcome fullGeoid(String format) throws IOException {
    return geoid(
        "--format=" + format,
        "--isg",
        "--terrain=" + DEM,
        "--gravity=" + table("gravity"),
        "--control=" + table("control"),
        "--predict=" + table("points"));
  }

  Outcome field() {
    return Cli.run(
        "field", "--terrain", DEM, "--bbox=-30.1,44.9,-29.9,45", "--spacing=3m", "-o", out);
  }

  Path file(String name) {
    return out.resolve(name);
  }

  /** Writes a file of the user's. */
  Path plant(String name) throws IOException {
    return Files.writeString(file(name), "mine");
  }

  void assertPlanted(String name) throws IOException {
    assertEquals("mine", Files.readString(file(name)), name);
  }

  Set<String> names() throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return new TreeSet<>(files.map(file -> file.getFileName().toString()).toList());
    }
  }

  /** Asserts a refusal that comes before the fit has anything to say, and changes nothing. */
  void assertRefused(Run run, String... phrases) throws IOException {
    Map<String, String> before = contents();
    Outcome outcome = run.run().refused(phrases).said("Nothing was changed");
    assertFalse(outcome.err().matches("(?s).*(Cross-validation|Grid:|The terrain is).*"));
    assertEquals(before, contents());
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : names()) {
      boolean plain = Files.isRegularFile(file(name), NOFOLLOW_LINKS);
      contents.put(
          name, plain ? Base64.getEncoder().encodeToString(Files.readAllBytes(file(name))) : "");
    }
    return contents;
  }
}
