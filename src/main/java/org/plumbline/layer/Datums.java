package org.plumbline.layer;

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

  private static final double DEGREES = 1e-8;

  private Datums() {}

  /** Both arguments have longitude first, in degrees. */
  static boolean same(GeographicCRS one, GeographicCRS other) {
    GeodeticDatum first = one.getDatum();
    GeodeticDatum second = other.getDatum();
    Ellipsoid a = Crs.ellipsoid(first);
    Ellipsoid b = Crs.ellipsoid(second);
    if (Math.abs(a.a() - b.a()) > METRES || Math.abs(a.b() - b.b()) > METRES) {
      return false;
    }
    Integer code = Crs.identifier(first);
    if ((code != null && code.equals(Crs.identifier(second)))
        || CRS.equalsIgnoreMetadata(first, second)) {
      return true;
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
