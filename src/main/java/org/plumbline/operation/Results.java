package org.plumbline.operation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What one run gives, in the order in which it was put in. One thread fills it. */
public final class Results {
  private final Map<String, Object> byName = new LinkedHashMap<>();

  /** Results that begin with this one. */
  public static <T> Results of(Parameter<T> output, T value) {
    return new Results().put(output, value);
  }

  /** Adds the value of an output, and gives these results. */
  public <T> Results put(Parameter<T> output, T value) {
    byName.put(output.name(), value);
    return this;
  }

  /** Adds all of other results, and gives these. */
  public Results putAll(Results others) {
    byName.putAll(others.byName);
    return this;
  }

  /** The value of an output that these arguments are known to give. */
  public <T> T get(Parameter<T> output) {
    return output.cast(Objects.requireNonNull(byName.get(output.name()), output.name()));
  }

  /** A copy of the values, under the names of their outputs. */
  public Map<String, Object> byName() {
    return new LinkedHashMap<>(byName);
  }
}
