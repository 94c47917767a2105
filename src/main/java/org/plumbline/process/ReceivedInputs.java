package org.plumbline.process;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.result.JobOptions;
import org.plumbline.layer.text.Numbers;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;

/** Makes the arguments of an operation from the inputs of a request. */
record ReceivedInputs(ProcessDescription process, Map<String, Object> given) {
  /** Every input but the model, with the tables as they came. Refuses one that cannot be read. */
  Arguments arguments() {
    Arguments arguments = Arguments.NONE;
    for (Parameter<?> input : process.inputs()) {
      if (input.kind() != ValueKind.MODEL) {
        arguments = arguments.withAll(input, values(input));
      }
      if (input.is(Parameter.Trait.REQUIRED) && given.get(input.name()) == null) {
        throw new BadInputException(Message.of("%s is missing", Message.option(input.name())));
      }
    }
    return arguments;
  }

  /** The arguments with what they say of each table folded into that table. */
  Arguments withTablesDescribed(Arguments arguments, JobOptions options) {
    Arguments described = arguments;
    for (TableParameters table : process.signature().tables()) {
      List<SimpleFeatureCollection> layers = new ArrayList<>();
      for (Object layer : arguments.all(table.table())) {
        layers.add(
            options.input(new ReceivedTable((SimpleFeatureCollection) layer, table, arguments)));
      }
      for (Parameter<?> detail : table.own()) {
        if (layers.isEmpty() && arguments.has(detail)) {
          throw new BadInputException(
              Message.of(
                  "%s needs the input %s", Message.option(detail.name()), table.table().name()));
        }
      }
      described = described.withAll(table.table(), layers);
    }
    return described;
  }

  /** The name of the global model; null if there is none, or the process takes none. */
  @Nullable String modelName() {
    List<Object> names =
        process.inputs().contains(MassParameters.MODEL) ? values(MassParameters.MODEL) : List.of();
    return names.isEmpty() ? null : (String) names.get(0);
  }

  private List<Object> values(Parameter<?> input) {
    // GeoServer's map decodes a value only when it is asked for by its name.
    Object value = given.get(input.name());
    Class<?> type = ProcessDescription.requestType(input);
    // A layer can be a Collection too, of its features.
    boolean several = input.is(Parameter.Trait.REPEATABLE) && !type.isInstance(value);
    Stream<?> values =
        several && value instanceof Collection<?> many
            ? many.stream()
            : several && value instanceof Object[] array
                ? Stream.of(array)
                : Stream.ofNullable(value);
    return values
        // A form sends a list of choices that was left alone as a blank.
        .filter(one -> input.kind() != ValueKind.CHOICE || !one.toString().isBlank())
        .map(one -> converted(input, one, type))
        .toList();
  }

  private static Object converted(Parameter<?> input, Object value, Class<?> type) {
    Object converted = Converters.convert(value, type);
    if (converted == null) {
      throw new BadInputException(
          Message.of(
              "%s: %s is no %s",
              Message.option(input.name()), Numbers.quote(value.toString()), type.getSimpleName()));
    }
    return converted;
  }
}
