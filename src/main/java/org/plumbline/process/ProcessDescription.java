package org.plumbline.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;
import org.plumbline.operation.ValueUnit;

/**
 * An operation in GeoTools' terms: its declared inputs and outputs, and those that every process
 * gains because WPS has no console and gives only the first output.
 */
final class ProcessDescription {
  static final Parameter<String> WARNINGS =
      Parameter.text("warnings")
          .help("Reasons to distrust the result, one to a line. Empty if there are none.");
  static final Parameter<String> NOTES =
      Parameter.text("notes")
          .help(
              "What was chosen on your behalf, such as which column was taken for what, one to a line.");

  /** How often a repeatable input may be given. WPS wants a bound; no job has so many columns. */
  private static final int MOST_VALUES = 100;

  private final Signature signature;
  private final List<Parameter<?>> outputs;
  private final Parameter<String> firstOutput;
  private final List<Parameter<?>> inputs;
  private final Spelling spelling;

  ProcessDescription(Operation operation) {
    signature = new Signature(operation);
    outputs = new ArrayList<>(operation.outputs());
    outputs.addAll(List.of(WARNINGS, NOTES));
    List<String> names = outputs.stream().map(Parameter::name).toList();
    firstOutput =
        Parameter.choice("output", String.class, names)
            .help(
                "The output to put first, which is the only one that RawDataOutput, a nested request and a style can get.")
            .byDefault(names.get(0));
    inputs = new ArrayList<>(signature.inputs());
    inputs.add(firstOutput);
    spelling =
        Spelling.of(
            inputs.stream().collect(Collectors.toMap(Parameter::name, Parameter::name)),
            "the parameter ");
  }

  Signature signature() {
    return signature;
  }

  /** Everything that a request may give. */
  List<Parameter<?>> inputs() {
    return List.copyOf(inputs);
  }

  /** The input that names the output to put first. */
  Parameter<String> firstOutput() {
    return firstOutput;
  }

  /** How the messages of this process name its inputs. */
  Spelling spelling() {
    return spelling;
  }

  Map<String, org.geotools.api.data.Parameter<?>> parameterInfo() {
    Map<String, org.geotools.api.data.Parameter<?>> info = new LinkedHashMap<>();
    for (Parameter<?> input : inputs) {
      info.put(input.name(), describe(input, input.is(Parameter.Trait.REQUIRED)));
    }
    return info;
  }

  /**
   * The outputs. GeoTools gives a style the first that is required, so the chosen one is.
   *
   * @param chosen the value of {@link #firstOutput}, if there is one
   */
  Map<String, org.geotools.api.data.Parameter<?>> resultInfo(@Nullable Object chosen) {
    String name = String.valueOf(chosen).strip();
    Map<String, org.geotools.api.data.Parameter<?>> info = new LinkedHashMap<>();
    for (Parameter<?> output : outputs) {
      if (output.name().equalsIgnoreCase(name)) {
        info.put(output.name(), describe(output, true));
      }
    }
    for (Parameter<?> output : outputs) {
      info.putIfAbsent(output.name(), describe(output, output.equals(outputs.get(0))));
    }
    return info;
  }

  /** The class in which a request gives a value: a model comes as its name. */
  static Class<?> requestType(Parameter<?> parameter) {
    return parameter.kind() == ValueKind.MODEL ? String.class : parameter.givenType();
  }

  private org.geotools.api.data.Parameter<?> describe(Parameter<?> parameter, boolean required) {
    return new org.geotools.api.data.Parameter<>(
        parameter.name(),
        requestType(parameter),
        new SimpleInternationalString(parameter.label()),
        new SimpleInternationalString(help(parameter).spelled(spelling)),
        required,
        required ? 1 : 0,
        parameter.is(Parameter.Trait.REPEATABLE) ? MOST_VALUES : 1,
        null,
        parameter.equals(firstOutput)
            ? Map.of(org.geotools.api.data.Parameter.OPTIONS, parameter.choices())
            : Map.of());
  }

  /** The declared help, with what a flag's form tells on the command line. */
  private static Message help(Parameter<?> parameter) {
    ValueUnit unit = parameter.unit();
    Parameter<?> other = parameter.insteadOf();
    String form =
        switch (parameter.kind()) {
          case FLAG -> " Default: false.";
          case MODEL -> " Give the name of a .gfc file in the server's folder of models.";
          case CRS ->
              parameter.equals(CommonParameters.CRS)
                  ? " A geometry is read in the axis order of its CRS; columns go by their names."
                  : "";
          default -> unit == null ? "" : " In " + unit.words() + ".";
        };
    return Message.of(
        "%s%s%s%s%s",
        parameter.help(),
        other == null ? "" : Message.of(" It takes the place of %s.", Message.option(other.name())),
        form,
        parameter.is(Parameter.Trait.REPEATABLE) ? " Repeatable." : "",
        parameter.defaultSentence());
  }
}
