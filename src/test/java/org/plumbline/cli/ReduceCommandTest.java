package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.testing.Outcome.number;
import static org.plumbline.testing.TrueMark.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.TrueMark;

class ReduceCommandTest {
  private static final double HI = 1.6;
  private static final double HT = 12;
  private static final double K = 0.15;

  /** Anywhere to 85°, from 200 m to 100 km long, up to 30° steep, with deflections to a minute. */
  private static List<List<TrueMark>> pairs() {
    Random random = new Random(11);
    List<List<TrueMark>> pairs = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double length = 200 * Math.pow(500, random.nextDouble());
      GeodesicData line =
          Geodesic.WGS84.Direct(
              random.nextDouble(-85, 85),
              i % 9 == 0 ? 180 : random.nextDouble(-180, 180),
              random.nextDouble(360),
              length);
      double height = random.nextDouble(2000, 3000);
      double rise = Math.min(2000, length / 2) * random.nextDouble(-1, 1);
      double n = random.nextDouble(-100, 80);
      pairs.add(
          List.of(
              mark(line.lat1, line.lon1, height, n, random),
              mark(line.lat2, line.lon2, height + rise, n + 1e-4 * length, random)));
    }
    return pairs;
  }

  private static TrueMark mark(double lat, double lon, double height, double n, Random random) {
    return new TrueMark(
        "", lat, lon, height, n, random.nextDouble(-60, 60), random.nextDouble(-60, 60));
  }

  /** Whatever is left out, the rest must still give the truth. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "lat2|lon2",
        "h_ortho2|n2",
        "lat2|lon2|h_ortho2|n2",
        "astro_azi",
        "zenith",
        "dist",
        "dist|h_ortho2",
        "zenith|dist",
        "astro_azi|dist",
        "astro_azi|zenith"
      })
  void recoversTheTruthOfSightsSimulatedInSpace(String omitted) {
    String header =
        "lat1,lon1,h_ortho1,n1,xi1,eta1,lat2,lon2,h_ortho2,n2,xi2,eta2,astro_azi,zenith,dist,hi,ht,k";
    var text = new StringBuilder(header + "\n");
    List<List<TrueMark>> pairs = pairs();
    for (List<TrueMark> pair : pairs) {
      TrueMark a = pair.get(0);
      TrueMark b = pair.get(1);
      TrueMark.Reading r = a.sight(HI, b, HT, K);
      text.append(
          row(
              a.lat(),
              a.lon(),
              a.hOrtho(),
              a.n(),
              a.xi(),
              a.eta(),
              b.lat(),
              b.lon(),
              b.hOrtho(),
              b.n(),
              b.xi(),
              b.eta(),
              r.azimuth(),
              r.zenith(),
              r.distance(),
              HI,
              HT,
              K));
    }
    String columns = omitted.isEmpty() ? header : header.replaceAll("\\b(" + omitted + ")\\b", "-");
    var rows = Cli.pipe(text.toString(), "reduce", "-", "--columns", columns).succeeded().rows();
    double[] worst = new double[3];
    for (int i = 0; i < pairs.size(); i++) {
      TrueMark a = pairs.get(i).get(0);
      TrueMark b = pairs.get(i).get(1);
      var row = rows.get(i);
      if (columns.contains("astro_azi")) {
        double error =
            Math.IEEEremainder(number(row, "geod_azi") - a.geodesicTo(b).azi1, 360) * 3600;
        worst[0] = Math.max(worst[0], Math.abs(error));
        double turn =
            Math.IEEEremainder(a.geodesicTo(b).azi1 - a.sight(HI, b, HT, K).azimuth(), 360) * 3600;
        assertEquals(turn, number(row, "d_laplace") + number(row, "d_skew"), 0.001);
      }
      if (columns.contains("zenith")) {
        worst[1] =
            Math.max(
                worst[1], Math.abs(number(row, "geod_zen") - a.geodeticZenith(HI, b, HT)) * 3600);
      }
      if (columns.contains("dist")) {
        worst[2] = Math.max(worst[2], Math.abs(number(row, "s12") - a.geodesicTo(b).s12));
      }
    }
    assertEquals(0, worst[0], 0.001, "azimuth");
    assertEquals(0, worst[1], 0.001, "zenith distance");
    assertEquals(0, worst[2], 1e-6, "length");
  }

  @Test
  void theSampleGivesItsTrueValues() {
    var rows =
        Cli.run(
                "reduce",
                "sample-data/reduce/sights.csv",
                "--stations",
                "sample-data/reduce/stations.csv")
            .succeeded()
            .rows();
    assertEquals(8, rows.size());
    for (var row : rows) {
      assertEquals(number(row, "azi_true"), number(row, "geod_azi"), 0.001 / 3600);
      assertEquals(number(row, "s12_true"), number(row, "s12"), 0.001);
    }
  }

  @Test
  void followsVillarceausTheoremsAndSaysWhatItAssumed() {
    var level =
        Cli.pipe("lat,lon,xi,eta,astro_azi\n45,7,3,10,0\n", "reduce", "-")
            .said("level sight")
            .rows();
    assertEquals(360 - 10 / 3600.0, number(level.get(0), "geod_azi"), 0.001 / 3600);
    var zenith =
        Cli.pipe("lat,lon,xi,eta,astro_azi,zenith\n45,7,3,10,60,90\n", "reduce", "-")
            .said("Refraction is left in")
            .rows();
    assertEquals(1.5 + 5 * Math.sqrt(3), number(zenith.get(0), "d_zenith"), 0.001);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void takesTheGeoidFromAGridAsProjDoes(boolean targetPlaced) {
    Path grid = Gis.egm96();
    double[] n =
        Gis.vgridshift(grid, List.of(new double[] {42.4, 44.3}, new double[] {42.55, 44.45}));
    var slope = Cli.pipe("lat,lon\n42.4,44.3\n", "heights", "-", "--geoid", grid).rows().get(0);
    TrueMark a = new TrueMark("", 42.4, 44.3, 900, n[0], number(slope, "xi"), number(slope, "eta"));
    TrueMark b = new TrueMark("", 42.55, 44.45, 3400, n[1], 0, 0);
    TrueMark.Reading r = a.sight(0, b, 0, 0);
    String text =
        "lat1,lon1,H1,lat2,lon2,H2,azimuth,distance\n"
            + row(
                42.4,
                44.3,
                900,
                targetPlaced ? "42.55,44.45" : ",",
                3400,
                r.azimuth(),
                r.distance());
    var row = Cli.pipe(text, "reduce", "-", "--geoid", grid).succeeded().rows().get(0);
    assertEquals(a.geodesicTo(b).s12, number(row, "s12"), 0.001);
    assertEquals(a.geodesicTo(b).azi1, number(row, "geod_azi"), 0.001 / 3600);
  }

  @Test
  void neverTakesALevelledHeightForAnEllipsoidalOne() {
    Cli.pipe("lat1,lon1,h_ortho1,h_ortho2,dist\n46,7,500,600,1000\n", "reduce", "-")
        .refused("n1 or --geoid");
    var rows =
        Cli.pipe("lat1,lon1,h_ortho1,n1,h_ortho2,dist\n46,7,500,50,600,1000\n", "reduce", "-")
            .said("distance is not reduced")
            .rows();
    assertEquals("", rows.get(0).get("s12"));
  }

  @Test
  void refusesWhatCannotBeReduced() {
    Cli.pipe("lat1,lon1\n46,7\n", "reduce", "-").refused("astro_azi, zenith or dist");
    Cli.pipe("lat1,lon1,astro_azi\n46,7,10\n", "reduce", "-").refused("xi1 and eta1");
    Cli.pipe("from,to,dist\nA,B,10\n", "reduce", "-").refused("--stations");
    Cli.pipe("lat1,lon1,h1,h2,dist\n46,7,500,900,300\n", "reduce", "-")
        .refused("line 2", "cannot span");
    Cli.pipe("lat1,lon1,h1,h2,dist\n46,7,500,500,-3\n", "reduce", "-")
        .refused("line 2", "above zero");
  }

  @Test
  void aSightThatMissesItsTargetGetsAWarning() {
    String header = "lat1,lon1,h_ellips1,xi1,eta1,lat2,lon2,h_ellips2,astro_azi,dist\n";
    // A tenth of a degree of the meridian is 11,115 m here.
    String sound =
        Cli.pipe(header + "46,8,0,1,1,46.1,8,0,0,11115\n", "reduce", "-").succeeded().err();
    assertEquals(-1, sound.indexOf("disagrees"), sound);
    Cli.pipe(header + "46,8,0,1,1,46.1,8,0,180,9000\n", "reduce", "-")
        .said("the distance disagrees", "the azimuth disagrees");
  }
}
