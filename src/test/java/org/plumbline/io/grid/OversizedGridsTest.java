package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.BadInputException;
import org.plumbline.testing.Outside;

/** Grids that do not fit, in a JVM of 512 MB. The files are holes, and take no room on the disk. */
class OversizedGridsTest {
  private static final int SIDE = 14_000;
  private static final long NODES = (long) SIDE * SIDE;

  @TempDir Path folder;

  /** Prints the refusal of each DEM. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      try {
        Grids.readTerrain(Path.of(file));
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void eachFormatIsRefusedByItsHeaderWhetherItIsWholeOrCut() throws IOException {
    List<Path> large = formats("large", 1);
    large.add(folder.resolve("large.tif"));
    Outside.run(
            "gdal_create",
            "-outsize",
            SIDE,
            SIDE,
            "-a_ullr",
            0,
            14,
            14,
            0,
            "-co",
            "SPARSE_OK=YES",
            large.get(7))
        .succeeded();
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    for (String name : List.of("N40E000.hgt", "N43E003.hgt")) {
      file("tiles/" + name, new byte[0], 2L * 3601 * 3601);
    }
    large.add(tiles);
    List<Path> cut = formats("cut", 1e-3);

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), getClass().getName()));
    large.forEach(file -> command.add(file.toString()));
    cut.forEach(file -> command.add(file.toString()));
    List<String> said =
        Outside.execute(new ProcessBuilder(command), "").succeeded().out().lines().toList();

    assertEquals(large.size() + cut.size(), said.size(), said.toString());
    for (int i = 0; i < said.size(); i++) {
      assertTrue(
          said.get(i).contains(i < large.size() ? "MB of memory" : "cut short"), said.get(i));
    }
  }

  /** A file of each format with the same header, and that share of its values. */
  private List<Path> formats(String stem, double share) throws IOException {
    ByteBuffer noaa = ByteBuffer.allocate(44);
    noaa.putDouble(0).putDouble(0).putDouble(1e-3).putDouble(1e-3).putInt(SIDE).putInt(SIDE);
    byte[] gtx = new byte[40];
    noaa.putInt(1).get(0, gtx);
    ByteBuffer byn = ByteBuffer.allocate(80).putInt(0).putInt(SIDE - 1).putInt(0).putInt(SIDE - 1);
    byn.putShort((short) 1).putShort((short) 1).putDouble(24, 100).putShort(32, (short) 2);
    long bytes = (long) (share * NODES);
    return new ArrayList<>(
        List.of(
            file(stem + ".gtx", gtx, 4 * bytes),
            file(stem + ".bin", noaa.array(), 4 * bytes),
            file(stem + ".byn", byn.array(), 2 * bytes),
            text(stem + ".pgm", "P5\n# Offset 0\n# Scale 1\n14000 14000\n65535\n", 2 * bytes),
            text(stem + ".gri", "0 13.999 0 13.999 0.001 0.001\n1 ", 2 * bytes),
            text(
                stem + ".asc",
                "ncols 14000\nnrows 14000\nxllcorner 0\nyllcorner 0\ncellsize 0.001\n1 ",
                2 * bytes),
            text(
                stem + ".isg",
                "begin_of_head\nlat min = 0\nlat max = 14\nlon min = 0\nlon max = 14\n"
                    + "delta lat = 0.001\ndelta lon = 0.001\nnrows = 14000\nncols = 14000\n"
                    + "end_of_head\n",
                2 * bytes)));
  }

  private Path text(String name, String header, long rest) throws IOException {
    return file(name, header.getBytes(US_ASCII), rest);
  }

  private Path file(String name, byte[] header, long rest) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write(header);
      file.setLength(header.length + rest);
    }
    return folder.resolve(name);
  }
}
