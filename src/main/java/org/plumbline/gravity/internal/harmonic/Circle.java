package org.plumbline.gravity.internal.harmonic;

import org.plumbline.geodesic.Ellipsoid;

/**
 * A circle of constant geodetic latitude and height, in the terms of the series. Latitudes beyond
 * ±90° go on over the pole, axes and all, so that the field stays smooth in latitude there.
 *
 * @param r the distance from the centre
 * @param sin of the geocentric latitude
 * @param cos of the geocentric latitude; negative beyond a pole
 * @param sinTilt of the geodetic minus the geocentric latitude
 * @param cosTilt of the same
 */
record Circle(double r, double sin, double cos, double sinTilt, double cosTilt) {
  static Circle of(Ellipsoid ellipsoid, double lat, double height) {
    double sin = Math.sin(Math.toRadians(lat));
    double cos = Math.cos(Math.toRadians(lat));
    double nu = ellipsoid.primeVerticalRadius(lat);
    double p = (nu + height) * cos;
    double z = (nu * (1 - ellipsoid.e2()) + height) * sin;
    double r = Math.sqrt(p * p + z * z);
    return new Circle(r, z / r, p / r, (sin * p - cos * z) / r, (cos * p + sin * z) / r);
  }
}
