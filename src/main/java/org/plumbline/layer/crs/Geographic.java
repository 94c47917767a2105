package org.plumbline.layer.crs;

import javax.measure.Unit;
import javax.measure.quantity.Angle;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Ellipsoid;
import si.uom.NonSI;
import si.uom.SI;

/** Builds geographic CRSs of two dimensions, and reads their parts. */
final class Geographic {
  private Geographic() {}

  /** Longitude and latitude in degrees, without a code. */
  static GeographicCRS of(String name, GeodeticDatum datum) {
    return new DefaultGeographicCRS(
        Epsg.label(name, null, null), datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /**
   * The CRS with other axes. It keeps its code unless the unit changes.
   *
   * @param degrees in the unit of the new axes
   */
  static GeographicCRS on(GeographicCRS crs, boolean latitudeFirst, double degrees) {
    boolean sameUnit = degrees(crs) == degrees;
    if (sameUnit
        && crs.getCoordinateSystem().getDimension() == 2
        && Crs.isNorthFirst(crs) == latitudeFirst) {
      return crs;
    }
    Unit<Angle> unit = degrees == 1 ? NonSI.DEGREE_ANGLE : NonSI.DEGREE_ANGLE.multiply(degrees);
    var lon = new DefaultCoordinateSystemAxis("Geodetic longitude", AxisDirection.EAST, unit);
    var lat = new DefaultCoordinateSystemAxis("Geodetic latitude", AxisDirection.NORTH, unit);
    String name = crs == DefaultGeographicCRS.WGS84 ? "WGS 84" : crs.getName().getCode();
    return new DefaultGeographicCRS(
        Epsg.label(name, sameUnit ? Crs.code(crs) : null, crs.getDomainOfValidity()),
        crs.getDatum(),
        new DefaultEllipsoidalCS(
            "Geodetic 2D", latitudeFirst ? lat : lon, latitudeFirst ? lon : lat));
  }

  /** In the unit of the axes. */
  static double degrees(GeographicCRS crs) {
    var unit = crs.getCoordinateSystem().getAxis(0).getUnit().asType(Angle.class);
    return WktCrs.degrees(unit.getConverterTo(SI.RADIAN).convert(1.0));
  }

  /** Degrees east of Greenwich. */
  static double primeMeridian(GeodeticDatum datum) {
    var meridian = datum.getPrimeMeridian();
    return meridian
        .getAngularUnit()
        .getConverterTo(NonSI.DEGREE_ANGLE)
        .convert(meridian.getGreenwichLongitude());
  }

  static DefaultEllipsoid figure(String label, Ellipsoid ellipsoid) {
    String name = label.isBlank() ? "unnamed" : label;
    return ellipsoid.f() > 0
        ? DefaultEllipsoid.createFlattenedSphere(name, ellipsoid.a(), 1 / ellipsoid.f(), SI.METRE)
        : DefaultEllipsoid.createEllipsoid(name, ellipsoid.a(), ellipsoid.b(), SI.METRE);
  }

  static boolean isShifted(GeodeticDatum datum) {
    BursaWolfParameters own = ownShift(datum);
    return own != null && !own.isIdentity();
  }

  /** The shift to WGS 84 that a datum states for itself, if EPSG does not know that datum. */
  static @Nullable BursaWolfParameters ownShift(GeodeticDatum datum) {
    return Crs.identifier(datum) == null && datum instanceof DefaultGeodeticDatum own
        ? own.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
        : null;
  }
}
