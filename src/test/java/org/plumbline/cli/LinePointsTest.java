package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options --points and --rhumb of lines, as a user gives them. */
class LinePointsTest {
  private static final String DEGREE_OF_1000 = "--ellipsoid=R=" + 180_000 / Math.PI;

  @TempDir Path folder;

  @Test
  void stationsLieOnTheGeodesicAtTheirDistances() {
    String table = "id,lat1,lon1,lat2,lon2\nAKL-SCL,-36.8,174.8,-33.4,-70.7\n";
    var line = Geodesic.WGS84.InverseLine(-36.8, 174.8, -33.4, -70.7);
    for (String spacing : List.of("--step=1000000", "--tolerance=5000")) {
      var rows = Cli.pipe(table, "lines", "-", "--points", spacing).succeeded().rows();
      assertTrue(rows.size() > 10);
      for (int i = 0; i < rows.size(); i++) {
        var point = line.Position(number(rows.get(i), "dist"));
        assertEquals(point.lat2, number(rows.get(i), "lat"), 1e-11);
        assertEquals(point.lon2, number(rows.get(i), "lon"), 1e-11);
        assertEquals(point.azi2, number(rows.get(i), "azi"), 1e-11);
        assertEquals("AKL-SCL", rows.get(i).get("id"));
        if (spacing.contains("step")) {
          assertEquals(line.Distance() * i / 10, number(rows.get(i), "dist"), 1e-7);
        }
      }
    }
  }

  @Test
  void theDistanceRunsOnOverCornersAndParts() {
    String layer =
        "{\"type\":\"MultiLineString\",\"coordinates\":[[[179,0],[-179,0],[-179,0],[-179,1]],[[5,1],[5,0]]]}";
    var rows =
        Cli.pipe(
                layer,
                "lines",
                "-",
                "--points",
                "--step=1000",
                DEGREE_OF_1000,
                "--antimeridian=unroll")
            .succeeded()
            .rows();
    assertEquals(List.of(0L, 1000L, 2000L, 3000L, 3000L, 4000L), rounded(rows, "dist"));
    assertEquals(List.of(179L, 180L, 181L, 181L, 5L, 5L), rounded(rows, "lon"));
    assertEquals(List.of(90L, 90L, 0L, 0L, 180L, 180L), rounded(rows, "azi"));
    assertEquals(List.of(1L, 1L, 1L, 1L, 2L, 2L), rounded(rows, "part"));
  }

  @Test
  void aRhumbLineDueEastKeepsItsParallel() {
    String table = "lat1,lon1,azi12,s12\n60,170,90,15000\n";
    var line = Cli.pipe(table, "lines", "-", "--rhumb", DEGREE_OF_1000).succeeded().rows().get(0);
    assertEquals(60, number(line, "lat2"));
    assertEquals(-160, number(line, "lon2"), 1e-12);
    assertEquals(270, number(line, "azi21"));
    var rows =
        Cli.pipe(table, "lines", "-", "--rhumb", "--points", "--step=7500", DEGREE_OF_1000).rows();
    assertEquals(List.of(170L, -175L, -160L), rounded(rows, "lon"));
    assertEquals(List.of(90L, 90L, 90L), rounded(rows, "azi"));
  }

  @Test
  void aRhumbLinePastAPoleIsRefusedWithItsGreatestLength() {
    Cli.pipe("lat1,lon1,azi12,s12\n80,0,60,25000\n", "lines", "-", "--rhumb", DEGREE_OF_1000)
        .refused("line 2", "North Pole after 20000.000");
  }

  @Test
  void polygonsThatTheMapCutsAreTheSameOnEveryRun() throws IOException {
    Path file = folder.resolve("areas.geojson");
    String first = null;
    for (int i = 0; i < 6; i++) {
      Cli.run("lines", "sample-data/lines/areas.geojson", "--tolerance=5000", "-o", file)
          .succeeded();
      first = first == null ? Files.readString(file) : first;
      assertEquals(first, Files.readString(file));
    }
  }

  private static List<Long> rounded(List<Map<String, String>> rows, String column) {
    return rows.stream().map(row -> Math.round(number(row, column))).toList();
  }
}
