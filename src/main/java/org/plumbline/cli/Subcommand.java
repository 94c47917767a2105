package org.plumbline.cli;

import java.io.IOException;
import java.util.List;
import org.plumbline.layer.Catalogue;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/**
 * An operation as a command: it reads the files that are named, runs the operation and writes its
 * layers. A command that does more than that extends this class.
 */
class Subcommand {
  private final Operation operation;

  Subcommand(Operation operation) {
    this.operation = operation;
  }

  static Subcommand of(Catalogue entry) {
    return switch (entry) {
      case GEOID -> new GeoidCommand();
      case HEIGHTS -> new HeightsCommand();
      case FIELD -> new FieldCommand();
      case PROFILE -> new ProfileCommand();
      case PLAN -> new PlanCommand();
      case TRIANGLE -> new TriangleCommand();
      default -> new Subcommand(entry.operation());
    };
  }

  final Operation operation() {
    return operation;
  }

  /** The parameters that the command has beside those of its operation and of reading files. */
  List<Parameter<?>> ownParameters() {
    return LayerOutput.parameters(operation);
  }

  /** Does the work, from the files that are named to those that are written. */
  void run(Invocation call) throws IOException {
    write(operate(call, InputFiles.read(call)), call);
  }

  /** Loads the global model, if one is named, and runs the operation. */
  final Results operate(Invocation call, Arguments inputs) {
    return operation.run(InputFiles.withModel(call, inputs), call.console());
  }

  /** Writes the layers among the results. A result that is text goes to standard error. */
  void write(Results results, Invocation call) throws IOException {
    for (Object result : results.byName().values()) {
      if (result instanceof String text) {
        text.lines().forEach(call.console()::note);
      }
    }
    new LayerOutput(call).write(results);
  }
}
