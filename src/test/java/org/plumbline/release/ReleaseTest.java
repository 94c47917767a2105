package org.plumbline.release;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fails when anything that a release offered is taken away.
 *
 * <p>At a release, add what is new to the listings with {@code mvn test -Dtest=ReleaseTest
 * -Dplumbline.writeRelease=true}. That removes no line.
 */
class ReleaseTest {
  static final Path RESOURCES = Path.of("src/test/resources/org/plumbline/release");

  @Test
  void theJavaApiStays() throws IOException {
    assertKept("api.txt", JavaApi.offered());
  }

  @Test
  void commandsAndFlagsStay() throws IOException, ReflectiveOperationException {
    assertKept("commands.txt", Commands.offered());
  }

  @Test
  void processesKeepTheirInputsAndOutputs() throws IOException {
    assertKept("processes.txt", Processes.offered());
  }

  @Test
  void resultsKeepTheirColumnsFilesAndKeys(@TempDir Path scratch) throws IOException, SQLException {
    Results results = new Results(RESOURCES, scratch);
    assertAll(
        () -> assertKept("columns.txt", results.columns),
        () -> assertKept("geoid-files.txt", results.files),
        () -> assertKept("summary-keys.txt", results.summary));
  }

  private static void assertKept(String name, Listing offered) throws IOException {
    Path file = RESOURCES.resolve(name);
    List<String> breaks = Listing.read(file).breaksIn(offered);
    assertTrue(
        breaks.isEmpty(),
        () -> "This breaks what " + name + " promises:\n  " + String.join("\n  ", breaks) + "\n");
    // Only after the check, or writing would pass a new requirement off as released.
    if (Boolean.getBoolean("plumbline.writeRelease")) {
      offered.addTo(file);
    }
  }
}
