package org.plumbline.layer.table;

import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.HeightNames;
import org.plumbline.layer.text.Unit;

/**
 * A height that is the Z of a point, or the column z that stands for it in a table.
 *
 * @param column null for the geometry
 * @param depth whether it counts downwards
 */
record ThirdCoordinate(@Nullable ColumnSource column, Unit unit, boolean depth)
    implements ColumnSource {
  private static final String LABEL = "the geometry's Z";

  /** A schema does not say whether there is a Z, so this many features are asked. */
  private static final int ASKED = 100;

  static ThirdCoordinate ofGeometry(HeightUnits units) {
    return new ThirdCoordinate(null, units.unstated(LABEL), units.isDepth());
  }

  /**
   * Gives Z to the columns of its kind that have no source yet, if the CRS says which kind that is.
   */
  static void assign(
      Table table,
      List<Column> columns,
      HeaderMatcher headers,
      HeightUnits units,
      Map<Column, ColumnSource> found) {
    VerticalCrs vertical = table.frame().vertical();
    if (vertical == null || found.values().stream().anyMatch(ThirdCoordinate.class::isInstance)) {
      return;
    }
    List<String> kind = vertical.ellipsoidal() ? List.of("h_ellips") : levelled(vertical, columns);
    List<Column> wanting = columns.stream().filter(c -> kind.contains(c.name())).toList();
    if (wanting.isEmpty() || wanting.stream().anyMatch(found::containsKey)) {
      return;
    }
    Column first = wanting.get(0);
    ColumnSource z = null;
    if (isIn(table.features())) {
      z = ofGeometry(units);
    } else if (headers.has(ColumnChoices.Z)) {
      Column named = new Column(first.name(), first.quantity(), List.of(ColumnChoices.Z));
      z = new ThirdCoordinate(headers.take(List.of(named)).get(named), Unit.METRE, units.isDepth());
    }
    if (z != null) {
      found.put(first, z);
    }
  }

  /** Where a table may hold either kind of levelled height, the vertical datum tells which. */
  private static List<String> levelled(VerticalCrs vertical, List<Column> columns) {
    boolean either = columns.stream().filter(c -> c.name().matches("h_ortho|h_normal")).count() > 1;
    return !either
        ? List.of("h_ortho", "h_normal", "height")
        : List.of(HeightNames.isNormal(vertical.name()) ? "h_normal" : "h_ortho");
  }

  /** Whether the features are points with a Z. */
  static boolean isIn(SimpleFeatureCollection features) {
    if (!Positions.mayBePoints(features.getSchema())) {
      return false;
    }
    try (SimpleFeatureIterator first = features.features()) {
      for (int i = 0; i < ASKED && first.hasNext(); i++) {
        if (!Double.isNaN(z(first.next().getDefaultGeometry()))) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public List<Header> headers() {
    return List.of();
  }

  @Override
  public String label() {
    String label =
        column == null ? LABEL + (unit == Unit.METRE ? "" : " in " + unit) : column.label();
    return depth ? label + " with its sign reversed" : label;
  }

  @Override
  public double number(Row row) {
    double z = column == null ? unit.convert(z(row.rawGeometry()), Unit.METRE) : column.number(row);
    return depth ? 0 - z : z;
  }

  private static double z(@Nullable Object cell) {
    return cell instanceof Geometry point && point.getNumPoints() == 1
        ? point.getCoordinate().getZ()
        : Double.NaN;
  }
}
