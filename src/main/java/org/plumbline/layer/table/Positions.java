package org.plumbline.layer.table;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Quantity;

/** Finds a latitude and a longitude in a point geometry, or in an easting and a northing. */
final class Positions {
  private Positions() {}

  /** Whether the schema's geometry may be a point. GeoServer's readers often declare no type. */
  static boolean mayBePoints(SimpleFeatureType schema) {
    GeometryDescriptor geometry = schema.getGeometryDescriptor();
    return geometry != null
        && (geometry.getType().getBinding() == Geometry.class
            || Puntal.class.isAssignableFrom(geometry.getType().getBinding()));
  }

  /**
   * The geometry wins over columns, because it is what the CRS describes: reprojecting a layer
   * leaves its columns as they were.
   */
  static void fromGeometry(Map<Column, ColumnSource> sources) {
    sources.put(Column.LAT, new FromGeometry(Coordinate.Y, sources.get(Column.LAT)));
    sources.put(Column.LON, new FromGeometry(Coordinate.X, sources.get(Column.LON)));
  }

  /** Adds sources for the pair if the headers hold an easting and a northing, or x and y. */
  static void fromPlane(
      Column lat,
      Column lon,
      HeaderMatcher headers,
      WorkingCrs frame,
      Map<Column, ColumnSource> sources) {
    String suffix = lat.name().substring("lat".length());
    if (!frame.isProjected()) {
      if (headers.has("easting" + suffix) && headers.has("northing" + suffix)) {
        throw new BadInputException(
            Message.of("eastings and northings need their projected CRS, such as {crs} EPSG:2056"));
      }
      Column x = Column.of("x" + suffix, Quantity.LONGITUDE);
      Column y = Column.of("y" + suffix, Quantity.LATITUDE);
      if (headers.has(x.name()) && headers.has(y.name())) {
        Map<Column, ColumnSource> found = headers.take(List.of(x, y));
        found.forEach((column, source) -> sources.put(column.equals(x) ? lon : lat, source));
      }
      return;
    }
    for (String[] pair :
        List.of(
            new String[] {"easting", "northing"},
            new String[] {"east", "north"},
            initials(headers, suffix),
            new String[] {"x", "y"})) {
      Column x = Column.of(pair[0] + suffix, Quantity.NUMBER);
      Column y = Column.of(pair[1] + suffix, Quantity.NUMBER);
      if (headers.has(x.name()) && headers.has(y.name())) {
        Map<Column, ColumnSource> found = headers.take(List.of(x, y));
        if (found.get(x) instanceof CellSource east && found.get(y) instanceof CellSource north) {
          frame.requireUnit(east.header());
          frame.requireUnit(north.header());
          sources.put(lat, new FromPlane(Coordinate.Y, east, north, frame));
          sources.put(lon, new FromPlane(Coordinate.X, east, north, frame));
          if (pair[0].equals("x") && !headers.has(lat.name()) && frame.officiallyNorthFirst()) {
            headers.warn(
                "%s is taken as the easting, though this CRS is defined with the northing first; if it is the northing, call the columns northing and easting"
                    .formatted(east.label()));
          }
          return;
        }
      }
    }
  }

  /** Beside an E that gives no position, an N is still a northing and not a geoid height. */
  static void setNorthingAside(HeaderMatcher headers, WorkingCrs frame) {
    String[] pair = initials(headers, "");
    if (headers.hasExactly(pair[0]) && (frame.isProjected() || pair[0].equals("E"))) {
      headers.reserve(pair[1]);
    }
  }

  /**
   * E and N in the case of the easting, since the other n would be a geoid height. A result that
   * has its own n has renamed the northing.
   */
  private static String[] initials(HeaderMatcher headers, String suffix) {
    boolean capitals = headers.hasExactly("E" + suffix);
    String north = capitals ? "N" : "n";
    return new String[] {
      capitals ? "E" : "e",
      suffix.isEmpty() && headers.hasExactly(north + "in") ? north + "in" : north
    };
  }

  private record FromGeometry(int ordinate, @Nullable ColumnSource column) implements ColumnSource {
    /** About a metre: more than rounding explains, and less than most datums differ. */
    private static final double APART_DEGREES = 1e-5;

    @Override
    public List<Header> headers() {
      return column == null ? List.of() : column.headers();
    }

    @Override
    public List<Header> fractional() {
      return List.of();
    }

    @Override
    public String label() {
      return "the geometry";
    }

    @Override
    public double number(Row row) {
      Geometry geometry = row.geometry();
      if (geometry == null) {
        return column == null ? Double.NaN : column.number(row);
      }
      if (!(geometry instanceof Puntal) || geometry.getNumPoints() != 1) {
        throw new BadInputException("a " + geometry.getGeometryType() + " is not a single point");
      }
      double value = geometry.getCoordinate().getOrdinate(ordinate);
      if (column != null && disagrees(column, row, value)) {
        row.warn(
            "the geometry was used, but the columns of latitude and longitude disagree with it;"
                + " if the layer was reprojected, its other columns still belong to the old datum");
      }
      return value;
    }

    private static boolean disagrees(ColumnSource column, Row row, double value) {
      try {
        return Math.abs(Math.IEEEremainder(column.number(row) - value, 360)) > APART_DEGREES;
      } catch (BadInputException unreadable) {
        return true;
      }
    }
  }

  private record FromPlane(int ordinate, CellSource east, CellSource north, WorkingCrs frame)
      implements ColumnSource {
    @Override
    public List<Header> headers() {
      return List.of();
    }

    @Override
    public List<Header> fractional() {
      return List.of(east.header(), north.header());
    }

    @Override
    public String label() {
      return east.label() + " (east) and " + north.label() + " (north)";
    }

    @Override
    public double number(Row row) {
      double x = east.number(row);
      double y = north.number(row);
      if (Double.isNaN(x) != Double.isNaN(y)) {
        throw new BadInputException("one of the two is empty");
      }
      return Double.isNaN(x) ? x : frame.unproject(x, y, row::warn).getOrdinate(ordinate);
    }
  }
}
