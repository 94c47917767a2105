package org.plumbline.gravity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gravity.NormalField.GRS80;
import static org.plumbline.gravity.NormalField.WGS84;

import org.junit.jupiter.api.Test;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

class NormalFieldTest {
  /** Moritz, Geodetic Reference System 1980. */
  @Test
  void givesThePublishedConstantsOfGrs80() {
    assertEquals(9.7803267715, GRS80.gravity(0, 0), 1e-10);
    assertEquals(9.806199203, GRS80.gravity(45, 0), 1e-9);
    assertEquals(9.8321863685, GRS80.gravity(-90, 0), 1e-10);
    assertEquals(62636860.850, GRS80.potential(), 1e-3);
    assertEquals(108263e-8, GRS80.zonal(2), 1e-14);
    assertEquals(-0.00000237091222, GRS80.zonal(4), 1e-14);
    assertEquals(0.00000000608347, GRS80.zonal(6), 1e-14);
    assertEquals(-0.00000000001427, GRS80.zonal(8), 1e-14);
    assertEquals(0, GRS80.zonal(3));
  }

  @Test
  void givesThePublishedConstantsOfWgs84() {
    assertEquals(9.7803253359, WGS84.gravity(0, 0), 1e-10);
    assertEquals(9.8321849379, WGS84.gravity(90, 0), 1e-10);
    assertEquals(62636851.7146, WGS84.potential(), 1e-4);
  }

  @Test
  void followsTheTextbookSeriesInHeight() {
    for (double lat = -90; lat <= 90; lat += 15) {
      double sin2 = Math.pow(Math.sin(Math.toRadians(lat)), 2);
      double change = -(0.3087691 - 0.0004398 * sin2) * 1000 + 7.2125e-8 * 1e6;
      assertEquals(change, (GRS80.gravity(lat, 1000) - GRS80.gravity(lat, 0)) * 1e5, 0.02);
      assertEquals(0.17 * Math.sin(Math.toRadians(2 * lat)), GRS80.curvature(lat, 1000), 0.003);
      assertEquals(0, GRS80.curvature(lat, 0), 1e-9);
    }
  }

  @Test
  void aSphereAtRestIsAPointMass() {
    NormalField sphere = new NormalField(new Ellipsoid(1e6, 0), 1e12, 0);
    assertEquals(0.25, sphere.gravity(33, 1e6), 1e-15);
    assertEquals(0, sphere.zonal(2));
  }

  @Test
  void anyEllipsoidOfTheEarthIsLevelAtSeaLevelsPotential() {
    assertSame(GRS80, NormalField.of(Ellipsoid.ofAxes(6378137, 6356752.314140)));
    assertSame(WGS84, NormalField.of(Ellipsoid.WGS84));
    for (String name : new String[] {"bessel", "sphere", "a=6378137,f=-0.003"}) {
      NormalField field = NormalField.of(Ellipsoid.parse(name));
      assertEquals(62636851.7146, field.potential(), 1e-4);
      assertEquals(0, field.curvature(40, 0), 1e-9);
    }
    var refusal =
        assertThrows(BadInputException.class, () -> NormalField.of(Ellipsoid.parse("Mars")));
    assertTrue(refusal.getMessage().contains("Earth only"));
  }

  /** A mass to the north-east and below pulls the plumb bob there, and the zenith away. */
  @Test
  void signsAreThoseOfAnAstronomer() {
    double gamma = 9.7803267715;
    double second = Math.toRadians(1. / 3600);
    Observables seen =
        GRS80.observe(
            new Position(0, 10, 0),
            new Disturbance(10 * gamma, 2 * second * gamma, 3 * second * gamma, -50e-5));
    assertEquals(10, seen.zeta(), 1e-9);
    assertEquals(-2, seen.xi(), 1e-9);
    assertEquals(-3, seen.eta(), 1e-9);
    assertEquals(50, seen.disturbance(), 1e-9);
    assertEquals(50 - 3.0668, seen.anomaly(), 1e-4);
    assertEquals(0.51, GRS80.observe(new Position(45, 0, 3000), Disturbance.NONE).xi(), 0.01);
  }

  /** The table of GRS 80. */
  @Test
  void theAirOverheadThinsWithHeight() {
    double[][] table = {{-400, 0.87}, {0, 0.87}, {1000, 0.77}, {5000, 0.47}, {10_000, 0.23}};
    for (double[] row : table) {
      assertEquals(row[1], NormalField.atmosphericCorrection(row[0]), 0.015);
    }
  }

  @Test
  void refusesWhatIsNoPlace() {
    assertThrows(BadInputException.class, () -> GRS80.gravity(91, 0));
    assertThrows(BadInputException.class, () -> GRS80.gravity(0, -6e6));
    assertThrows(BadInputException.class, () -> GRS80.gravity(0, Double.NaN));
  }
}
