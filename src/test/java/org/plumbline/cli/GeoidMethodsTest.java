package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.PointMasses;

/** {@code --method}, {@code --coordinates} and {@code --compare} as a user meets them. */
class GeoidMethodsTest {
  private static final String STATIONS =
      PointMasses.csv(new PointMasses(-17, 180, 60_000, 11).stations(60, 0.2, 12));

  @TempDir Path out;

  @Test
  void polynomialSaysWhatItChoseAndWritesItsOverlaps() throws IOException {
    Outcome run =
        geoid("-o", out, "--method", "polynomial", "--coordinates", "angular").succeeded();
    Map<String, String> summary = Gis.json(out.resolve("summary.json"));
    run.said("degree " + summary.get("/method/degree") + " in angular coordinates");
    var overlaps = Gis.layer(out.resolve("layers.gpkg"), "overlaps");
    assertEquals(summary.get("/method/overlaps"), String.valueOf(overlaps.size()));
    assertEquals(number(summary, "/method/rms_overlap_m"), rms(overlaps, "rms_diff"), 1e-9);
    assertTrue(overlaps.stream().anyMatch(row -> row.get("WKT").contains("),(")), "cut at 180°");

    geoid("-o", out, "--method", "network").succeeded().said("sides");
    assertEquals(List.of(), Gis.layer(out.resolve("layers.gpkg"), "overlaps"));
  }

  @Test
  void theComparisonIsTheSameWithAndWithoutAFolder() throws IOException {
    Outcome alone = geoid("--compare").succeeded();
    assertFalse(alone.err().contains("RELATIVE"), alone.err());
    var table = alone.rows();
    assertEquals(
        List.of("collocation", "polynomial", "fourier", "network"),
        table.stream().map(row -> row.get("method")).toList());

    geoid("-o", out, "--compare", "--method", "fourier")
        .succeeded()
        .said("Linear terms", "network");
    Map<String, String> summary = Gis.json(out.resolve("summary.json"));
    for (Map<String, String> row : table) {
      double rms = number(row, "rms");
      assertEquals(rms, number(summary, "/comparison/" + row.get("method") + "_rms_arcsec"));
      assertTrue(rms > 0.2 && rms < 2, "between the noise and the signal: " + row);
    }
    var stations = Gis.layer(out.resolve("layers.gpkg"), "stations");
    assertEquals(number(table.get(2), "rms_xi"), rms(stations, "cv_xi"), 1e-9);
    assertEquals(
        number(table.get(2), "rms_eta"), number(summary, "/cross_validation/rms_eta_arcsec"));
  }

  @Test
  void theComparisonSaysWhyAMethodCannotBeUsed() {
    String xiOnly = STATIONS.replaceAll("(?m),[^,\n]*$", "");
    var table = Cli.pipe(xiOnly, "geoid", "-", "--compare").succeeded().rows();
    assertTrue(number(table.get(0), "rms") > 0);
    assertEquals("", table.get(3).get("rms"));
    assertTrue(table.get(3).get("remark").contains("needs eta"), table.toString());
  }

  @Test
  void badOptionsAreRefused() {
    geoid("-o", out, "--method", "spline").refused("'spline'", "polynomial, fourier or network");
    geoid("-o", out, "--method", "polynomial", "--coordinates", "polar")
        .refused("angular or linear");
    geoid("-o", out, "--coordinates", "linear").refused("only the polynomial method");
    geoid("--method", "network").refused("-o DIR");
  }

  private static Outcome geoid(Object... options) {
    return Cli.pipe(STATIONS, Stream.concat(Stream.of("geoid", "-"), Stream.of(options)).toArray());
  }

  private static double number(Map<String, String> values, String name) {
    return Double.parseDouble(values.get(name));
  }

  private static double rms(List<Map<String, String>> rows, String name) {
    return Math.sqrt(Arrays.stream(Gis.column(rows, name)).map(v -> v * v).average().orElseThrow());
  }
}
