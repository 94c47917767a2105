package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** Makes picocli's model of a command from its declaration, and reads back what was typed. */
final class CommandSyntax {
  private final Subcommand command;
  private final Signature signature;
  private final List<Parameter<?>> parameters;
  private final Spelling spelling;
  private final CommandSpec spec;
  private final GroupedOptions groups = new GroupedOptions();

  /** By the name of their parameters. */
  private final Map<String, String> flags = new HashMap<>();

  CommandSyntax(String name, Subcommand command, List<String> examples) {
    this.command = command;
    signature = new Signature(command.operation());
    parameters = parameters(command, signature);
    nameFlags();
    Map<String, String> inMessages = new HashMap<>(flags);
    inMessages.put(FileParameters.OUTPUT.name(), "-o");
    inMessages.put(mainTable().name(), "INPUT");
    inMessages.put("help", "--help");
    spelling = Spelling.of(inMessages, "");

    spec = CommandSpec.wrapWithoutInspection(this).name(name);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .required(false)
            .type(Path.class)
            .paramLabel("INPUT")
            .description(OptionHelp.INPUT)
            .build());
    for (Parameter<?> parameter : parameters) {
      if (hasFlag(parameter)) {
        groups.add(parameter.section(), flagOf(parameter));
        if (!CommonParameters.OF_ALL_TABLES.contains(parameter)) {
          spec.addOption(
              option(
                      parameter,
                      flagOf(parameter),
                      OptionHelp.description(parameter, parameters).spelled(spelling))
                  .build());
        }
      }
    }
    List<String> footer = new ArrayList<>(List.of(""));
    footer.addAll(examples);
    spec.usageMessage()
        .header(literal(List.of(command.operation().summary())))
        .description(literal(OptionHelp.introduction(command.operation(), spelling)))
        .footer(literal(footer));
  }

  /**
   * Gives the program the options that may stand before the command too. Call it before adding any
   * command.
   */
  static void addSharedOptions(CommandSpec program) {
    for (Parameter<?> parameter : CommonParameters.OF_ALL_TABLES) {
      String help = OptionHelp.description(parameter, List.of()).toString();
      program.addOption(
          option(parameter, Spelling.flag(parameter.name()), help)
              .scopeType(ScopeType.INHERIT)
              .build());
    }
  }

  /** Makes this a command of the program. */
  void addTo(CommandSpec program) {
    program.addSubcommand(spec.name(), spec);
    // Only now, or the command would inherit the program's plain list in its place.
    Map<String, IHelpSectionRenderer> sections =
        new LinkedHashMap<>(spec.usageMessage().sectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, groups);
    spec.usageMessage().sectionMap(sections);
  }

  /** How the messages of this command name its options. */
  Spelling spelling() {
    return spelling;
  }

  Subcommand command() {
    return command;
  }

  /**
   * What was typed, once picocli has parsed the command line.
   *
   * @throws BadInputException if a parameter cannot read its text
   */
  Invocation typed(Console console) {
    Arguments arguments = Arguments.NONE;
    Map<Parameter<?>, List<Path>> files = new HashMap<>();
    files.put(mainTable(), paths(spec.positionalParameters().get(0)));
    for (Parameter<?> parameter : parameters) {
      if (hasFlag(parameter) && parameter.kind().isData()) {
        files.put(parameter, paths(spec.findOption(flagOf(parameter))));
      } else if (hasFlag(parameter)) {
        OptionSpec option = spec.findOption(flagOf(parameter));
        boolean both = option.inherited() && option.isMultiValue();
        arguments = arguments.withAll(parameter, both ? beforeAndAfter(option) : values(option));
      }
    }
    return new Invocation(signature, arguments, files, console);
  }

  /** In the order of the help, in which each second table's options stand together. */
  private static List<Parameter<?>> parameters(Subcommand command, Signature signature) {
    Set<Parameter<?>> all = new LinkedHashSet<>(command.ownParameters());
    all.addAll(command.operation().inputs());
    for (TableParameters table : signature.tables()) {
      all.addAll(FileParameters.detailsOf(table));
    }
    all.addAll(signature.inputs());
    all.add(FileParameters.ENCODING);
    return List.copyOf(all);
  }

  private void nameFlags() {
    for (Parameter<?> parameter : parameters) {
      if (!parameter.is(Parameter.Trait.SERVER_ONLY)) {
        flags.put(
            parameter.name(),
            Spelling.flag(Objects.requireNonNullElse(parameter.insteadOf(), parameter).name()));
      }
    }
    // A table that comes after another's flag lends that flag to its details: --along-crs for
    // lineCrs.
    for (TableParameters table : signature.tables()) {
      Parameter<?> other = table.table().insteadOf();
      if (other != null) {
        for (Parameter<?> detail : FileParameters.detailsOf(table)) {
          flags.put(
              detail.name(),
              Spelling.flag(other.name() + detail.name().substring(table.table().name().length())));
        }
      }
    }
  }

  private Parameter<?> mainTable() {
    return signature.inputs().get(0);
  }

  private boolean hasFlag(Parameter<?> parameter) {
    return flags.containsKey(parameter.name())
        && parameter.insteadOf() == null
        && !parameter.equals(mainTable());
  }

  private String flagOf(Parameter<?> parameter) {
    return Objects.requireNonNull(flags.get(parameter.name()));
  }

  private static OptionSpec.Builder option(Parameter<?> parameter, String flag, String help) {
    String other = parameter.otherFlag();
    OptionSpec.Builder option =
        (other == null ? OptionSpec.builder(flag) : OptionSpec.builder(flag, other))
            .description(literal(List.of(help)));
    if (parameter.kind() == ValueKind.FLAG) {
      return option.type(boolean.class);
    } else if (parameter.kind() == ValueKind.CRS) {
      option.converters(new CrsConverter());
    } else if (parameter.givenType() == Double.class) {
      option.converters(converter(Double::valueOf, "a number"));
    } else if (parameter.givenType() == Integer.class) {
      option.converters(converter(Integer::valueOf, "a whole number"));
    }
    option
        .paramLabel(OptionHelp.placeholder(parameter))
        .arity(parameter.kind() == ValueKind.WORDS ? "1..*" : "1");
    Class<?> type = parameter.kind().isData() ? Path.class : parameter.givenType();
    return parameter.is(Parameter.Trait.REPEATABLE) || parameter.kind() == ValueKind.WORDS
        ? option.type(List.class).auxiliaryTypes(type)
        : option.type(type);
  }

  /** picocli's own would name the type of Java. */
  private static <T> ITypeConverter<T> converter(Function<String, T> reader, String what) {
    return text -> {
      try {
        return reader.apply(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not " + what);
      }
    };
  }

  private static List<?> values(ArgSpec argument) {
    Object value = argument.getValue();
    return value == null ? List.of() : value instanceof List<?> several ? several : List.of(value);
  }

  /** picocli forgets the values before the command when the option comes again after it. */
  private static List<?> beforeAndAfter(OptionSpec inherited) {
    List<String> texts = new ArrayList<>(inherited.root().stringValues());
    texts.addAll(inherited.stringValues());
    return texts;
  }

  private static List<Path> paths(ArgSpec argument) {
    List<Path> paths = new ArrayList<>();
    for (Object value : values(argument)) {
      paths.add((Path) value);
    }
    return paths;
  }

  /** picocli takes every line of help for a format. */
  private static String[] literal(List<String> lines) {
    String[] formats = new String[lines.size()];
    for (int i = 0; i < formats.length; i++) {
      formats[i] = lines.get(i).replace("%", "%%");
    }
    return formats;
  }
}
