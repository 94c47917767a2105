package org.plumbline.layer.table;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Unit;

/** A height that is the Z of a point. */
public record ThirdCoordinate(Unit unit) implements ColumnSource {
  static final String LABEL = "the geometry's Z";

  /** A schema does not say whether there is a Z, so this many features are asked. */
  private static final int ASKED = 100;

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
    return LABEL + (unit == Unit.METRE ? "" : " in " + unit);
  }

  @Override
  public double number(Row row) {
    return unit.convert(z(row.rawGeometry()), Unit.METRE);
  }

  private static double z(@Nullable Object cell) {
    return cell instanceof Geometry point && point.getNumPoints() == 1
        ? point.getCoordinate().getZ()
        : Double.NaN;
  }
}
