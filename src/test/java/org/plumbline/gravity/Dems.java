package org.plumbline.gravity;

import java.util.function.DoubleBinaryOperator;
import org.plumbline.geodesic.Ellipsoid;

/** Terrain from formulas. */
final class Dems {
  /** G ρ at the standard density. */
  static final double G_RHO = 6.6743e-11 * 2670;

  /** Metres in a degree at the equator. */
  static final double NORTH = Ellipsoid.GRS80.meridianRadius(0) * Math.PI / 180;

  static final double EAST = Ellipsoid.GRS80.a() * Math.PI / 180;

  private Dems() {}

  /** So many cells of a size in metres to each side of 0°, 0°; heights from x and y in metres. */
  static Dem square(int cells, double size, DoubleBinaryOperator height) {
    return new Dem(
        -cells * size / NORTH,
        -cells * size / EAST,
        size / NORTH,
        size / EAST,
        2 * cells + 1,
        2 * cells + 1,
        (row, to) -> {
          for (int i = 0; i < to.length; i++) {
            to[i] = (float) height.applyAsDouble((i - cells) * size, (row - cells) * size);
          }
        });
  }

  /** So many metres east and north of 0°, 0°. */
  static Position at(double x, double y, double height) {
    return new Position(y / NORTH, x / EAST, height);
  }
}
