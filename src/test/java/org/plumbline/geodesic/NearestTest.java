package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.geodesic.Globe.EARTH;
import static org.plumbline.geodesic.Globe.SCALE;

import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;

class NearestTest {
  @ParameterizedTest
  @CsvSource({
    "10, 5, 5, LEFT, OK", "-80, 15, 15, RIGHT, OK", "0, 7, 7, ON, OK",
    "1, -5, 0, LEFT, AT_START", "0, 25, 20, ON, AT_END", "0, -175, 20, ON, AT_END"
  })
  void dropsAMeridianOntoTheEquator(
      double lat, double lon, double foot, Nearest.Side side, Nearest.Status status) {
    Nearest nearest = Nearest.of(EARTH, EARTH.inverse(0, 0, 0, 20), lat, lon);
    assertEquals(foot, nearest.lon(), 1e-12);
    assertEquals(0, nearest.lat(), 1e-12);
    assertEquals(Math.toRadians(foot) * 6378137, nearest.along(), 1e-6);
    assertEquals(Geodesic.WGS84.Inverse(0, foot, lat, lon).s12, nearest.dist(), 1e-6);
    assertEquals(side, nearest.side());
    assertEquals(status, nearest.status());
  }

  @Test
  void findsAgainAPointSetOutSquareToTheLine() {
    Random random = new Random(6);
    for (int n = 0; n < 1000 * SCALE; n++) {
      Coordinate start = Globe.awkward(random);
      double length = Math.pow(10, random.nextDouble(-2, 7.29));
      Segment segment = EARTH.direct(start.y, start.x, random.nextDouble(360), length);
      double along = random.nextDouble(length);
      double dist = Math.pow(10, random.nextDouble(-4, 6.95));
      var foot = Geodesic.WGS84.Direct(start.y, start.x, segment.azi12(), along);
      var point = Geodesic.WGS84.Direct(foot.lat2, foot.lon2, foot.azi2 + 90, dist);
      Nearest nearest = Nearest.of(EARTH, segment, point.lat2, point.lon2);
      assertEquals(dist, nearest.dist(), 1e-7, segment.toString());
      assertEquals(along, nearest.along(), 1e-6, segment.toString());
      assertEquals(Nearest.Side.RIGHT, nearest.side());
    }
  }

  @Test
  void agreesWithBruteForceAlsoAQuarterOfTheWayRound() {
    Random random = new Random(7);
    for (int n = 0; n < 240 * SCALE; n++) {
      Geodesics geodesics =
          n % 3 > 0 ? EARTH : new Geodesics(new Ellipsoid(6378137, (n % 9 - 3) / 150.0));
      Segment segment = geodesics.inverse(Globe.awkward(random), Globe.awkward(random));
      Coordinate point = Globe.awkward(random);
      if (n % 2 == 0) {
        var foot = geodesics.line(segment).Position(random.nextDouble() * segment.s12());
        var far =
            geodesics
                .library()
                .Direct(foot.lat2, foot.lon2, foot.azi2 + 90, random.nextDouble(0.995e7, 1.005e7));
        point = new Coordinate(far.lon2, far.lat2);
      }
      assertEquals(
          Globe.distance(geodesics.library(), segment, point, 200),
          Nearest.of(geodesics, segment, point.y, point.x).dist(),
          1e-6,
          segment + " " + point);
    }
  }

  @Test
  void saysWhenTheLineIsNotUniqueAndRefusesAnEndlessOne() {
    assertEquals(
        Nearest.Status.NOT_UNIQUE, Nearest.of(EARTH, EARTH.inverse(0, 0, 0, 180), 1, 1).status());
    assertThrows(
        BadInputException.class, () -> Nearest.of(EARTH, EARTH.direct(0, 0, 9, 1e12), 1, 1));
  }
}
