package org.plumbline.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.triangle.TriangleListing;
import org.plumbline.layer.triangle.TriangleOperation;
import org.plumbline.layer.triangle.TypedTriangle;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueKind;

/** {@code plumbline triangle}, which also takes a typed problem and prints a list. */
final class TriangleCommand extends Subcommand {
  private static final Parameter<String> GIVEN =
      Parameter.of("given", ValueKind.WORDS, String.class)
          .placeholder("NAME=VALUE")
          .usual()
          .help("One problem, in place of INPUT.");

  private static final Parameter<Boolean> DMS =
      Parameter.flag("dms")
          .label("List in DMS")
          .usual()
          .help("Print a list in degrees, minutes and seconds, in place of a table.");

  TriangleCommand() {
    super(new TriangleOperation());
  }

  @Override
  List<Parameter<?>> ownParameters() {
    List<Parameter<?>> own = new ArrayList<>(List.of(GIVEN, DMS));
    own.addAll(super.ownParameters());
    return own;
  }

  @Override
  void run(Invocation typed) throws IOException {
    Arguments arguments = typed.arguments();
    if (arguments.has(GIVEN) == (typed.file(TriangleOperation.FEATURES) != null)) {
      throw new BadInputException(
          Message.of("name either an INPUT file or the elements after {given}"));
    } else if (arguments.get(DMS) && arguments.has(FileParameters.OUTPUT)) {
      throw new BadInputException(
          Message.of("{dms} prints to standard output, and cannot go with {output}"));
    }
    Invocation call = typed;
    if (arguments.has(GIVEN)) {
      SimpleFeatureCollection problem =
          TypedTriangle.table(
              arguments.all(GIVEN),
              arguments.get(TriangleOperation.KIND),
              call.notation(),
              call.console());
      call = call.with(TriangleOperation.FEATURES, problem).with(TriangleOperation.STRICT, true);
    }
    if (arguments.get(DMS) && !arguments.has(TriangleOperation.ELEMENTS)) {
      call = call.with(TriangleOperation.ELEMENTS, "usual");
    }
    super.run(call);
  }

  @Override
  void write(Results results, Invocation call) throws IOException {
    if (call.arguments().get(DMS)) {
      Writer out = new OutputStreamWriter(call.console().out(), StandardCharsets.UTF_8);
      TriangleListing.write(results.get(TriangleOperation.RESULT), out);
      out.flush();
    } else {
      super.write(results, call);
    }
  }
}
