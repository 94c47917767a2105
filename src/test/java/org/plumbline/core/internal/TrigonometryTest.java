package org.plumbline.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigonometryTest {
  private final Random random = new Random(1);

  @Test
  void arctangentAgreesWithTheJdk() {
    for (int n = 0; n < 100_000; n++) {
      double y = random.nextGaussian() * Math.pow(10, -random.nextInt(n % 12 + 1));
      double x = random.nextGaussian();
      double plain = Math.atan2(y, x);
      assertEquals(plain, Arctangent.of(y, x), 2 * Math.ulp(plain));
    }
    assertEquals(0, Arctangent.of(0, 0));
    assertEquals(Math.PI, Arctangent.of(0, -1));
    assertEquals(-Math.PI / 2, Arctangent.of(-3, 0));
  }

  /** Also a hair from the zeros, where a pole or the equator needs every digit. */
  @Test
  void sinesAgreeWithTheJdk() {
    for (int n = 0; n < 100_000; n++) {
      double x = random.nextInt(-4, 5) * Math.PI / 2;
      x += random.nextGaussian() * Math.pow(10, n % 2 == 0 ? 0 : random.nextInt(-7, 6));
      assertEquals(Math.sin(x), Sines.sin(x), 3 * Math.ulp(Math.sin(x)) + 1e-22 * Math.abs(x));
      assertEquals(Math.cos(x), Sines.cos(x), 3 * Math.ulp(Math.cos(x)) + 1e-22 * Math.abs(x));
    }
    assertEquals(0, Sines.sin(0));
    assertEquals(1, Sines.cos(0));
    assertEquals(Double.NaN, Sines.sin(Double.NaN));
  }
}
