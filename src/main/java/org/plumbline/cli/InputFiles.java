package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.ForwardingMonitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Spelling;
import org.plumbline.gravity.Terrain;
import org.plumbline.io.Inputs;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;

/** Reads the files that a command line names, each as the kind of its parameter asks. */
final class InputFiles {
  private InputFiles() {}

  /**
   * The arguments with every table and grid. A grid that should be a geoid and is not gets a
   * warning.
   */
  static Arguments read(Invocation call) throws IOException {
    return read(call, false);
  }

  /**
   * The arguments with every table and grid. The model is only recorded as an input, since it is
   * slow to load.
   *
   * @param quasigeoidServes whether the job can tell a quasigeoid from a geoid itself
   */
  static Arguments read(Invocation call, boolean quasigeoidServes) throws IOException {
    requireFiles(call);
    Arguments arguments = call.arguments();
    for (TableParameters table : call.signature().tables()) {
      List<SimpleFeatureCollection> layers = new ArrayList<>();
      for (Path file : call.files(table.table())) {
        layers.add(call.console().options().input(table(file, table, call)));
      }
      if (!layers.isEmpty()) {
        arguments = arguments.withAll(table.table(), layers);
      } else if (!table.isMain()) {
        call.refuseDetails(table, Message.option(table.table().name()));
      }
    }
    if (arguments.has(MassParameters.DENSITY)) {
      // Before a DEM is read, which can take long.
      Terrain.checkDensity(arguments.get(MassParameters.DENSITY));
    }
    for (Parameter<?> input : call.signature().inputs()) {
      if (input.kind().isGrid()) {
        arguments =
            arguments.withAll(
                input,
                GridFiles.read(call.files(input), input.kind(), quasigeoidServes, call.console()));
      }
    }
    call.files(MassParameters.MODEL).forEach(call.console()::reading);
    return arguments;
  }

  /** The arguments with the global model, if one is named. */
  static Arguments withModel(Invocation call, Arguments arguments) {
    Path file = call.file(MassParameters.MODEL);
    return arguments.with(
        MassParameters.MODEL,
        new ModelFile()
            .loadIfNamed(
                file == null ? null : file.toString(),
                arguments.find(MassParameters.DEGREE),
                call.console()));
  }

  /** The refusal of a command line that names no main table. */
  static BadInputException noInput() {
    return new BadInputException("name the INPUT file, or - for standard input");
  }

  private static void requireFiles(Invocation call) {
    List<Parameter<?>> inputs = call.signature().inputs();
    for (Parameter<?> input : inputs) {
      if (input.is(Parameter.Trait.REQUIRED)
          && call.file(input) == null
          && !call.arguments().has(input)) {
        throw input.equals(inputs.get(0))
            ? noInput()
            : new BadInputException(
                Message.of(
                    "name the %s with %s %s",
                    Spelling.words(input.name(), ' '),
                    Message.option(input.name()),
                    OptionHelp.placeholder(input)));
      }
    }
  }

  private static SimpleFeatureCollection table(Path file, TableParameters table, Invocation call)
      throws IOException {
    Arguments arguments = call.arguments();
    Console console = call.console();
    ReadOptions options =
        new ReadOptions(
            arguments.find(FileParameters.columnsOf(table)),
            arguments.find(FileParameters.layerOf(table)),
            table.statedCrs(arguments),
            arguments.find(FileParameters.ENCODING),
            table.notation(arguments, Notation.USUAL));
    if (table.isMain()) {
      return open(file, options, console, console);
    }
    Unit angles = options.notation().angles();
    if (!arguments.has(table.angles()) && angles != null && angles != Unit.DEGREE) {
      Message.of(
              "{angles} applies to %s too; if its coordinates are in degrees, add %s degrees.",
              file, Message.option(table.angles().name()))
          .note(console);
    }
    String name = table.table().name();
    try {
      SimpleFeatureCollection features =
          open(file, options, console, ForwardingMonitor.about(name, console));
      SimpleFeatureType schema = features.getSchema();
      schema.getUserData().put(TableOrigin.class, TableOrigin.of(schema).asSecondTable(name));
      return features;
    } catch (BadInputException e) {
      throw new BadInputException(e.words().about(name), e);
    }
  }

  private static SimpleFeatureCollection open(
      Path file, ReadOptions options, Console console, Monitor monitor) throws IOException {
    return file.toString().equals("-")
        ? Inputs.read(console.in(), "standard input", options, monitor)
        : Inputs.read(console.reading(file), options, monitor);
  }
}
