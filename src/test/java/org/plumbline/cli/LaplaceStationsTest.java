package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** A real file as it comes: no header, and each angle in three columns. */
class LaplaceStationsTest {
  @Test
  void israelGivesThePublishedDeflections(@TempDir Path dir) throws Exception {
    String columns = "id,lon,lat,astro_lon,astro_lat".replaceAll("\\w*(lon|lat)", "$0_d,$0_m,$0_s");
    Cli.run(
            "geoid",
            Outside.data("israel/laplace_stations.csv"),
            "--columns",
            columns,
            "--spacing",
            "0.5",
            "-o",
            dir)
        .succeeded();
    Map<String, Map<String, String>> ours =
        Outside.run("ogr2ogr", "-f", "CSV", "/vsistdout/", dir.resolve("layers.gpkg"), "stations")
            .succeeded()
            .rows()
            .stream()
            .collect(Collectors.toMap(row -> row.get("id"), row -> row));
    var published =
        new Outcome(0, Files.readString(Outside.data("israel/model_vs_laplace.csv")), "").rows();
    assertEquals(52, published.size());
    for (Map<String, String> want : published) {
      for (String part : new String[] {"xi", "eta"}) {
        assertEquals(
            Double.parseDouble(want.get("laplace " + part)),
            Double.parseDouble(ours.get(want.get("id")).get(part)),
            0.06,
            want.get("id"));
      }
    }
  }
}
