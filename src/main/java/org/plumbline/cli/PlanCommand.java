package org.plumbline.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.figure.PlanOperation;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;

/** {@code plumbline plan}, which also takes a typed place. */
final class PlanCommand extends Subcommand {
  private static final Parameter<String> LAT =
      Parameter.text("lat")
          .label("Latitude")
          .placeholder("ANGLE")
          .usual()
          .help("The latitude of one place, instead of INPUT.");

  private static final Parameter<String> LON =
      Parameter.text("lon")
          .label("Longitude")
          .placeholder("ANGLE")
          .usual()
          .help("The longitude of that place, to draw the line.");

  PlanCommand() {
    super(new PlanOperation());
  }

  @Override
  List<Parameter<?>> ownParameters() {
    List<Parameter<?>> own = new ArrayList<>(List.of(LAT, LON));
    own.addAll(super.ownParameters());
    return own;
  }

  @Override
  void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    boolean file = call.file(PlanOperation.PLACES) != null;
    if (file ? arguments.has(LAT) || arguments.has(LON) : !arguments.has(LAT)) {
      throw new BadInputException(Message.of("name either an INPUT file or a place with {lat}"));
    }
    super.run(file ? call : call.with(PlanOperation.PLACES, typedPlace(call)));
  }

  /** As a table of text, so that an angle may be typed in every way that a file may hold it. */
  private static SimpleFeatureCollection typedPlace(Invocation call) {
    TableOrigin origin = new TableOrigin("the command line", "place", call.notation(), null);
    var type =
        new Schema()
            .add("lat", String.class, null)
            .add("lon", String.class, null)
            .build("place", origin);
    @Nullable Object[] cells = {call.arguments().get(LAT), call.arguments().find(LON)};
    return new ListFeatureCollection(type, Schema.feature(type, 1, cells));
  }
}
