package org.plumbline.layer.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.quantity.Angle;
import org.geotools.api.metadata.Identifier;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Numbers;
import si.uom.NonSI;
import si.uom.SI;

/** Makes and inspects coordinate reference systems, without the EPSG database where it can. */
public final class Crs {
  private static final Pattern EPSG =
      Pattern.compile("(?i)(?:(?:.*[:/])?EPSG(?::[\\d.]*:|/[\\d.]+/|:| ))?(\\d{4,6})");
  private static final Set<String> WGS84_DATUMS =
      Set.of(
          "wgs84",
          "wgs1984",
          "dwgs1984",
          "worldgeodeticsystem1984",
          "worldgeodeticsystem1984ensemble");

  private Crs() {}

  /** The CRS of an EPSG code or of WKT 1, with the east axis first as files store it. */
  public static CoordinateReferenceSystem parse(String text) {
    String name = text.strip();
    Matcher epsg = EPSG.matcher(name);
    String code = epsg.matches() ? epsg.group(1) : null;
    if ("4326".equals(code) || name.matches("(?i)WGS ?84|.*CRS:?84")) {
      return DefaultGeographicCRS.WGS84;
    }
    try {
      if (code != null) {
        // GDAL swaps the axes of a grid that counts north and east, but not south and west.
        CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code, true);
        boolean west =
            crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST);
        return west ? CRS.decode("EPSG:" + code, false) : crs;
      } else if (name.contains("[")) {
        return Wkt.parse(name);
      }
    } catch (NoSuchAuthorityCodeException e) {
      throw new BadInputException("there is no CRS with the code EPSG:" + code, e);
    } catch (FactoryException | IllegalArgumentException e) {
      throw new BadInputException(
          "cannot use the CRS " + Numbers.quote(name) + ": " + e.getMessage(), e);
    }
    throw new BadInputException(
        Numbers.quote(name) + " is no CRS; give an EPSG code such as EPSG:2056, or WKT 1");
  }

  /** The EPSG code that the CRS carries, if any. The database is not searched. */
  public static @Nullable Integer code(CoordinateReferenceSystem crs) {
    return crs == DefaultGeographicCRS.WGS84 ? Integer.valueOf(4326) : identifier(crs);
  }

  /** The name for a message. */
  public static String name(CoordinateReferenceSystem crs) {
    Integer code = code(crs);
    String name = crs == DefaultGeographicCRS.WGS84 ? "WGS 84" : crs.getName().getCode();
    return code == null ? name : name + " (EPSG:" + code + ")";
  }

  /** The geographic or projected part of a CRS. */
  public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem part =
        crs instanceof GeographicCRS || crs instanceof ProjectedCRS
            ? crs
            : CRS.getHorizontalCRS(crs);
    if (part instanceof GeographicCRS geographic && part.getCoordinateSystem().getDimension() > 2) {
      part = CRS.getHorizontalCRS(geographic);
    }
    if (!(part instanceof GeographicCRS || part instanceof ProjectedCRS)) {
      throw new BadInputException(name(crs) + " is neither a geographic nor a projected CRS");
    }
    return part;
  }

  /** Longitude and latitude in degrees, in that order, on the datum of a horizontal CRS. */
  public static GeographicCRS lonLat(CoordinateReferenceSystem crs) {
    GeographicCRS base = crs instanceof ProjectedCRS p ? p.getBaseCRS() : (GeographicCRS) crs;
    if (isWgs84(base.getDatum())) {
      return DefaultGeographicCRS.WGS84;
    } else if (isLonLat(base)) {
      return base;
    }
    Map<String, Object> properties =
        new HashMap<>(Map.of(IdentifiedObject.NAME_KEY, base.getName()));
    if (inDegrees(base.getCoordinateSystem())) {
      properties.put(
          IdentifiedObject.IDENTIFIERS_KEY,
          base.getIdentifiers().toArray(new ReferenceIdentifier[0]));
    }
    return new DefaultGeographicCRS(properties, base.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /** Longitude and latitude on an ellipsoid that belongs to no known datum. */
  static GeographicCRS lonLat(Ellipsoid ellipsoid) {
    String name = "a=" + ellipsoid.a() + " b=" + ellipsoid.b();
    double inverse = ellipsoid.f() == 0 ? Double.POSITIVE_INFINITY : 1 / ellipsoid.f();
    var shape =
        ellipsoid.f() > 0
            ? DefaultEllipsoid.createFlattenedSphere(name, ellipsoid.a(), inverse, SI.METRE)
            : DefaultEllipsoid.createEllipsoid(name, ellipsoid.a(), ellipsoid.b(), SI.METRE);
    var datum =
        new DefaultGeodeticDatum("Unknown datum on " + name, shape, DefaultPrimeMeridian.GREENWICH);
    return new DefaultGeographicCRS("Ellipsoid " + name, datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  static Ellipsoid ellipsoid(GeodeticDatum datum) {
    var shape = datum.getEllipsoid();
    double a = shape.getAxisUnit().getConverterTo(SI.METRE).convert(shape.getSemiMajorAxis());
    double inverse = shape.getInverseFlattening();
    return new Ellipsoid(a, inverse == 0 ? 0 : 1 / inverse);
  }

  /** Whether two ellipsoids differ by no more than the rounding of their definitions. */
  static boolean alike(Ellipsoid one, Ellipsoid other) {
    return Math.abs(one.a() / other.a() - 1) < 1e-13 && Math.abs(one.f() - other.f()) < 1e-13;
  }

  /** Whether the axes are longitude and latitude in degrees, in that order. */
  public static boolean isLonLat(CoordinateReferenceSystem crs) {
    CoordinateSystem axes = crs.getCoordinateSystem();
    return crs instanceof GeographicCRS
        && axes.getAxis(0).getDirection().equals(AxisDirection.EAST)
        && axes.getAxis(1).getDirection().equals(AxisDirection.NORTH)
        && inDegrees(axes);
  }

  /** Whether the first ordinate is the northing or the latitude. */
  public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
    CoordinateSystem axes = crs.getCoordinateSystem();
    return axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
        && axes.getAxis(1).getDirection().equals(AxisDirection.EAST);
  }

  /** The same for EPSG's own order of the axes. */
  static boolean isNorthFirst(int code) {
    try {
      return isNorthFirst(CRS.decode("EPSG:" + code, false));
    } catch (FactoryException unknown) {
      return false;
    }
  }

  static @Nullable Integer identifier(IdentifiedObject object) {
    for (Identifier id : object.getIdentifiers()) {
      if (id.toString().startsWith("EPSG:") && id.getCode().matches("\\d{1,9}")) {
        return Integer.valueOf(id.getCode());
      }
    }
    return null;
  }

  private static boolean isWgs84(GeodeticDatum datum) {
    return WGS84_DATUMS.contains(Header.stem(datum.getName().getCode()).toLowerCase(Locale.ROOT))
        && datum.getPrimeMeridian().getGreenwichLongitude() == 0
        && alike(ellipsoid(datum), Ellipsoid.WGS84);
  }

  /** Whether the axes count in degrees. */
  public static boolean inDegrees(CoordinateSystem axes) {
    var unit = axes.getAxis(0).getUnit().asType(Angle.class);
    return Math.abs(unit.getConverterTo(NonSI.DEGREE_ANGLE).convert(1.0) - 1) < 1e-12;
  }
}
