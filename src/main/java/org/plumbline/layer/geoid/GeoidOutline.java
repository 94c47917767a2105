package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.surface.HeightSurface;

/**
 * Which results a request will have, known before the fit.
 *
 * @param quasigeoid whether there are grids of the quasigeoid
 * @param layers the names of the vector layers that are worth a file
 */
public record GeoidOutline(boolean quasigeoid, List<String> layers) {
  /** Reads no more of the request than its control. */
  public static GeoidOutline of(GeoidRequest request) {
    List<String> layers =
        new ArrayList<>(List.of("stations", "control", "deflections", "contours", "overlaps"));
    if (request.tables().gravity() != null || request.fields().gravity() != null) {
      layers.add("gravity");
    }
    if (request.tables().predict() != null) {
      layers.add("predicted");
    }
    return new GeoidOutline(
        request.fields().terrain() != null || hasOnlyNormalHeights(request), List.copyOf(layers));
  }

  private static boolean hasOnlyNormalHeights(GeoidRequest request) {
    SimpleFeatureCollection control = request.tables().control();
    if (control == null) {
      return false;
    }
    try {
      WorkingCrs frame = request.source(request.options().ellipsoid()).forOther(control, null);
      return ControlTable.read(control, frame, frame, Monitor.SILENT).points().stream()
          .allMatch(point -> point.surface() == HeightSurface.QUASIGEOID);
    } catch (BadInputException e) {
      // The fit reads the table again, and then reports the fault along with its notes.
      return false;
    }
  }
}
