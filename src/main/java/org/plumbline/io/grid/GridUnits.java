package org.plumbline.io.grid;

import java.util.Locale;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/** The units that a grid file may name for its values. */
final class GridUnits {
  private GridUnits() {}

  /** From the named unit to that of the content; 1 if no unit is named. */
  static double factor(String name, Content content) {
    if (name.isBlank() || name.equalsIgnoreCase(content.unit)) {
      return 1;
    } else if (content == Content.ANOMALY) {
      return switch (name.toLowerCase(Locale.ROOT).replaceAll("[ ^*.]", "").replace('²', '2')) {
        case "mgal", "mgals", "milligal", "milligals" -> 1;
        case "ugal", "µgal", "μgal", "microgal" -> 1e-3;
        case "gu", "um/s2", "µm/s2", "μm/s2", "ums-2" -> 0.1;
        case "gal" -> 1e3;
        case "m/s2", "ms-2" -> 1e5;
        default -> throw unknown(name, "mGal or another unit of gravity");
      };
    }
    Unit unit = Unit.named(name);
    if (unit == null || !unit.isLength()) {
      throw unknown(name, "metres or feet");
    }
    return unit.convert(1, Unit.METRE);
  }

  private static BadInputException unknown(String name, String wanted) {
    return new BadInputException("the grid's unit is " + Numbers.quote(name) + ", not " + wanted);
  }
}
