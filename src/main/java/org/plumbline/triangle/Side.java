package org.plumbline.triangle;

import java.util.Locale;
import java.util.Optional;
import org.plumbline.core.BadInputException;

/**
 * Where the third corner lies, seen along the side from vertex 1 to vertex 2. It tells a triangle
 * from its mirror image.
 */
public enum Side {
  /** The corners run anticlockwise. */
  LEFT,
  /** The corners run clockwise. */
  RIGHT;

  /** The sine of an angle that rounding cannot tell from 0° or 180°. */
  private static final double IN_LINE = 1e-12;

  /** The side with this name or initial, in any case. */
  public static Side parse(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "left", "l" -> LEFT;
      case "right", "r" -> RIGHT;
      default -> throw new BadInputException("the side must be left or right, not '" + name + "'");
    };
  }

  /** The name in tables and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Of a figure with three corners; empty if they are in line. */
  static Optional<Side> of(TriangleGeometry figure) {
    double sine = figure.side(0, 2).azi1().minus(figure.side(0, 1).azi1()).sin();
    return Math.abs(sine) > IN_LINE ? Optional.of(sine > 0 ? RIGHT : LEFT) : Optional.empty();
  }
}
