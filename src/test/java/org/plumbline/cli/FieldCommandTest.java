package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

class FieldCommandTest {
  private static final Path DEM = Path.of("sample-data/mountains/terrain.tif");
  private static final Path POINTS = Path.of("sample-data/mountains/points.csv");

  @TempDir Path folder;

  @Test
  void aModelAgreesWithGeographicLib() throws IOException {
    Models.writeEgm(Models.shared("models/egm96.gfc.gz"), folder);
    String places = "46.5 8 0\n-33.2 -70.1 0\n89 179.5 0\n";
    List<Map<String, String>> rows =
        Cli.pipe(
                "lat,lon,height\n" + places.replace(' ', ','),
                "field",
                "-",
                "--model",
                Outside.data("models/egm96.gfc.gz"))
            .succeeded()
            .rows();
    for (int i = 0; i < 3; i++) {
      double[] pull = gravity(places, "-D", i);
      double[] whole = gravity(places, "-G", i);
      double perMgal = Math.toDegrees(3600e-5) / (whole[2] - pull[2] * 1e-5);
      assertEquals(pull[1] * perMgal, number(rows.get(i), "xi"), 0.001);
      assertEquals(pull[0] * perMgal, number(rows.get(i), "eta"), 0.001);
      // Gravity -H leaves out degree zero: EGM96 has 3e5 m³/s² less than WGS 84.
      assertEquals(gravity(places, "-H", i)[0] - 0.0048, number(rows.get(i), "n"), 1e-4);
    }
  }

  private double[] gravity(String places, String mode, int line) {
    String out = Outside.pipe(places, "Gravity", "-d", folder, "-n", "model", mode, "-p", 9).out();
    return Arrays.stream(out.lines().toList().get(line).strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The truth has deep masses too, but those hardly change between the ground and sea level. */
  @Test
  void thePlumbLineCurvesAsInTheSimulatedAlps() {
    List<Map<String, String>> rows =
        Cli.run(
                "field",
                Outside.data("alps/truth.csv"),
                "--terrain",
                Outside.data("alps/terrain.tif"))
            .succeeded()
            .rows();
    for (String c : List.of("xi", "eta")) {
      double[] misses =
          rows.stream()
              .mapToDouble(
                  r -> number(r, c + "_geoid") - number(r, c + "_in") - number(r, "curv_" + c))
              .toArray();
      assertEquals(0, rms(misses), 0.5, c);
    }
  }

  @Test
  void terrainImprovesAModelAtObservedStations() {
    Object[] run = {
      "field",
      Outside.data("new-mexico/nmdfv"),
      "--columns=id,lat,lon,-,seen_xi,seen_eta",
      "--model",
      Outside.data("models/egm96.gfc.gz"),
      "--terrain",
      Outside.data("new-mexico/terrain.tif")
    };
    List<Map<String, String>> rows = Cli.run(run).succeeded().rows();
    for (String c : List.of("xi", "eta")) {
      double[] misses =
          rows.stream().mapToDouble(r -> number(r, "seen_" + c) - number(r, c)).toArray();
      double mean = Arrays.stream(misses).average().orElseThrow();
      assertEquals(0, Math.sqrt(rms(misses) * rms(misses) - mean * mean), 3, c);
    }
  }

  private static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElseThrow());
  }

  @Test
  void gridsHoldWhatPointsGet() {
    Path out = folder.resolve("grids");
    Cli.run("field", "--terrain", DEM, "--bbox=-30.1,44.9,-29.9,45", "--spacing=0.05", "-o", out)
        .succeeded();
    Map<String, String> point =
        Cli.pipe("lat,lon\n44.9,-30.05\n", "field", "-", "--terrain", DEM)
            .succeeded()
            .rows()
            .get(0);
    List<double[]> place = List.of(new double[] {44.9, -30.05});
    Map.of(
            "geoid", List.of("n"),
            "quasigeoid", List.of("zeta"),
            "deflection", List.of("xi", "eta"),
            "curvature", List.of("curv_xi", "curv_eta"),
            "anomaly", List.of("anomaly"))
        .forEach(
            (file, bands) -> {
              for (String band : bands) {
                double found =
                    Gis.pixels(out.resolve(file + ".tif"), bands.indexOf(band) + 1, place)[0];
                assertEquals(number(point, band), found, 1e-3, band);
              }
            });
  }

  /** GDAL samples the same surface densely in UTM, and labels the same nodes in another way. */
  @Test
  void aProjectedOrShiftedDemGivesTheSameField() {
    Path small = folder.resolve("small.tif");
    Path utm = folder.resolve("utm.tif");
    Path east = folder.resolve("east.tif");
    Outside.run("gdal_translate", "-srcwin", 90, 60, 31, 31, DEM, small).succeeded();
    Outside.run(
            "gdalwarp",
            "-t_srs",
            "EPSG:32626",
            "-tr",
            100,
            100,
            "-r",
            "bilinear",
            "-et",
            0,
            small,
            utm)
        .succeeded();
    double half = 0.1 + 1 / 300.0;
    Outside.run(
            "gdal_translate", "-a_ullr", 330 - half, 45 + half, 330 + half, 45 - half, small, east)
        .succeeded();
    String points = "lat,lon\n45.0031,-30.0017\n44.9902,-29.9871\n";
    var expected = Cli.pipe(points, "field", "-", "--terrain", small).succeeded().rows();
    var turned = Cli.pipe(points, "field", "-", "--terrain", east).succeeded().rows();
    var projected = Cli.pipe(points, "field", "-", "--terrain", utm).succeeded().rows();
    for (int i = 0; i < 2; i++) {
      for (String column : List.of("height", "xi", "eta", "anomaly")) {
        assertEquals(number(expected.get(i), column), number(turned.get(i), column), 1e-3, column);
        double bound = column.equals("height") ? 3 : column.equals("anomaly") ? 1.5 : 0.15;
        assertEquals(
            number(expected.get(i), column), number(projected.get(i), column), bound, column);
      }
    }
  }

  @Test
  void heightsThatDisagreeWithTheDemGetTheirLikelyCause() throws IOException {
    assertFalse(withHeights(h -> h).err().contains("arning"));
    withHeights(h -> h / 0.3048).said("they seem to be in feet");
    withHeights(h -> h * 0.3048).said("the DEM seems to be in feet");
    withHeights(h -> h + 50).said("+50 m", "from the ellipsoid");
    withHeights(h -> h - 8).said("25 buried by up to 8 m");
    withHeights(h -> h == 1997.01 ? 997 : h).said("1 of the 25 points", "44.79350");
  }

  private Outcome withHeights(DoubleUnaryOperator change) throws IOException {
    String rows =
        Files.readAllLines(POINTS).stream()
            .skip(1)
            .map(
                line -> {
                  int cut = line.lastIndexOf(',') + 1;
                  double height = change.applyAsDouble(Double.parseDouble(line.substring(cut)));
                  return line.substring(0, cut) + String.format(Locale.ROOT, "%.2f\n", height);
                })
            .collect(Collectors.joining());
    return Cli.pipe("id,lat,lon,height\n" + rows, "field", "-", "--terrain", DEM).succeeded();
  }

  @Test
  void whatCannotServeIsRefusedAndNothingIsWritten() {
    Path out = folder.resolve("out");
    Cli.pipe("lat,lon\n-30,45\n", "field", "-", "--terrain", DEM).refused("swapped");
    Cli.pipe("lat,lon\n45,30\n", "field", "-", "--terrain", DEM).refused("wrong sign");
    Cli.pipe("lat,lon\n45,-30.6\n46,-30\n", "field", "-", "--terrain", DEM)
        .succeeded()
        .said("no heights at 1 of the 2", "ends within");
    Cli.run("field", "--terrain", DEM, "--bbox=7,46,8,47", "--spacing=5m", "-o", out)
        .refused("none of the nodes");
    Cli.run("field", POINTS, "--terrain", DEM, "--density", 2.67).refused("give 2670");
    Cli.run("field", POINTS, "--density", 2500).refused("no --terrain");
    Cli.run("field", POINTS).refused("--model, --terrain or both");
    Cli.run("field", POINTS, "--terrain", DEM, "--spacing=1m").refused("either points");
    Cli.run("field", "--terrain", DEM, "--bbox=7,46,8,47", "--spacing=5m").refused("-o DIR");
    assertFalse(Files.exists(out));
  }
}
