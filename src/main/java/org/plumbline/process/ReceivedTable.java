package org.plumbline.process;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.table.WholeNumbers;
import org.plumbline.operation.Arguments;

/**
 * A table as a server's reader made it, with what the request says about it.
 *
 * <p>GeoServer's CSV reader replaces lat and lon by a point that it labels WGS 84, whatever the
 * data are. They are made columns again here, so that a CSV means what it does on the command line:
 * it states no CRS, and no axis order can swap it.
 */
final class ReceivedTable extends BaseSimpleFeatureCollection {
  /** What the readers call an upload: a temporary file, or just "feature". */
  private static final Pattern NAMELESS =
      Pattern.compile("features?|tmp-?\\d+|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final AffineTransformation SWAP = new AffineTransformation(0, 1, 0, 1, 0, 0);

  private final SimpleFeatureCollection source;

  /** The place of the CSV reader's point, or −1. */
  private final int point;

  /** Whether x and y must change places to be in the order of the CRS that the request names. */
  private final boolean swapped;

  /** What stands before the row's number in the CSV reader's identifiers. */
  private final String csvPrefix;

  /** Wraps the value of an input. A second table is called by its input in messages. */
  ReceivedTable(SimpleFeatureCollection source, TableParameters table, Arguments arguments) {
    super(columns(source.getSchema()));
    this.source = source;
    CoordinateReferenceSystem crs = table.statedCrs(arguments);
    SimpleFeatureType given = source.getSchema();
    point = hasCsvPoint(given) ? given.indexOf(given.getGeometryDescriptor().getName()) : -1;
    swapped =
        point < 0 && crs != null && hasDefaultLabel(given) && Crs.isNorthFirst(Crs.horizontal(crs));
    csvPrefix = given.getTypeName() + "-fid";
    TableOrigin own = TableOrigin.of(given);
    String input = table.table().name();
    String name = table.isMain() && !NAMELESS.matcher(own.name()).matches() ? own.name() : input;
    CoordinateReferenceSystem stated = point < 0 ? own.crs() : null;
    TableOrigin origin =
        new TableOrigin(
            name,
            own.rowWord(),
            table.notation(arguments, own.notation()),
            crs == null ? stated : crs);
    schema
        .getUserData()
        .put(TableOrigin.class, table.isMain() ? origin : origin.asSecondTable(input));
    // Our readers and the CSV reader look at every row before they choose a type.
    if (!given.getUserData().containsKey(TableOrigin.class) && !isCsv()) {
      WholeNumbers.suspect(schema);
    }
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public SimpleFeatureIterator features() {
    SimpleFeatureIterator features = source.features();
    return new SimpleFeatureIterator() {
      @Override
      public boolean hasNext() {
        return features.hasNext();
      }

      @Override
      public SimpleFeature next() {
        return row(features.next());
      }

      @Override
      public void close() {
        features.close();
      }
    };
  }

  private SimpleFeature row(SimpleFeature feature) {
    List<@Nullable Object> cells = new ArrayList<>(feature.getAttributes());
    if (point >= 0) {
      Point place = cells.get(point) instanceof Point p && !p.isEmpty() ? p : null;
      cells.set(point, place == null ? null : place.getY());
      cells.add(point + 1, place == null ? null : place.getX());
    }
    if (swapped) {
      cells.replaceAll(cell -> cell instanceof Geometry geometry ? SWAP.transform(geometry) : cell);
    }
    String id = feature.getID();
    return new SimpleFeatureImpl(
        cells.toArray(),
        schema,
        new FeatureIdImpl(id.startsWith(csvPrefix) ? id.substring(csvPrefix.length()) : id),
        false);
  }

  private boolean isCsv() {
    if (point >= 0) {
      return true;
    }
    SimpleFeature first = DataUtilities.first(source);
    return first != null && first.getID().startsWith(csvPrefix);
  }

  /** Whether a reader labelled the geometry WGS 84 for want of a CRS. Its x is then east. */
  private static boolean hasDefaultLabel(SimpleFeatureType type) {
    return type.getCoordinateReferenceSystem() == DefaultGeographicCRS.WGS84;
  }

  private static boolean hasCsvPoint(SimpleFeatureType type) {
    GeometryDescriptor geometry = type.getGeometryDescriptor();
    return geometry != null
        && hasDefaultLabel(type)
        && geometry.getLocalName().equals("location")
        && geometry.getType().getBinding() == Point.class
        && type.indexOf("lat") < 0
        && type.indexOf("lon") < 0;
  }

  private static SimpleFeatureType columns(SimpleFeatureType type) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.getName());
    GeometryDescriptor geometry = type.getGeometryDescriptor();
    boolean csv = hasCsvPoint(type);
    for (var attribute : type.getAttributeDescriptors()) {
      if (csv && attribute.equals(geometry)) {
        builder.add("lat", Double.class);
        builder.add("lon", Double.class);
      } else {
        builder.add(attribute);
      }
    }
    if (geometry != null && !csv) {
      builder.setDefaultGeometry(geometry.getLocalName());
    }
    return builder.buildFeatureType();
  }
}
