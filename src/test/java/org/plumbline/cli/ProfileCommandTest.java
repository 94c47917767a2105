package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;
import static org.plumbline.testing.TrueMark.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.surface.Station;
import org.plumbline.testing.PointMasses;

class ProfileCommandTest {
  private static final PointMasses FIELD = new PointMasses(-33, 179.9, 50_000, 4);
  private static final String STATIONS = PointMasses.csv(FIELD.stations(80, 0.2, 1));

  @TempDir Path folder;

  @Test
  void reproducesVillarceausTableFromHisPrintedDeflections() {
    var rows = Cli.run("profile", "sample-data/villarceau-profile/stations.csv").succeeded().rows();
    assertEquals(13, rows.size());
    rows.forEach(
        row -> assertEquals(number(row, "n_printed"), number(row, "n"), 0.02, row.get("id")));
    assertEquals(Geodesic.WGS84.Inverse(42, 0, 44, 0).s12, number(rows.get(12), "dist"), 1e-6);
  }

  @Test
  void reproducesTheExactIntegralOfHisFormula() {
    var text = new StringBuilder("lat,lon,xi\n");
    for (int x = 0; x <= 7200; x += 60) {
      double xi = Math.pow(10, 8.65758) * x / Math.pow(Math.pow(10, 2 * 3.40578) + x * x, 1.5);
      text.append(row(42 + x / 3600.0, 44.5, xi));
    }
    var rows = Cli.pipe(text.toString(), "profile", "-", "--ellipsoid", "GRS80").succeeded().rows();
    Map.of(10, -0.71, 30, -4.90, 60, -11.29, 90, -15.32, 120, -17.81)
        .forEach((minutes, n) -> assertEquals(n, number(rows.get(minutes), "n"), 0.005));
  }

  @Test
  void twoStationsGiveTheMeanSlopeTimesTheDistance() {
    var end =
        Cli.pipe("lat,lon,xi,eta\n0,7,1,10\n0,7.1,-2,6\n", "profile", "-")
            .succeeded()
            .rows()
            .get(1);
    double expected = -Math.toRadians(8 / 3600.0) * 6378137 * Math.toRadians(0.1);
    assertEquals(expected, number(end, "n_sum"), 1e-9);
    assertEquals(expected, number(end, "n"), 0.001);
  }

  @Test
  void errorsAndMisclosuresOfTraversesAreAsLargeAsStated() {
    double errors = 0;
    double misclosures = 0;
    int runs = 30;
    for (int seed = 0; seed < runs; seed++) {
      PointMasses field = new PointMasses(50, 10, 50_000, seed);
      var rows =
          Cli.pipe(PointMasses.csv(ring(field, seed)), "profile", "-", "--closed")
              .succeeded()
              .rows();
      errors += Math.pow(error(field, rows, 12) / number(rows.get(12), "sigma"), 2);
      misclosures +=
          Math.pow(number(rows.get(24), "misclosure") / number(rows.get(24), "expected"), 2);
      assertEquals(0, number(rows.get(24), "n"));
    }
    assertEquals(1, Math.sqrt(errors / runs), 0.4);
    assertEquals(1, Math.sqrt(misclosures / runs), 0.4);
  }

  @Test
  void aBlunderOpensAClosedTraverseAndCanBeLeftOut() {
    PointMasses field = new PointMasses(50, 10, 50_000, 1);
    List<Station> ring = ring(field, 1);
    Station s = ring.get(6);
    ring.set(6, new Station(s.id(), s.lat(), s.lon(), s.xi() + 30, s.eta()));
    ring.add(ring.get(0));
    var rows =
        Cli.pipe(PointMasses.csv(ring), "profile", "-", "--reject")
            .succeeded()
            .said("too large for chance")
            .rows();
    assertEquals("1", rows.get(6).get("flag"));
    // The station counts for one leg, which runs south there.
    double leg = number(rows.get(7), "dist") - number(rows.get(6), "dist");
    assertEquals(Math.toRadians(30 / 3600.0) * leg, number(rows.get(24), "misclosure"), 0.15);
    assertEquals(0, error(field, rows, 12), 0.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meridian=179:54E",
        "parallel=-33",
        "stations=S1,S2,S3",
        "LINESTRING(179.7 -33.2, -179.8 -32.9)"
      })
  void followsAnyLineWithinItsStandardErrors(String line) {
    var rows = Cli.pipe(STATIONS, "profile", "-", "--along", line).succeeded().rows();
    assertTrue(rows.size() >= 200 && rows.size() <= 404, rows.size() + " points");
    double length = 0;
    for (int i = 1; i < rows.size(); i++) {
      var a = rows.get(i - 1);
      var b = rows.get(i);
      length +=
          Geodesic.WGS84.Inverse(
                  number(a, "lat"), number(a, "lon"), number(b, "lat"), number(b, "lon"))
              .s12;
      assertEquals(length, number(b, "dist"), 1e-3);
      assertEquals(0, error(FIELD, rows, i), 3.5 * number(b, "sigma"));
      assertTrue(number(b, "sigma") < 0.15);
    }
    assertTrue(length > 30_000 && length < 200_000);
    assertTrue(number(rows.get(1), "sigma") < 0.005, "the error is counted from the start");
  }

  @Test
  void readsTheLineFromAFileEvenIfCutAt180() throws IOException {
    Path cut =
        Files.writeString(
            folder.resolve("line.geojson"),
            """
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{},"geometry":{"type":
            "MultiLineString","coordinates":[[[179.8,-33],[180,-33.1]],[[-180,-33.1],[-179.9,-33]]]}}]}""");
    Path points =
        Files.writeString(
            folder.resolve("line.csv"), "lat,lon\n-33,179.8\n-33.1,180\n-33,-179.9\n");
    var rows =
        Cli.pipe(STATIONS, "profile", "-", "--along", cut, "--step", 5000).succeeded().rows();
    assertEquals(
        rows,
        Cli.pipe(STATIONS, "profile", "-", "--along", points, "--step", 5000).succeeded().rows());
    assertEquals(5000, number(rows.get(1), "dist"));
    assertEquals(-179.9, number(rows.get(rows.size() - 1), "lon"));
  }

  @Test
  void saysWhereItKnowsNothing() {
    var rows =
        Cli.pipe(STATIONS, "profile", "-", "--along", "LINESTRING(179.9 -33, 179.9 -30)")
            .said("No value at")
            .rows();
    assertEquals("", rows.get(rows.size() - 1).get("n"));
    var east = Cli.pipe("id,lat,lon,xi\nA,46,7,3\nB,46.1,7,4\nC,46.1,7.1,4\n", "profile", "-");
    assertEquals("", east.said("leg from B to C").rows().get(2).get("n_sum"));
    assertTrue(number(east.rows().get(2), "sigma") > 3 * number(east.rows().get(1), "sigma"));
  }

  @Test
  void refusesWhatItCannotFollow() {
    Cli.pipe("lat,lon,xi\n46,7,3\n", "profile", "-").refused("too few stations");
    Cli.pipe(STATIONS, "profile", "-", "--along", "north").refused("no file", "meridian=LON");
    Cli.pipe(STATIONS, "profile", "-", "--along", "meridian=20").refused("from every station");
    Cli.pipe(STATIONS, "profile", "-", "--along", "stations=S1,X").refused("'X'", "no station");
    Cli.pipe(STATIONS, "profile", "-", "--along", "LINESTRING(-33 179, -33 178)")
        .refused("not a place");
    Cli.pipe(STATIONS, "profile", "-", "--along", "parallel=-33", "--step", 1e-6).refused("limit");
    Cli.pipe(STATIONS, "profile", "-", "--step", 10).refused("a step needs a line");
  }

  /** 24 stations clockwise from the north, 7.8 km apart. */
  private static List<Station> ring(PointMasses field, long seed) {
    Random random = new Random(seed);
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      GeodesicData p = Geodesic.WGS84.Direct(50, 10, 15 * i, 30_000);
      stations.add(field.station("R" + i, p.lat2, p.lon2, 0.4, random));
    }
    return stations;
  }

  private static double error(PointMasses field, List<Map<String, String>> rows, int i) {
    return number(rows.get(i), "n")
        - field.n(number(rows.get(i), "lat"), number(rows.get(i), "lon"))
        + field.n(number(rows.get(0), "lat"), number(rows.get(0), "lon"));
  }
}
