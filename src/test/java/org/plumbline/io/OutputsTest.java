package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outside;

class OutputsTest {
  @TempDir Path dir;

  @Test
  void textBecomesCsvAndGeoPackage() throws Exception {
    Path in = Files.writeString(dir.resolve("a.txt"), "id Latitude lon k\nA 46.5 253.7 3\n");
    Probe probe = new Probe();
    assertEquals("id,lat,lon,k\nA,46.5,-106.3,3\n", probe.csv(in, ReadOptions.NONE));
    Path out = probe.write(probe.points(in, ReadOptions.NONE), dir.resolve("a.gpkg"));
    String info = Outside.run("ogrinfo", "-al", out).succeeded().out();
    assertTrue(info.contains("POINT (-106.3 46.5)") && info.contains("k (Integer64) = 3"), info);
  }
}
