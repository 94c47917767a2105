package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The earlier output survives a run that is killed or that runs out of room. */
class InterruptionIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = "target/plumbline.jar";
  private static final String HEADER = "lat1,lon1,lat2,lon2\n";
  private static final String ROW = "51.5,-0.1,40.7,-74\n";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp"})
  void aFullDisk(String format) throws IOException {
    Path out = earlier(format);
    byte[] before = Files.readAllBytes(out);
    // A limit on the size of files makes a write fail as a full disk does.
    Outcome outcome =
        Outside.run(
            "bash",
            "-c",
            "ulimit -f 3000; exec \"$@\"",
            "-",
            JAVA,
            "-jar",
            JAR,
            "lines",
            large(),
            "-o",
            out);
    assertEquals(1, outcome.said("cannot write " + out).exit());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    assertArrayEquals(before, Files.readAllBytes(out));
    assertEquals(0, unfinished().length);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKill(boolean forcibly) throws Exception {
    Path out = earlier("gpkg");
    byte[] before = Files.readAllBytes(out);
    Process run =
        new ProcessBuilder(JAVA, "-jar", JAR, "lines", large().toString(), "-o", out.toString())
            .start();
    while (run.isAlive()
        && Arrays.stream(unfinished()).mapToLong(FileUtils::sizeOf).sum() < 2L * before.length) {
      Thread.sleep(20);
    }
    assertTrue(run.isAlive());
    if (forcibly) {
      run.destroyForcibly();
    } else {
      run.destroy();
    }
    assertEquals(forcibly ? 137 : 143, run.waitFor());
    assertArrayEquals(before, Files.readAllBytes(out));
    assertEquals(forcibly ? 1 : 0, unfinished().length);
  }

  private Path earlier(String format) {
    Path out = dir.resolve("out." + format);
    Cli.pipe(HEADER + ROW, "lines", "-", "-o", out).succeeded();
    return out;
  }

  private Path large() throws IOException {
    return Files.writeString(dir.resolve("large.csv"), HEADER + ROW.repeat(100_000));
  }

  private File[] unfinished() {
    return dir.toFile().listFiles((parent, name) -> name.startsWith(".plumbline-"));
  }
}
