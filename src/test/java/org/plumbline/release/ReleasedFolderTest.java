package org.plumbline.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.release.ReleaseTest.RESOURCES;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;

/**
 * Files that a release wrote stay readable.
 *
 * <p>Release 0.1.0 wrote the folder from the Caucasus sample, with its control and {@code --spacing
 * 15m}, and printed the expected heights. The layers, styles and report are left out. Never write
 * either again with a later version.
 */
class ReleasedFolderTest {
  private static final Path FOLDER = RESOURCES.resolve("geoid-0.1.0");

  @Test
  void theFolderGivesTheReleasedHeightsAndErrors() throws IOException {
    assertReleased(FOLDER, "n", "xi", "eta", "h_ortho", "sigma_n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geoid.tif", "geoid.gtx"})
  void eachGridReadsAlone(String name, @TempDir Path elsewhere) throws IOException {
    Path grid = Files.copy(FOLDER.resolve(name), elsewhere.resolve(name));
    assertReleased(grid, "n", "xi", "eta", "h_ortho");
  }

  private static void assertReleased(Path geoid, String... columns) throws IOException {
    String released = Files.readString(RESOURCES.resolve("geoid-0.1.0-heights.csv"));
    var expected = new Outcome(0, released, "").rows();
    Path points = RESOURCES.resolve("inputs/points.csv");
    var found = Cli.run("heights", points, "--geoid", geoid).succeeded().rows();
    assertEquals(expected.size(), found.size());
    for (int i = 0; i < expected.size(); i++) {
      for (String column : columns) {
        String place = column + " of " + expected.get(i).get("id");
        assertEquals(number(expected.get(i), column), number(found.get(i), column), 1e-9, place);
      }
    }
  }
}
