package org.plumbline.layer.crs;

import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/** Tells whether coordinates on two datums can be mixed. */
final class Datums {
  /** A millimetre: GRS 80 and WGS 84 differ by a tenth of it. */
  private static final double METRES = 1e-3;

  /** Two centimetres: GeoTools' way back from geocentric coordinates is good to one. */
  private static final double DEGREES = 2e-7;

  private Datums() {}

  /** Whether the two are one datum by code, or by name and ellipsoid. */
  static boolean identical(GeographicCRS one, GeographicCRS other) {
    GeodeticDatum first = one.getDatum();
    GeodeticDatum second = other.getDatum();
    Integer code = Crs.identifier(first);
    return (code != null && code.equals(Crs.identifier(second)))
        || CRS.equalsIgnoreMetadata(first, second);
  }

  /** Whether the two are identical or their shift is nil. Both count longitude first. */
  static boolean same(GeographicCRS one, GeographicCRS other) {
    Ellipsoid a = Crs.ellipsoid(one.getDatum());
    Ellipsoid b = Crs.ellipsoid(other.getDatum());
    if (Math.abs(a.a() - b.a()) > METRES || Math.abs(a.b() - b.b()) > METRES) {
      return false;
    }
    try {
      // No shift but the nil one leaves three such distant points in place.
      Transform shift = Transform.between(one, other);
      for (double lon : new double[] {-100, 10, 130}) {
        if (shift.apply(lon, lon / 3).distance(new Coordinate(lon, lon / 3)) > DEGREES) {
          return false;
        }
      }
      return true;
    } catch (BadInputException unknown) {
      return false;
    }
  }
}
