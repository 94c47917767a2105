package org.plumbline.release;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.release.ReleaseTest.RESOURCES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Sheet;

/**
 * A released folder with both surfaces stays readable.
 *
 * <p>Release c3f582b wrote it from the mountain sample's stations, terrain, gravity and control,
 * with {@code --spacing 3m --isg}, and printed the expected heights for each {@code --surface}. The
 * layers, styles and report are left out. Never write either again with a later version.
 */
class ReleasedQuasigeoidTest {
  private static final Path FOLDER = RESOURCES.resolve("geoid-c3f582b");

  @ParameterizedTest
  @ValueSource(strings = {"geoid", "quasigeoid"})
  void theFolderGivesTheReleasedHeightsAndErrors(String surface) {
    List<String> columns =
        surface.equals("geoid")
            ? List.of("n", "xi", "eta", "sigma_n", "h_ortho")
            : List.of("zeta", "sigma_zeta", "h_normal");
    assertReleased(FOLDER, surface, columns, 1e-9);
  }

  /** ISG text rounds each node to 0.1 mm. */
  @ParameterizedTest
  @CsvSource({
    "geoid, tif, n, 1e-9",
    "geoid, gtx, n, 1e-9",
    "geoid, isg, n, 5e-5",
    "quasigeoid, tif, zeta, 1e-9",
    "quasigeoid, gtx, zeta, 1e-9",
    "quasigeoid, isg, zeta, 5e-5"
  })
  void eachGridReadsAlone(
      String surface, String format, String column, double tolerance, @TempDir Path elsewhere)
      throws IOException {
    Path grid =
        Files.copy(FOLDER.resolve(surface + "." + format), elsewhere.resolve("a." + format));
    assertReleased(grid, surface, List.of(column), tolerance);
  }

  private static void assertReleased(
      Path grid, String surface, List<String> columns, double tolerance) {
    Sheet expected = Sheet.read(RESOURCES.resolve("geoid-c3f582b-" + surface + ".csv"));
    Path points = RESOURCES.resolve("inputs/mountains/gnss.csv");
    Sheet found =
        new Sheet(
            Cli.run("heights", points, "--geoid", grid, "--surface", surface).succeeded().rows());
    assertEquals(5, found.rows().size());
    for (String column : columns) {
      assertArrayEquals(expected.column(column), found.column(column), tolerance, column);
    }
  }
}
