package org.plumbline.layer.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.core.Monitor;

/** Sums the warnings of one pass over a table, so that a million rows give one line per cause. */
public final class RowWarnings {
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Map<String, Long> counts = new HashMap<>();

  public void add(Row row) {
    for (String cause : row.warnings()) {
      firstPlaces.computeIfAbsent(cause, unused -> row.place());
      counts.merge(cause, 1L, Long::sum);
    }
  }

  public void tell(Monitor monitor) {
    firstPlaces.forEach(
        (cause, place) -> {
          long count = counts.getOrDefault(cause, 1L);
          monitor.warn(place + (count > 1 ? " and " + (count - 1) + " more" : "") + ": " + cause);
        });
    firstPlaces.clear();
  }
}
