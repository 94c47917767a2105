package org.plumbline.io.xml;

import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.result.ResultHeights;
import org.plumbline.layer.text.Unit;

/** A layer as KML and GPX need it: on WGS 84, with names, and with metres above sea level. */
public final class EarthLayer {
  private static final List<String> NAMES =
      List.of("name", "id", "station", "station_id", "point", "point_id");
  private static final List<String> ABOVE_SEA = List.of("h_ortho", "h_normal", "height");

  private final SimpleFeatureCollection features;
  private final List<Field> fields;
  private final @Nullable Field name;
  private final @Nullable VerticalCrs z;
  private final @Nullable AttributeDescriptor height;

  /**
   * Refuses a layer that has no place on WGS 84.
   *
   * @param format its name, for messages
   */
  public EarthLayer(SimpleFeatureCollection layer, String format, Monitor monitor) {
    SimpleFeatureType schema = layer.getSchema();
    if (schema.getGeometryDescriptor() == null) {
      throw new BadInputException(
          "the layer %s has no geometry, so it cannot be %s; write a .csv or a .gpkg"
              .formatted(schema.getTypeName(), format));
    }
    CoordinateReferenceSystem wgs84 = DefaultGeographicCRS.WGS84;
    ResolvedCrs crs =
        ResolvedCrs.of(Objects.requireNonNullElse(schema.getCoordinateReferenceSystem(), wgs84));
    boolean asItIs = crs.horizontal() == wgs84;
    if (!asItIs && !Transform.isKnown(crs.horizontal(), wgs84)) {
      throw new BadInputException(
          "%s is always on WGS 84, and no way there is known from %s; write a .gpkg"
              .formatted(format, Crs.name(crs.horizontal())));
    }
    features = asItIs ? layer : Reprojection.of(layer, wgs84, false, monitor);
    fields = Field.typed(features.getSchema());
    name =
        NAMES.stream()
            .flatMap(word -> fields.stream().filter(field -> field.name().equalsIgnoreCase(word)))
            .findFirst()
            .orElse(null);
    VerticalCrs vertical = crs.vertical();
    z = vertical == null || vertical.ellipsoidal() ? null : vertical;
    // A carried column could be in any unit, or be the height of some other point.
    height =
        ABOVE_SEA.stream()
            .map(schema::getDescriptor)
            .filter(column -> column != null && ResultHeights.unit(column) != null)
            .findFirst()
            .orElse(null);
    if (vertical != null && z == null && height == null) {
      monitor.warn(format + " has heights above sea level, so the ellipsoidal Z is left out");
    }
  }

  public SimpleFeatureCollection features() {
    return features;
  }

  public List<Field> fields() {
    return fields;
  }

  /** Whether the format's own element for the name holds this column, under its own heading. */
  public boolean isName(Field field) {
    return field.equals(name) && field.name().equals("name");
  }

  public @Nullable String name(SimpleFeature feature) {
    Object value = name == null ? null : name.value(feature);
    return value == null ? null : Field.text(value);
  }

  /** Of a feature's point in metres above sea level; NaN if that is not known. */
  public double height(SimpleFeature feature, Coordinate point) {
    if (height != null && feature.getAttribute(height.getLocalName()) instanceof Double value) {
      return Objects.requireNonNull(ResultHeights.unit(height)).convert(value, Unit.METRE);
    }
    return height(point);
  }

  /** The same for any vertex. */
  public double height(Coordinate vertex) {
    return z == null ? Double.NaN : z.toMetres(vertex.getZ());
  }
}
