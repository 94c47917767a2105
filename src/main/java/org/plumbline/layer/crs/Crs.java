package org.plumbline.layer.crs;

import java.util.Locale;
import java.util.Set;
import javax.measure.quantity.Angle;
import org.geotools.api.metadata.Identifier;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.text.Header;
import si.uom.NonSI;
import si.uom.SI;

/** Makes and inspects coordinate reference systems, without the EPSG database where it can. */
public final class Crs {
  /** GeoTools files Esri's codes under EPSG too, but no other program would know them there. */
  private static final int LAST_CODE = 32767;

  private static final Set<String> WGS84_DATUMS =
      Set.of(
          "wgs84",
          "wgs1984",
          "dwgs1984",
          "worldgeodeticsystem1984",
          "worldgeodeticsystem1984ensemble");

  private Crs() {}

  /** The CRS of any text that {@link ResolvedCrs#parse} reads, with its east axis first. */
  public static CoordinateReferenceSystem parse(String text) {
    return ResolvedCrs.parse(text).crs();
  }

  /** The EPSG code that the CRS carries, if any. The database is not searched. */
  public static @Nullable Integer code(CoordinateReferenceSystem crs) {
    return crs == DefaultGeographicCRS.WGS84 ? Integer.valueOf(4326) : identifier(crs);
  }

  /** The name for a message. */
  public static String name(CoordinateReferenceSystem crs) {
    if (crs instanceof CompoundCRS && identifier(crs) == null) {
      return new ResolvedCrs(horizontal(crs), ResolvedCrs.verticalPart(crs)).toString();
    }
    Integer code = code(crs);
    return code == null ? plainName(crs) : plainName(crs) + " (EPSG:" + code + ")";
  }

  static String plainName(CoordinateReferenceSystem crs) {
    return crs == DefaultGeographicCRS.WGS84 ? "WGS 84" : crs.getName().getCode();
  }

  /** The geographic or projected part of a CRS, whatever its projection. */
  public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) {
    if (crs instanceof GeographicCRS geographic) {
      return Identification.geographic(geographic);
    } else if (crs instanceof ProjectedCRS) {
      return crs;
    } else if (crs instanceof CompoundCRS compound) {
      for (CoordinateReferenceSystem part : compound.getCoordinateReferenceSystems()) {
        if (part.getCoordinateSystem().getDimension() > 1) {
          return horizontal(part);
        }
      }
    }
    throw new BadInputException(
        plainName(crs)
            + (crs instanceof VerticalCRS
                ? " has heights only; join it to a horizontal CRS, as in EPSG:25832+7837"
                : " is neither a geographic nor a projected CRS"));
  }

  /** A resolved horizontal CRS with its axes in the order that files have. */
  static CoordinateReferenceSystem asInFiles(CoordinateReferenceSystem crs) {
    if (crs instanceof GridCrs grid) {
      return grid.with(grid.axes().asInFiles());
    }
    GeographicCRS geographic = (GeographicCRS) crs;
    double degrees = Geographic.degrees(geographic);
    return Geographic.on(degrees == 1 ? lonLat(geographic) : geographic, false, degrees);
  }

  /** Longitude and latitude in degrees, in that order, on the datum of a horizontal CRS. */
  public static GeographicCRS lonLat(CoordinateReferenceSystem crs) {
    GeographicCRS base = crs instanceof ProjectedCRS p ? p.getBaseCRS() : (GeographicCRS) crs;
    return isWgs84(base.getDatum()) ? DefaultGeographicCRS.WGS84 : Geographic.on(base, false, 1);
  }

  /** Longitude and latitude on an ellipsoid that belongs to no known datum. */
  static GeographicCRS lonLat(Ellipsoid ellipsoid) {
    String name = "a=" + ellipsoid.a() + " b=" + ellipsoid.b();
    var shape = Geographic.figure(name, ellipsoid);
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
    return Epsg.find(code) instanceof ProjectedCRS crs && isNorthFirst(crs);
  }

  static @Nullable Integer identifier(IdentifiedObject object) {
    for (Identifier id : object.getIdentifiers()) {
      if (id.toString().startsWith("EPSG:") && id.getCode().matches("\\d{1,9}")) {
        int code = Integer.parseInt(id.getCode());
        return code <= LAST_CODE ? code : null;
      }
    }
    return null;
  }

  static boolean isWgs84(GeodeticDatum datum) {
    return WGS84_DATUMS.contains(Header.stem(datum.getName().getCode()).toLowerCase(Locale.ROOT))
        && datum.getPrimeMeridian().getGreenwichLongitude() == 0
        && alike(ellipsoid(datum), Ellipsoid.WGS84)
        && !Geographic.isShifted(datum);
  }

  /** Whether the axes count in degrees. */
  public static boolean inDegrees(CoordinateSystem axes) {
    var unit = axes.getAxis(0).getUnit().asType(Angle.class);
    return Math.abs(unit.getConverterTo(NonSI.DEGREE_ANGLE).convert(1.0) - 1) < 1e-12;
  }
}
