package org.plumbline.surface.internal.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Named figures in sections, in the order they were found. A name ends in its unit. */
public final class RunSummary {
  private final Map<String, Map<String, Object>> sections = new LinkedHashMap<>();

  /** Records a number, a text, a truth value or a list of those. NaN is left out. */
  public void put(String section, String name, Object value) {
    if (!(value instanceof Double number && number.isNaN())) {
      sections.computeIfAbsent(section, s -> new LinkedHashMap<>()).put(name, value);
    }
  }

  public Map<String, Map<String, Object>> toMap() {
    Map<String, Map<String, Object>> copy = new LinkedHashMap<>();
    sections.forEach(
        (name, s) -> copy.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(s))));
    return Collections.unmodifiableMap(copy);
  }
}
