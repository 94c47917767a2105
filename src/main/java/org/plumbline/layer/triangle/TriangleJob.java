package org.plumbline.layer.triangle;

import static org.plumbline.layer.triangle.TriangleOperation.EFFORT;
import static org.plumbline.layer.triangle.TriangleOperation.ELEMENTS;
import static org.plumbline.layer.triangle.TriangleOperation.FEATURES;
import static org.plumbline.layer.triangle.TriangleOperation.KIND;
import static org.plumbline.layer.triangle.TriangleOperation.SIDE;
import static org.plumbline.layer.triangle.TriangleOperation.STRICT;

import java.util.List;
import java.util.Locale;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.DrawingParameters;
import org.plumbline.layer.table.Column;
import org.plumbline.operation.Arguments;
import org.plumbline.triangle.Kind;

/** Solves a table of triangles, or of resections. */
final class TriangleJob {
  /** The one kind of problem that is no {@link Kind} of triangle. */
  static final String RESECTION = "resection";

  private TriangleJob() {}

  /** The solutions, computed as they are read. A row with none gives one feature that says why. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection problems = arguments.get(FEATURES);
    WorkingCrs frame = CommonParameters.frame(problems, arguments);
    Ellipsoid ellipsoid = frame.ellipsoid();
    ellipsoid.warnIfInaccurate(monitor);
    Drawing drawing =
        new Drawing(
            ellipsoid,
            DrawingParameters.spacing(arguments, ellipsoid),
            arguments.get(DrawingParameters.ANTIMERIDIAN));
    if (!arguments.get(KIND).equals(RESECTION)) {
      return new Triangles(arguments, frame, drawing, monitor).solutions();
    }
    if (arguments.has(SIDE)
        || arguments.has(EFFORT)
        || !ElementChoice.isPreset(arguments.find(ELEMENTS))) {
      throw new BadInputException(
          Message.of("a resection takes {no side}, {effort} or {list of elements}"));
    }
    return new Resections(problems, frame, arguments.get(STRICT), monitor).stations();
  }

  /** The input columns of a kind of problem. */
  static List<Column> columns(String kind) {
    return kind.equals(RESECTION) ? Resections.COLUMNS : ElementColumns.all(Kind.parse(kind));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
