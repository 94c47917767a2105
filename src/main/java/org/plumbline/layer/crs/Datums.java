package org.plumbline.layer.crs;

import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/** Tells whether coordinates on two datums can be mixed. */
final class Datums {
  /** A millimetre: GRS 80 and WGS 84 differ by a tenth of it. */
  private static final double METRES = 1e-3;

  /** Two centimetres: GeoTools' way back from geocentric coordinates is good to one. */
  private static final double DEGREES = 2e-7;

  /** Five metres: NAD83 is two from the geocentre, and the nearest classical datum over twenty. */
  private static final double NEAR_DEGREES = 4.5e-5;

  private Datums() {}

  /** Whether the two are one datum by code, or by name and ellipsoid. */
  static boolean identical(GeographicCRS one, GeographicCRS other) {
    GeodeticDatum first = one.getDatum();
    GeodeticDatum second = other.getDatum();
    Integer code = Crs.identifier(first);
    Integer otherCode = Crs.identifier(second);
    if (code != null && otherCode != null) {
      return code.equals(otherCode);
    }
    return CRS.equalsIgnoreMetadata(first, second)
        && Objects.equals(Geographic.ownShift(first), Geographic.ownShift(second));
  }

  /** Whether EPSG knows the datum of a horizontal CRS. */
  static boolean isIdentified(CoordinateReferenceSystem crs) {
    GeographicCRS lonLat = Crs.lonLat(crs);
    return Crs.code(lonLat) != null || Crs.identifier(lonLat.getDatum()) != null;
  }

  /** Whether the datum has the ellipsoid of WGS 84, and lies within a few metres of it. */
  static boolean isGeocentric(GeographicCRS crs) {
    return hasGlobalEllipsoid(crs) && liesWithin(crs, DefaultGeographicCRS.WGS84, NEAR_DEGREES);
  }

  /**
   * The same for a datum that needs no shift to show it. One from satellites has ellipsoidal
   * heights, and so a CRS of three dimensions; EPSG gives a shift for those few that are not
   * geocentric, but for the intermediate frames of Israel.
   */
  static boolean isGeocentricByDefinition(GeographicCRS crs) {
    return crs == DefaultGeographicCRS.WGS84
        || (hasGlobalEllipsoid(crs)
            && !Crs.plainName(crs).contains("Intermediate")
            && Identification.whole(crs, VerticalCrs.ellipsoidal(1)) != null
            && !DatumShift.isPublished(crs));
  }

  /** Whether the two are identical or their shift is nil. Both count longitude first. */
  static boolean same(GeographicCRS one, GeographicCRS other) {
    return identical(one, other)
        || (alike(Crs.ellipsoid(one.getDatum()), Crs.ellipsoid(other.getDatum()))
            && liesWithin(one, other, DEGREES));
  }

  static boolean hasGlobalEllipsoid(GeographicCRS crs) {
    return alike(Crs.ellipsoid(crs.getDatum()), Ellipsoid.WGS84)
        && Geographic.primeMeridian(crs.getDatum()) == 0;
  }

  private static boolean alike(Ellipsoid one, Ellipsoid other) {
    return Math.abs(one.a() - other.a()) <= METRES && Math.abs(one.b() - other.b()) <= METRES;
  }

  /** Only a small shift leaves three such distant points near their places. */
  private static boolean liesWithin(GeographicCRS one, GeographicCRS other, double degrees) {
    try {
      Transform shift = Transform.between(one, other);
      for (double lon : new double[] {-100, 10, 130}) {
        if (shift.apply(lon, lon / 3).distance(new Coordinate(lon, lon / 3)) > degrees) {
          return false;
        }
      }
      return true;
    } catch (BadInputException unknown) {
      return false;
    }
  }
}
