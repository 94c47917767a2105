package org.plumbline.layer.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.HeightNames;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;
import org.plumbline.layer.text.Unit;

/**
 * Settles the unit of a table's heights: the heading's, else the option's, else that of the
 * vertical CRS, else metres.
 */
final class HeightUnits {
  private final @Nullable Unit option;
  private final WorkingCrs frame;
  private final Monitor monitor;
  private final boolean ofGeoidHeights;

  HeightUnits(@Nullable Unit option, WorkingCrs frame, List<Column> columns, Monitor monitor) {
    this.option = option;
    this.frame = frame;
    this.monitor = monitor;
    ofGeoidHeights = columns.stream().anyMatch(c -> c.name().equals("n"));
  }

  /** A bare sigma is that of a height where the table gives geoid heights. */
  boolean isHeight(Column column) {
    return column.quantity() == Quantity.LENGTH
        && (HeightNames.includes(column.name())
            || (ofGeoidHeights && column.name().equals("sigma")));
  }

  /** The unit of a column of lengths. */
  Unit of(Column column, Header header) {
    String label = "column " + Numbers.quote(header.text());
    Unit stated = header.unit();
    Unit usual = option == null ? ofCrs() : option;
    if (!isHeight(column)) {
      if (stated == null && usual != null && usual.isFoot()) {
        monitor.warn(
            "%s is read in m, as only heights are in %s; if it is in feet too, head it '%s (%s)'"
                .formatted(label, usual, header.stem(), usual));
      }
      return stated == null ? Unit.METRE : stated;
    } else if (stated == null) {
      return unstated(label);
    } else if (usual == Unit.SURVEY_FOOT && header.remark().matches("(?i)ft|feet|foot")) {
      // Those who work in survey feet call them feet.
      return usual;
    } else if (option != null && stated != option && (stated.isFoot() || stated == Unit.METRE)) {
      throw new BadInputException(label + " is in " + stated + ", but the option says " + option);
    }
    return stated;
  }

  /** The unit of a height that names none. */
  Unit unstated(String label) {
    Unit unit = option == null ? ofCrs() : option;
    if (unit == null && frame.isProjected() && isInFeet()) {
      monitor.warn(
          label
              + " names no unit and is read in m, but the CRS counts in feet; --heights ftUS, ft or m says which it is");
    }
    return unit == null ? Unit.METRE : unit;
  }

  private boolean isInFeet() {
    try {
      frame.requireUnit(Header.of(0, "x (ft)"));
      return true;
    } catch (BadInputException other) {
      return false;
    }
  }

  private @Nullable Unit ofCrs() {
    return null;
  }
}
