package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class WaypointsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1 / 298.257223563, 0, Waypoints.FLATTEST, -Waypoints.FLATTEST})
  void agreeWithGeographicLib(double flattening) {
    Geodesic library = new Geodesic(6_378_137, flattening);
    Random random = new Random(1);
    for (int n = 0; n < 5000 * Globe.SCALE; n++) {
      Coordinate from = Globe.awkward(random);
      Coordinate to = Globe.awkward(random);
      var line = library.InverseLine(from.y, from.x, to.y, to.x);
      Waypoints waypoints = new Waypoints(line);
      for (double s : new double[] {0, line.Distance(), random.nextDouble(2e7)}) {
        var want = line.Position(s, GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL);
        DrawnVertex got = waypoints.at(s);
        String where = from + " to " + to + " at " + s;
        assertEquals(
            0, library.Inverse(want.lat2, want.lon2, got.lat(), got.lon()).s12, 5e-8, where);
        if (Math.abs(want.lat2) < 89) {
          assertEquals(want.lon2, got.x(), 1e-9, where);
        }
      }
    }
  }
}
