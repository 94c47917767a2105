package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.HeightSurface;

/**
 * Which results a geoid will have, known before the fit.
 *
 * @param quasigeoid whether there are grids of the quasigeoid
 * @param layers the names of the vector layers that are worth a file
 */
public record GeoidOutline(boolean quasigeoid, List<String> layers) {
  /** Reads no more of the arguments than the control. */
  public static GeoidOutline of(Arguments arguments) {
    List<String> layers =
        new ArrayList<>(List.of("stations", "control", "deflections", "contours", "overlaps"));
    if (arguments.has(GeoidOperation.GRAVITY) || arguments.has(GeoidOperation.GRAVITY_GRID)) {
      layers.add("gravity");
    }
    if (arguments.has(GeoidOperation.PREDICT)) {
      layers.add("predicted");
    }
    return new GeoidOutline(
        arguments.has(MassParameters.TERRAIN) || hasOnlyNormalHeights(arguments),
        List.copyOf(layers));
  }

  private static boolean hasOnlyNormalHeights(Arguments arguments) {
    SimpleFeatureCollection control = arguments.find(GeoidOperation.CONTROL);
    if (control == null) {
      return false;
    }
    try {
      WorkingCrs frame =
          GeoidInputs.source(arguments, arguments.find(CommonParameters.ELLIPSOID))
              .forOther(control, null);
      return ControlTable.read(control, frame, frame, Monitor.SILENT).points().stream()
          .allMatch(point -> point.surface() == HeightSurface.QUASIGEOID);
    } catch (BadInputException e) {
      // The fit reads the table again, and then reports the fault along with its notes.
      return false;
    }
  }
}
