package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outside;

/** The command buffer, as a user runs it. */
class BufferCommandTest {
  private static final double R = 6371000;
  private static final String SPHERE = "--ellipsoid=R=6371000";

  @TempDir Path folder;

  @Test
  void aColumnServesRowByRowInItsUnitAndTheOptionFillsItsGaps() {
    String table = "id,lat,lon,distance (km)\nA,10,20,300\nB,-80,179,\nC,0,0,-1\n";
    var run = Cli.pipe(table, "buffer", "-", "--distance", 2e6, SPHERE).succeeded();
    var rows = run.said("only where it is empty", "needs a distance above zero").rows();
    assertEquals(1, number(rows.get(0), "area") / cap(3e5), 1e-7);
    assertEquals(2e6, number(rows.get(1), "distance"));
    assertEquals(1, number(rows.get(1), "area") / cap(2e6), 1e-7);
    assertEquals(List.of("ok", "ok", "empty"), rows.stream().map(r -> r.get("status")).toList());
    Cli.pipe(table, "buffer", "-").refused("line 3", "distance", "no value");
  }

  @Test
  void dissolvingCountsSharedGroundOnce() {
    String table = "lat,lon,radius\n0,0,500000\n1,1,1000\n40,180,200000\n";
    var rows = Cli.pipe(table, "buffer", "-", "--dissolve", SPHERE).succeeded().rows();
    assertEquals(1, rows.size());
    assertEquals(1, number(rows.get(0), "area") / (cap(5e5) + cap(2e5)), 1e-7);
    assertEquals("", rows.get(0).get("distance"));
  }

  @Test
  void aDistanceIsNeeded() {
    Cli.run("buffer", "sample-data/buffer/route.geojson").refused("--distance");
    Cli.run("buffer", "sample-data/buffer/route.geojson", "--distance=NaN").refused("NaN");
    Cli.pipe("a,b\n1,2\n", "buffer", "-", "--distance=5").refused("lat, lon");
  }

  @Test
  void geosFindsTheSamplesValid() {
    Path file = folder.resolve("ranges.gpkg");
    Cli.run("buffer", "sample-data/buffer/ranges.csv", "-o", file).succeeded();
    String query = "SELECT sum(ST_IsValid(geom)) AS valid FROM buffer";
    String out = Outside.run("ogrinfo", "-q", "-sql", query, file).succeeded().out();
    assertTrue(out.contains("valid (Integer) = 4"), out);
  }

  private static double cap(double distance) {
    return 2 * Math.PI * R * R * (1 - Math.cos(distance / R));
  }
}
