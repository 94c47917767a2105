package org.plumbline.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one run, each under its parameter. Immutable. */
public final class Arguments {
  /** No parameter is given. */
  public static final Arguments NONE = new Arguments(Map.of());

  private final Map<Parameter<?>, List<Value>> values;

  /** A value as the front end gave it, and as its parameter read it. */
  private record Value(Object given, Object read) {}

  private Arguments(Map<Parameter<?>, List<Value>> values) {
    this.values = values;
  }

  /**
   * These arguments with the parameter's value replaced.
   *
   * @param given of the parameter's {@link Parameter#givenType}; null leaves it not given
   * @throws org.plumbline.core.BadInputException if it is text that the parameter cannot read
   */
  public Arguments with(Parameter<?> parameter, @Nullable Object given) {
    return withAll(parameter, given == null ? List.of() : List.of(given));
  }

  /** These arguments with all the values of a parameter replaced by any number of others. */
  public Arguments withAll(Parameter<?> parameter, List<?> given) {
    List<Value> list = new ArrayList<>();
    for (Object one : given) {
      Object read = parameter.read(one);
      if (read != null) {
        list.add(new Value(one, read));
      }
    }
    Map<Parameter<?>, List<Value>> all = new HashMap<>(values);
    all.put(parameter, list);
    return new Arguments(all);
  }

  /** Whether a value was given. A default does not count. */
  public boolean has(Parameter<?> parameter) {
    return !valuesOf(parameter).isEmpty();
  }

  /** The value of a parameter that is required, has a default, or is known to be given. */
  public <T> T get(Parameter<T> parameter) {
    return Objects.requireNonNull(find(parameter), parameter.name());
  }

  /** The value, or else the default; null if there is neither. */
  public <T> @Nullable T find(Parameter<T> parameter) {
    List<Value> given = valuesOf(parameter);
    return given.isEmpty() ? parameter.defaultValue() : parameter.cast(given.get(0).read);
  }

  /** Every value of a repeatable parameter, in the order in which they were given. */
  public <T> List<T> all(Parameter<T> parameter) {
    List<T> all = new ArrayList<>();
    for (Value value : valuesOf(parameter)) {
      all.add(parameter.cast(value.read));
    }
    return all;
  }

  /** Every value as the front end gave it: text is still text. */
  public List<Object> given(Parameter<?> parameter) {
    return valuesOf(parameter).stream().map(Value::given).toList();
  }

  private List<Value> valuesOf(Parameter<?> parameter) {
    return values.getOrDefault(parameter, List.of());
  }
}
