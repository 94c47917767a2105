package org.plumbline.layer.triangle;

import org.plumbline.core.internal.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Drawing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.triangle.Kind;
import org.plumbline.triangle.Side;

/**
 * What is asked of a table of triangles or resections. Null is the default throughout.
 *
 * @param kind that of a triangle, or resection
 * @param side left or right, for the rows that name none
 * @param elements which of them the result has; see {@link ElementChoice}
 * @param strict whether a row with a bad value or too few elements is refused, not just marked
 */
public record TriangleJob(
    @Nullable String kind,
    @Nullable String side,
    @Nullable String elements,
    @Nullable Integer effort,
    boolean strict) {

  /** The solutions, computed as they are read. A row with none gives one feature that says why. */
  public SimpleFeatureCollection run(
      SimpleFeatureCollection problems, WorkingCrs frame, Drawing drawing, Monitor monitor) {
    if (!isResection(kind)) {
      return new Triangles(problems, frame, this, drawing, monitor).solutions();
    }
    if (side != null || effort != null || !ElementChoice.isPreset(elements)) {
      throw new BadInputException(Message.of("a resection takes {no side}, {effort} or {list of elements}"));
    }
    return new Resections(problems, frame, strict, monitor).stations();
  }

  @Nullable Side usualSide() {
    return side == null ? null : Side.parse(side);
  }

  /** The input columns of a kind. */
  static List<Column> columns(@Nullable String kind) {
    return isResection(kind) ? Resections.COLUMNS : ElementColumns.all(Kind.parse(kind));
  }

  static boolean isResection(@Nullable String kind) {
    String name = kind == null ? "general" : kind.strip();
    if (name.equalsIgnoreCase("resection")) {
      return true;
    }
    if (Arrays.stream(Kind.values()).noneMatch(known -> known.name().equalsIgnoreCase(name))) {
      throw new BadInputException(
          "the kind must be resection, polar, right or general, not '" + kind + "'");
    }
    return false;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
