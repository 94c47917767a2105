package org.plumbline.cli;

import static org.plumbline.layer.geoid.GeoidOperation.COMPARE;
import static org.plumbline.layer.geoid.GeoidOperation.CONTROL;
import static org.plumbline.layer.geoid.GeoidOperation.GRAVITY;
import static org.plumbline.layer.geoid.GeoidOperation.GRAVITY_GRID;
import static org.plumbline.layer.geoid.GeoidOperation.STATIONS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.io.Outputs;
import org.plumbline.layer.geoid.GeoidOperation;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;

/**
 * {@code plumbline geoid}, which writes a folder, or else only prints the comparison of methods.
 */
final class GeoidCommand extends Subcommand {
  private static final Parameter<Path> FOLDER =
      Parameter.of("output", ValueKind.DESTINATION, Path.class)
          .otherFlag("-o")
          .placeholder("DIR")
          .usual()
          .help("The folder for the results. Without it, {compare} only prints its table.");

  GeoidCommand() {
    super(new GeoidOperation());
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(FOLDER, GeoidFolder.FORMAT, GeoidFolder.ISG);
  }

  @Override
  void run(Invocation typed) throws IOException {
    Console console = typed.console();
    Path folder = typed.arguments().find(FOLDER);
    if (folder == null && !typed.arguments().get(COMPARE)) {
      throw new BadInputException(Message.of("name the folder for the results with {output} DIR"));
    } else if (folder != null && FileParameters.namesNewFile(folder)) {
      throw new BadInputException(
          Message.of(
              "{output} %s names a file, but geoid writes a folder of grids and layers", folder));
    }
    Invocation call = withGravityToldApart(typed);
    if (call.file(STATIONS) == null) {
      call = withoutStations(call);
    }
    // Control says which surface is meant, and the fit holds a reference against that.
    Arguments inputs = InputFiles.read(call, call.file(CONTROL) != null);
    if (folder == null) {
      SimpleFeatureCollection table =
          GeoidOperation.comparison(InputFiles.withModel(call, inputs), console);
      Outputs.print(console.options().output(table), console.out());
      return;
    }
    try (GeoidFolder out = new GeoidFolder(folder, inputs, console)) {
      out.write(operate(call, inputs).byName());
    }
    console.note("Wrote " + folder);
  }

  /** One flag names gravity as points or as a grid. */
  private static Invocation withGravityToldApart(Invocation call) throws IOException {
    Path file = call.file(GRAVITY);
    if (file == null || !GridFiles.isGrid(file)) {
      return call;
    }
    call.refuseDetails(
        TableParameters.ofSecond(GRAVITY), Message.of("gravity as points, not as a grid"));
    return call.withFile(GRAVITY, null).withFile(GRAVITY_GRID, file);
  }

  /** Without stations, the option of their CRS describes the other tables. */
  private static Invocation withoutStations(Invocation typed) {
    Arguments arguments = typed.arguments();
    if (typed.file(CONTROL) == null
        && typed.file(GRAVITY) == null
        && typed.file(GRAVITY_GRID) == null) {
      throw InputFiles.noInput();
    } else if (arguments.has(FileParameters.COLUMNS) || arguments.has(FileParameters.LAYER)) {
      throw new BadInputException(
          Message.of(
              "{columns} and {layer} describe the stations; the other tables have {controlColumns}, {gravityLayer} and their like"));
    }
    Invocation call = typed;
    for (TableParameters table : typed.signature().tables()) {
      if (typed.file(table.table()) != null && !arguments.has(table.crs())) {
        call = call.with(table.crs(), arguments.find(CommonParameters.CRS));
      }
    }
    return call;
  }
}
