package org.plumbline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.plumbline.io.grid.Grids;

/** The time and the memory that it takes to read a large DEM. */
public final class GridBenchmarks {
  private static final int SIDE = 3601;

  private GridBenchmarks() {}

  /** Reads the DEM that is named, in a JVM of its own. */
  public static void main(String[] args) throws IOException {
    Grids.readTerrain(Path.of(args[0]));
  }

  /** Nine SRTM tiles at one second, in a heap of 600 MB. */
  static void tiles() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Benchmarks.SCRATCH.resolve("tiles"));
    byte[] tile = new byte[2 * SIDE * SIDE];
    new Random(1).nextBytes(tile);
    for (int i = 0; i < tile.length; i += 2) {
      tile[i] &= 15;
    }
    for (int i = 0; i < 9; i++) {
      Files.write(folder.resolve("N4%dE00%d.hgt".formatted(5 + i / 3, 7 + i % 3)), tile);
    }
    Timing timing =
        Timing.median(
            Benchmarks.RUNS,
            "",
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx600m",
            "-XX:+UseG1GC",
            "-cp",
            System.getProperty("java.class.path"),
            GridBenchmarks.class.getName(),
            folder);
    System.out.println("reading 3 × 3 degrees of SRTM at one second: " + timing);
  }
}
