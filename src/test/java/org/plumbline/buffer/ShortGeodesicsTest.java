package org.plumbline.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.buffer.SourceChain.Node;
import org.plumbline.geodesic.Ellipsoid;

/** The quick way against GeographicLib. */
class ShortGeodesicsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1 / 298.257, 0, 1 / 50.0, -1 / 50.0})
  void keepsTheErrorThatItIsAllowed(double f) {
    GroundMetric metric = new GroundMetric(new Ellipsoid(6378137, f));
    Random random = new Random(1);
    int quick = 0;
    for (int i = 0; i < 5000; i++) {
      double error = Math.pow(10, random.nextDouble(-7, 1));
      double length = Math.pow(10, random.nextDouble(0, 5.5));
      double lat = i % 10 == 0 ? 90 - i % 20 * 1e-4 : random.nextDouble(-90, 90);
      double lon = random.nextDouble(-180, 180);
      double azimuth = random.nextDouble(360);
      var geodesics = new ShortGeodesics(metric, error, length);
      var truth = metric.library().Direct(lat, lon, azimuth, length);
      var end = geodesics.direct(lat, lon, azimuth, length);
      var onwards = metric.library().Direct(end.lat(), end.lon(), end.azimuth(), length);
      var twice = metric.library().Direct(lat, lon, azimuth, 2 * length);
      Coordinate place = new Coordinate(truth.lon2, truth.lat2);
      assertEquals(0, metric.distance(place, new Coordinate(end.lon(), end.lat())), error);
      Coordinate far = new Coordinate(twice.lon2, twice.lat2);
      assertEquals(0, metric.distance(far, new Coordinate(onwards.lon2, onwards.lat2)), 2 * error);
      Coordinate start = new Coordinate(lon, lat);
      var edge =
          geodesics.inverse(
              new Node(start, metric.position(start)), new Node(place, metric.position(place)));
      assertEquals(length, edge.length(), error);
      assertEquals(0, Math.toRadians(GroundMetric.wrap(edge.azi1() - azimuth)) * length, error);
      assertEquals(0, Math.toRadians(GroundMetric.wrap(edge.azi2() - truth.azi2)) * length, error);
      quick += end.lat() == truth.lat2 ? 0 : 1;
    }
    assertTrue(quick > 1000, "taken the quick way: " + quick);
  }
}
