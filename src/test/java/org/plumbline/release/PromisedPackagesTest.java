package org.plumbline.release;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.release.ReleaseTest.RESOURCES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The guard covers the packages of the table in docs/api.md, no more and no fewer. */
class PromisedPackagesTest {
  private static final String ROOT = "org.plumbline.";

  @Test
  void eachIsInspected() throws IOException {
    assertEquals(promised(), Set.copyOf(JavaApi.PACKAGES));
  }

  /** The guard misses whatever leaves a package that has no lines in the listing. */
  @Test
  void eachIsListed() throws IOException {
    String listing = Files.readString(RESOURCES.resolve("api.txt"));
    assertEquals(promised(), packages(listing, "^([a-z.]+)\\.[A-Z]"));
  }

  private static Set<String> promised() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    return packages(page.substring(0, page.indexOf("\n## ")), "^\\| `([a-z.]+)` \\|");
  }

  /** The first group of each line that matches. */
  private static Set<String> packages(String text, String line) {
    return Pattern.compile(line, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(match -> ROOT + match.group(1))
        .collect(toSet());
  }
}
