package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.gravity.FieldOperation;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;

/** {@code plumbline field}, which writes a layer for points and a folder for grids. */
final class FieldCommand extends Subcommand {
  FieldCommand() {
    super(new FieldOperation());
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(
        FileParameters.OUTPUT.help(
            "For points a .gpkg, .shp, .geojson, .kml, .kmz, .gpx or .csv, or an .html map; for grids a folder."),
        FileParameters.TO_CRS);
  }

  @Override
  void run(Invocation call) throws IOException {
    Arguments typed = call.arguments();
    if (call.file(FieldOperation.POINTS) != null
        || !typed.has(GridParameters.BBOX)
        || !typed.has(GridParameters.SPACING)) {
      super.run(call);
      return;
    }
    Path folder = typed.find(FileParameters.OUTPUT);
    if (folder == null || folder.toString().equals("-")) {
      throw new BadInputException(Message.of("name the folder for the grids with {output} DIR"));
    } else if (FileParameters.namesNewFile(folder)) {
      throw new BadInputException(
          Message.of(
              "{output} %s names a file, but with {bbox} field writes a folder of grids", folder));
    } else if (typed.has(FileParameters.TO_CRS)) {
      throw new BadInputException(
          Message.of("{toCrs} cannot go with {bbox}: {crs} gives the grids' datum"));
    }
    Arguments inputs = InputFiles.read(call);
    try (FieldFolder out =
        new FieldFolder(folder, inputs.has(MassParameters.TERRAIN), call.console())) {
      out.write(operate(call, inputs).byName());
    }
    call.console().note("Wrote " + folder);
  }
}
