package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.samples.Caucasus;
import org.plumbline.surface.Station;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.PointMasses;

/** The output folder as PROJ and GDAL read it. */
class GeoidFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"46,8", "-17,180", "33,-106", "90,0", "-89.9,40"})
  void projReadsOurValuesAndTheyAreTheTruth(double lat, double lon) throws IOException {
    PointMasses field = new PointMasses(lat, lon, 40_000, 1);
    List<Station> stations = field.stations(120, 0.02, 2);
    Station first = stations.get(0);
    Path out =
        geoid(
            stations,
            "--max-distance",
            6,
            "--anchor",
            String.format(Locale.ROOT, "S1=%.5f", field.n(first.lat(), first.lon())));
    Map<String, String> summary = Gis.json(out.resolve("summary.json"));
    Random random = new Random(3);
    List<double[]> places = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double[] p = field.place(random, 1.2);
      places.add(
          i % 2 == 0
              ? p
              : new double[] {
                node(p[0], summary.get("/grid/lat_step_deg")),
                node(p[1], summary.get("/grid/lon_step_deg"))
              });
    }
    double[] ours = Gis.column(Gis.heights(out, places), "n");
    int known = 0;
    for (String file : List.of("geoid.tif", "geoid.gtx")) {
      double[] proj = Gis.vgridshift(out.resolve(file), places);
      assertArrayEquals(ours, Gis.column(Gis.heights(out.resolve(file), places), "n"), 1e-6);
      for (int i = 0; i < ours.length; i++) {
        // Exactly on a nodata node, rounding decides whether PROJ borrows from a neighbour.
        if (i % 2 == 0 || !Double.isNaN(ours[i])) {
          assertEquals(proj[i], ours[i], 1e-5, file + " at " + Arrays.toString(places.get(i)));
        }
        known += Math.abs(proj[i] - field.n(places.get(i)[0], places.get(i)[1])) < 0.01 ? 1 : 0;
      }
    }
    assertTrue(known > 2 * 190, known + " near the truth");
    assertTrue(Arrays.stream(ours).anyMatch(Double::isNaN));
    Outside.python(
            "osgeo_utils", "-m", "osgeo_utils.samples.validate_gpkg", out.resolve("layers.gpkg"))
        .succeeded();
  }

  @Test
  void pixelsAreCentredOnTheNodesOfTheBox() throws IOException {
    PointMasses field = new PointMasses(46, 8, 40_000, 1);
    Path out = geoid(field.stations(150, 0.02, 2), "--bbox=7.8,45.8,8.2,46.1", "--spacing", "3m");
    for (String file : List.of("geoid.tif", "sigma.tif", "deflection.tif", "geoid.gtx")) {
      Outcome info = Outside.run("gdalinfo", out.resolve(file)).succeeded();
      assertEquals("", info.err());
      assertTrue(info.out().contains("Size is 9, 7"), info.out());
      assertTrue(
          info.out().matches("(?s).*Upper Left  \\( +7.7750000, +46.1250000\\).*"), info.out());
    }
    List<double[]> nodes =
        List.of(new double[] {45.8, 7.8}, new double[] {46.1, 8.2}, new double[] {45.95, 8.1});
    double[] xi = nodes.stream().mapToDouble(p -> field.xi(p[0], p[1])).toArray();
    double[] eta = nodes.stream().mapToDouble(p -> field.eta(p[0], p[1])).toArray();
    assertArrayEquals(xi, Gis.pixels(out.resolve("deflection.tif"), 1, nodes), 0.3);
    assertArrayEquals(eta, Gis.pixels(out.resolve("deflection.tif"), 2, nodes), 0.3);

    String info = Outside.run("gdalinfo", out.resolve("geoid.tif")).out();
    for (String item :
        List.of(
            "AREA_OR_POINT=Point",
            "TYPE=VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL",
            "Description = geoid_undulation",
            "Unit Type: metre",
            "NoData Value=-32768",
            "Type=Float32",
            "ID[\"EPSG\",4979]",
            "RELATIVE HEIGHTS ONLY")) {
      assertTrue(info.contains(item), item);
    }
    Cli.pipe("lat,lon\n46,8\n", "heights", "-", "--geoid", out)
        .succeeded()
        .said("RELATIVE HEIGHTS ONLY");
    assertEquals("true", Gis.json(out.resolve("summary.json")).get("/constant/relative"));
  }

  @Test
  void eachFormatMarksNodataWithTheValueThatItDeclares() throws IOException {
    Path out =
        geoid(
            new PointMasses(46, 8, 10_000, 1).stations(20, 0.1, 2),
            "--bbox=7,45,9,47",
            "--spacing=5m");
    List<double[]> far = List.<double[]>of(new double[] {45, 7});
    assertEquals(-88.8888, Gis.pixels(out.resolve("geoid.gtx"), 1, far)[0], 1e-5);
    for (String file : List.of("geoid.tif", "sigma.tif", "deflection.tif")) {
      assertEquals(-32768, Gis.pixels(out.resolve(file), 1, far)[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--crs,EPSG:4267,+datum=NAD27",
    "--crs,EPSG:4258,+ellps=GRS80",
    "--ellipsoid,'a=6370000,rf=250',+a=6370000 +rf=250"
  })
  void gridsDeclareTheirCrsAndAreReadBackInIt(String option, String value, String proj)
      throws IOException {
    Path out =
        geoid(
            new PointMasses(46, 8, 40_000, 1).stations(20, 0.1, 2),
            option,
            value,
            "--spacing",
            "5m");
    for (String file : List.of("geoid.tif", "sigma.tif")) {
      String found = Outside.run("gdalsrsinfo", "-o", "proj4", out.resolve(file)).succeeded().out();
      assertTrue(found.replaceAll("rf=(249.9999|250.0000)\\d*", "rf=250").contains(proj), found);
    }
    Cli.pipe("lat,lon\n46,8\n", "heights", "-", "--geoid", out, option, value).succeeded();
    Cli.pipe("lat,lon\n46,8\n", "heights", "-", "--geoid", out, "--crs", "EPSG:4230")
        .refused("depend on the datum");
  }

  @Test
  void arrowsPointAlongTheDeflectionAndContoursLieOnTheGrid() throws Exception {
    Path out = geoid(new PointMasses(46, 8, 40_000, 1).stations(30, 0.1, 2));
    double scale =
        Double.parseDouble(Gis.json(out.resolve("summary.json")).get("/layers/arrow_m_per_arcsec"));
    List<Map<String, String>> arrows = Gis.layer(out.resolve("layers.gpkg"), "deflections");
    assertEquals(30, arrows.size());
    for (Map<String, String> arrow : arrows) {
      Coordinate[] c = new WKTReader().read(arrow.get("WKT")).getCoordinates();
      var line = Geodesic.WGS84.Inverse(c[0].y, c[0].x, c[c.length - 1].y, c[c.length - 1].x);
      assertEquals(
          Double.parseDouble(arrow.get("xi")),
          line.s12 / scale * Math.cos(Math.toRadians(line.azi1)),
          1e-4);
      assertEquals(
          Double.parseDouble(arrow.get("eta")),
          line.s12 / scale * Math.sin(Math.toRadians(line.azi1)),
          1e-4);
    }
    List<Map<String, String>> contours = Gis.layer(out.resolve("layers.gpkg"), "contours");
    List<double[]> vertices = new ArrayList<>();
    for (Map<String, String> contour : contours) {
      Coordinate[] c = new WKTReader().read(contour.get("WKT")).getCoordinates();
      vertices.add(new double[] {c[c.length / 2].y, c[c.length / 2].x});
    }
    assertTrue(contours.size() >= 10);
    assertArrayEquals(
        Gis.column(contours, "n"), Gis.vgridshift(out.resolve("geoid.tif"), vertices), 1e-5);
  }

  @Test
  void theSampleIsWhatItsProgramDerivesAndGivesEgm96Back() throws IOException {
    Path sample = Path.of("sample-data/caucasus");
    new Caucasus(Gis.egm96()).write(folder);
    for (String file : List.of("stations.csv", "control.csv", "points.csv")) {
      assertEquals(Files.readString(folder.resolve(file)), Files.readString(sample.resolve(file)));
    }
    List<double[]> nodes =
        IntStream.range(0, 40)
            .mapToObj(i -> new double[] {41.75 + i / 8 * 0.5, 42.5 + i % 8 * 0.5})
            .toList();
    Path out = folder.resolve("out");
    for (List<?> level :
        List.of(
            List.of("--control", sample.resolve("control.csv")),
            List.of("--reference", Gis.egm96()))) {
      Outcome run =
          Cli.run(
                  "geoid",
                  sample.resolve("stations.csv"),
                  "-o",
                  out,
                  "--spacing",
                  "15m",
                  level.get(0),
                  level.get(1))
              .succeeded();
      assertFalse(run.err().contains("WARNING"), run.err());
      assertArrayEquals(
          Gis.vgridshift(Gis.egm96(), nodes), Gis.vgridshift(out.resolve("geoid.tif"), nodes), 0.1);
    }
  }

  private Path geoid(List<Station> stations, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("stations.csv"), PointMasses.csv(stations));
    Path out = folder.resolve("out");
    Cli.run(Stream.concat(Stream.of("geoid", file, "-o", out), Stream.of(options)).toArray())
        .succeeded();
    return out;
  }

  private static double node(double degrees, String step) {
    return Math.rint(degrees / Double.parseDouble(step)) * Double.parseDouble(step);
  }
}
