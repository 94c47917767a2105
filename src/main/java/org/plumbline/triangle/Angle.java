package org.plumbline.triangle;

import org.plumbline.core.internal.Arctangent;
import org.plumbline.core.internal.Sines;

/** An angle held as its sine and cosine, which spares the search most trigonometric calls. */
record Angle(double sin, double cos) {
  static final Angle NORTH = new Angle(0, 1);

  static Angle of(double radians) {
    return new Angle(Sines.sin(radians), Sines.cos(radians));
  }

  /** The direction of a vector; zero for the null vector. */
  static Angle towards(double y, double x) {
    double length = Math.sqrt(x * x + y * y);
    // With one allocation and no other result, the compiler can keep it in registers.
    return new Angle(length == 0 ? 0 : y / length, length == 0 ? 1 : x / length);
  }

  /** The same angle within ±π. */
  static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians * (0.5 / Math.PI));
  }

  double radians() {
    return Arctangent.of(sin, cos);
  }

  Angle opposite() {
    return new Angle(-sin, -cos);
  }

  Angle minus(Angle other) {
    return new Angle(sin * other.cos - cos * other.sin, cos * other.cos + sin * other.sin);
  }
}
