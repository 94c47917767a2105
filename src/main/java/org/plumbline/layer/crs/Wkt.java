package org.plumbline.layer.crs;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.projection.Projection;
import org.plumbline.layer.crs.projection.ProjectionMethod;
import org.plumbline.layer.crs.projection.ProjectionParameter;

/** Writes a CRS in GDAL's dialect of WKT 1, for a file, whose east axis comes first. */
public final class Wkt {
  /** GDAL knows Web Mercator by this, and older programs would take the ellipsoid's formulas. */
  private static final String WEB_MERCATOR =
      "PROJECTION[\"Mercator_1SP\"],PARAMETER[\"central_meridian\",0],"
          + "PARAMETER[\"scale_factor\",1],PARAMETER[\"false_easting\",0],"
          + "PARAMETER[\"false_northing\",0],UNIT[\"metre\",1],EXTENSION[\"PROJ4\",\"+proj=merc"
          + " +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m"
          + " +nadgrids=@null +wktext +no_defs\"]";

  private Wkt() {}

  /** The definition with the codes of its parts. */
  public static String of(CoordinateReferenceSystem crs) {
    ResolvedCrs resolved = ResolvedCrs.of(crs);
    String horizontal =
        resolved.horizontal() instanceof GridCrs grid
            ? projected(grid)
            : geographic((GeographicCRS) resolved.horizontal());
    VerticalCrs vertical = resolved.vertical();
    return vertical == null
        ? horizontal
        : element(
            "COMPD_CS", resolved.crs().getName().getCode(), null, horizontal, vertical(vertical));
  }

  private static String geographic(GeographicCRS crs) {
    GeodeticDatum datum = crs.getDatum();
    double degrees = Geographic.degrees(crs);
    return element(
        "GEOGCS",
        Crs.plainName(crs),
        Crs.code(crs),
        datum(datum),
        element(
            "PRIMEM",
            datum.getPrimeMeridian().getName().getCode(),
            null,
            number(Geographic.primeMeridian(datum))),
        degrees == 1
            ? "UNIT[\"degree\",0.0174532925199433]"
            : element(
                "UNIT", degrees == 0.9 ? "grad" : "unit", null, number(Math.toRadians(degrees))));
  }

  /** With a datum's code the reader chooses the shift that suits the place, so none is written. */
  private static String datum(GeodeticDatum datum) {
    if (Crs.isWgs84(datum)) {
      return "DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]]";
    }
    Ellipsoid ellipsoid = Crs.ellipsoid(datum);
    double inverse = ellipsoid.f() == 0 ? 0 : datum.getEllipsoid().getInverseFlattening();
    String parts =
        element(
            "SPHEROID",
            datum.getEllipsoid().getName().getCode(),
            null,
            number(ellipsoid.a()),
            number(inverse));
    BursaWolfParameters own = Geographic.ownShift(datum);
    if (own != null) {
      StringJoiner shift = new StringJoiner(",", ",TOWGS84[", "]");
      for (double value : new double[] {own.dx, own.dy, own.dz, own.ex, own.ey, own.ez, own.ppm}) {
        shift.add(number(value));
      }
      parts += shift;
    }
    String name = datum.getName().getCode().replaceFirst(" ensemble$", "");
    return element("DATUM", name, Crs.identifier(datum), parts);
  }

  private static String projected(GridCrs grid) {
    Integer code = Crs.code(grid);
    String definition =
        code != null && code == 3857 ? WEB_MERCATOR : projection(grid.projection(), grid.axes());
    return element(
        "PROJCS",
        Crs.plainName(grid),
        code == null || misleads(code, grid) ? null : code,
        geographic(grid.getBaseCRS()),
        definition);
  }

  /**
   * GDAL swaps the axes under a north-first code that EPSG has replaced, such as 3909. Without the
   * code it finds the grid by itself.
   */
  private static boolean misleads(int code, GridCrs grid) {
    return Crs.isNorthFirst(code)
        && Epsg.codes(ProjectedCRS.class, Crs.plainName(grid)::equals).stream()
            .anyMatch(namesake -> namesake > code);
  }

  private static String projection(Projection projection, GridAxes axes) {
    ProjectionMethod method = projection.method();
    StringJoiner parts = new StringJoiner(",").add(element("PROJECTION", method.wktName(), null));
    for (String name : method.wktParameters()) {
      ProjectionParameter parameter = WktGrid.parameter(name);
      if (parameter == ProjectionParameter.FALSE_LATITUDE
          && method != ProjectionMethod.LAMBERT_1SP_B) {
        parameter = ProjectionParameter.LATITUDE;
      }
      double unit = parameter.quantity() == ProjectionParameter.Quantity.LENGTH ? axes.metres() : 1;
      parts.add(element("PARAMETER", name, null, number(projection.get(parameter) / unit)));
    }
    parts.add(unit(axes.metres()));
    // Files count east first whatever the axes say, unless these point south or west.
    if (axes.west() || axes.south()) {
      String across = axis(axes.west() ? "West" : "East");
      String along = axis(axes.south() ? "South" : "North");
      parts.add(axes.northFirst() ? along + "," + across : across + "," + along);
    }
    return parts.toString();
  }

  private static String vertical(VerticalCrs vertical) {
    return element(
        "VERT_CS",
        vertical.name(),
        vertical.code(),
        vertical.ellipsoidal()
            ? "VERT_DATUM[\"Ellipsoid\",2002]"
            : element("VERT_DATUM", vertical.datumName(), null, "2005"),
        unit(vertical.metres()),
        vertical.depth() ? "AXIS[\"Depth\",DOWN]" : "AXIS[\"Height\",UP]");
  }

  private static String axis(String direction) {
    return element("AXIS", direction + "ing", null, direction.toUpperCase(Locale.ROOT));
  }

  private static String unit(double metres) {
    return element("UNIT", LengthUnits.name(metres), null, number(metres));
  }

  private static String element(
      String keyword, String name, @Nullable Integer code, String... parts) {
    StringJoiner all = new StringJoiner(",", keyword + "[", "]");
    all.add('"' + name.replace('"', '\'') + '"');
    for (String part : parts) {
      all.add(part);
    }
    return (code == null ? all : all.add("AUTHORITY[\"EPSG\",\"" + code + "\"]")).toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
