package org.plumbline.layer.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.VerticalCrs;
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
  /** The share by which the feet in use differ, at the most. */
  private static final double FOOT_APART = 2e-5;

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
    if (unit == null && miss(Unit.FOOT, frame.gridUnit()) < FOOT_APART) {
      Message.of(
              "%s names no unit and is read in m, but the CRS counts in feet; {heights} ftUS, ft or m says which it is",
              label)
          .warn(monitor);
    }
    return unit == null ? Unit.METRE : unit;
  }

  /** Whether the CRS counts its third coordinate downwards. */
  boolean isDepth() {
    VerticalCrs vertical = frame.vertical();
    return vertical != null && vertical.depth();
  }

  private @Nullable Unit ofCrs() {
    VerticalCrs vertical = frame.vertical();
    if (vertical == null) {
      return null;
    }
    // The older feet of Britain and India are as near to one of ours as the two are to each other.
    return Stream.of(Unit.METRE, Unit.FOOT, Unit.SURVEY_FOOT)
        .filter(unit -> miss(unit, vertical.metres()) < FOOT_APART)
        .min(Comparator.comparingDouble(unit -> miss(unit, vertical.metres())))
        .orElseThrow(
            () ->
                new BadInputException(
                    Message.of(
                        "the CRS has its heights in %s; convert them to metres or feet, and say which with {heights}",
                        vertical.unitName())));
  }

  private static double miss(Unit unit, double metres) {
    return Math.abs(unit.convert(1, Unit.METRE) / metres - 1);
  }
}
