package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.geodesic.Globe.EARTH;
import static org.plumbline.geodesic.Globe.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class LineIndexTest {
  @Test
  void findsWhatTryingEveryEdgeFinds() {
    Random random = new Random(13);
    for (int n = 0; n < 6 * SCALE; n++) {
      Geodesics geodesics = new Geodesics(new Ellipsoid(6.4e6, (n % 3 - 1) / 50.0));
      LineIndex.Builder builder = new LineIndex.Builder(geodesics);
      List<Segment> edges = new ArrayList<>();
      for (int i = 0; i < 5 + 10 * (n % 6); i++) {
        Coordinate from = Globe.awkward(random);
        Segment far =
            geodesics.direct(
                from.y, from.x, random.nextDouble(360), Math.pow(10, random.nextDouble(3, 7)));
        Coordinate to = new Coordinate(far.lon2(), far.lat2());
        builder.add(new GeometryFactory().createLineString(new Coordinate[] {from, to}));
        edges.add(geodesics.inverse(from, to));
      }
      LineIndex index = builder.build();
      for (int i = 0; i < 40; i++) {
        Coordinate point = Globe.awkward(random);
        double[] all =
            edges.stream()
                .mapToDouble(e -> Nearest.of(geodesics, e, point.y, point.x).dist())
                .toArray();
        LineIndex.Hit hit = index.nearest(point.y, point.x);
        assertEquals(Arrays.stream(all).min().orElseThrow(), hit.foot().dist(), 1e-7);
        assertEquals(all[hit.geometry()], hit.foot().dist());
      }
    }
  }

  /** The line goes east along the equator and turns sharply back to the left. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 11, 10, RIGHT, OK",
    "-1, 10.1, 10, RIGHT, OK",
    "0.1, 3, 3, LEFT, OK",
    "-1, -1, 0, RIGHT, AT_START"
  })
  void alongAndSideReferToTheWholeLine(
      double lat, double lon, double degrees, Nearest.Side side, Nearest.Status status) {
    LineIndex.Builder builder = new LineIndex.Builder(EARTH);
    builder.add(Globe.wkt("LINESTRING (0 0, 2 0, 10 0, 10 0, 0 3)"));
    Nearest foot = builder.build().nearest(lat, lon).foot();
    assertEquals(Math.toRadians(degrees) * 6378137, foot.along(), 1e-6);
    assertEquals(side, foot.side());
    assertEquals(status, foot.status());
  }
}
