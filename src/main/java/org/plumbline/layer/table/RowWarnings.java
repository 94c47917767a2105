package org.plumbline.layer.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Worst;

/**
 * Sums the warnings of one pass over a table, so that a million rows give one line per cause. It
 * gives the place of the worst row, and names the worst few, or without sizes the first few.
 */
public final class RowWarnings {
  private final Map<String, Tally> byCause = new LinkedHashMap<>();

  /**
   * What one row has to say.
   *
   * @param name empty for the row's own
   * @param format of the size; empty if there is none
   */
  record Warning(String cause, String name, double size, String format) {}

  public void add(Row row) {
    for (Warning warning : row.warnings()) {
      byCause.computeIfAbsent(warning.cause, unused -> new Tally()).add(row, warning);
    }
  }

  public void tell(Monitor monitor) {
    byCause.forEach((cause, tally) -> monitor.warn(tally.sentence(cause)));
    byCause.clear();
  }

  private static final class Tally {
    private final Worst worst = new Worst();
    private String place = "";
    private double largest;
    private boolean sized;

    void add(Row row, Warning warning) {
      if (worst.isEmpty() || Math.abs(warning.size) > largest) {
        place = row.place();
        largest = Math.abs(warning.size);
      }
      sized = !warning.format.isEmpty();
      if (sized) {
        worst.add(warning.name.isEmpty() ? row.name() : warning.name, warning.size, warning.format);
      } else {
        worst.add(0, row::name);
      }
    }

    String sentence(String cause) {
      long more = worst.count() - 1;
      String rows = sized || more > 0 ? (cause.endsWith("?") ? " See " : ". See ") + worst : "";
      return place + (more > 0 ? " and " + more + " more" : "") + ": " + cause + rows;
    }
  }
}
