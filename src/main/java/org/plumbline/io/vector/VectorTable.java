package org.plumbline.io.vector;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.io.support.ColumnNames;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.feature.Geometries;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;

/** One pass over a layer in a GIS format, as features under the user's options. */
public final class VectorTable implements StreamedFeatures.Cursor {
  private final VectorFile file;
  private final SimpleFeatureType type;
  private final VectorFile.Pass pass;

  private VectorTable(VectorFile file, SimpleFeatureType type) {
    this.file = file;
    this.type = type;
    try {
      this.pass = file.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static SimpleFeatureCollection read(
      VectorFile file, String name, ReadOptions options, Monitor monitor) throws IOException {
    List<Field> fields = file.fields();
    GeometryKind kind = file.kind();
    CoordinateReferenceSystem crs;
    try {
      ReadLimits.COLUMNS.check(fields.size());
      crs = options.crs() == null ? file.crs() : options.crs();
    } catch (BadInputException e) {
      throw e.at(name);
    }
    List<String> names =
        ColumnNames.of(fields.stream().map(Field::name).toList(), 0, options.columns(), name);
    Schema schema = new Schema();
    for (Field field : fields) {
      schema.add(names.get(field.index()), field.type(), null);
    }
    if (keepsZ(file)) {
      schema.add(Schema.unused("z", names), Double.class, null);
    } else if (file.hasZ()) {
      monitor.warn(name + ": the vertices' heights (Z) are not used, and are not in the output");
    }
    if (kind != null) {
      schema.geometry(kind.type(), crs);
      if (crs == null) {
        Message.of("%s does not state its CRS; {crs} names it", name).warn(monitor);
      } else {
        monitor.note(name + " is read in " + Crs.name(crs));
      }
    }
    var type = schema.build("layer", new TableOrigin(name, "feature", options.notation(), crs));
    return StreamedFeatures.of(type, () -> new VectorTable(file, type));
  }

  @Override
  public @Nullable SimpleFeature next() {
    try {
      VectorFile.Item item = pass.next();
      return item == null ? null : Schema.feature(type, pass.id(), values(item));
    } catch (BadInputException e) {
      throw e.at(place());
    } catch (EOFException | BufferUnderflowException e) {
      throw new BadInputException(place() + ": the file is cut short or damaged", e);
    } catch (IllegalArgumentException e) {
      // This is how JTS refuses an open ring, or a line of one point.
      throw new BadInputException(place() + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      pass.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Results are flat, so a point's height goes on as a column. */
  private static boolean keepsZ(VectorFile file) {
    return file.hasZ() && file.kind() == GeometryKind.POINT;
  }

  private @Nullable Object[] values(VectorFile.Item item) {
    @Nullable Object[] values = item.values().toArray(new Object[type.getAttributeCount()]);
    Geometry geometry = item.geometry();
    GeometryKind kind = file.kind();
    if (geometry == null || geometry.isEmpty() || kind == null) {
      return values;
    }
    values[values.length - 1] =
        kind.type().isInstance(geometry) ? geometry : Geometries.multiple(geometry);
    if (keepsZ(file)) {
      values[values.length - 2] = geometry.getCoordinate().getZ();
    }
    return values;
  }

  private String place() {
    return TableOrigin.of(type).place(pass.id());
  }
}
