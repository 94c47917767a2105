package org.plumbline.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.geodesic.Ellipsoid;

class PlanTest {
  /**
   * For a short arc s on a sphere, σf² = 2 (σφ² tan²φ + σα² cot²α) / (s cos α sin 2φ)², which is
   * least where tan²α = σα / (σφ tan φ).
   */
  @Test
  void shortLinesFollowTheClosedForm() {
    Random random = new Random(33);
    for (int i = 0; i < 50; i++) {
      double lat = random.nextDouble(10, 80) * (i % 2 == 0 ? 1 : -1);
      var errors = new Accuracy(0, random.nextDouble(0.1, 5), 0, random.nextDouble(0.1, 5));
      double s = 1e-4;
      Plan plan = new Plan(new Ellipsoid(1, 0), lat, 0, s, errors);
      double phi = Math.toRadians(Math.abs(lat));
      double best = plan.bestAzimuth();
      double azimuth = Math.atan(Math.sqrt(errors.azi() / (errors.lat() * Math.tan(phi))));
      assertEquals(Math.toDegrees(azimuth), Math.min(best, 180 - best), 0.05);
      double seconds = Math.sqrt(2) * (errors.lat() * Math.tan(phi) + errors.azi());
      double sigma = Math.toRadians(seconds / 3600) / (s * Math.sin(2 * phi));
      assertEquals(sigma, plan.sigmaOfFlattening(best), 1e-3 * sigma);
    }
  }

  @Test
  void noAzimuthBeatsTheBest() {
    Random random = new Random(39);
    for (int i = 0; i < 60; i++) {
      double lat = i < 3 ? 0 : random.nextDouble(-89.9, 89.9);
      double length = Math.pow(10, random.nextDouble(3, 6.9));
      var errors =
          new Accuracy(0, i % 3 == 0 ? 0 : 1, 0, i % 3 == 1 ? 0 : random.nextDouble(0.1, 20));
      Plan plan = new Plan(Ellipsoid.GRS80, lat, 0, length, errors);
      double least = plan.sigmaOfFlattening(plan.bestAzimuth());
      for (double azi = 0.1; azi < 360; azi += 0.37) {
        assertTrue(least <= plan.sigmaOfFlattening(azi) * (1 + 1e-4), i + ": " + azi);
      }
    }
  }
}
