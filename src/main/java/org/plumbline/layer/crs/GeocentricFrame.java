package org.plumbline.layer.crs;

import org.geotools.api.referencing.crs.GeographicCRS;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The families of geocentric datums. Within one, ellipsoidal heights agree to centimetres. Each has
 * the translation in metres and the scale from the ITRF to it; a rotation changes no height.
 */
enum GeocentricFrame {
  /** WGS 84, the ITRFs, and what is fixed to a plate at some epoch: ETRS89, SIRGAS, CGCS2000. */
  ITRF(0, 0, 0, 0, "centimetres"),
  /** The reverse of EPSG:8048, from GDA94 to GDA2020. */
  GDA94(-0.06155, 0.01087, 0.04019, 9.994e-9, "about 0.1 m"),
  /** JGD2011 took in the earthquake of that year, which no formula describes. */
  JGD2000(Double.NaN, 0, 0, 0, "up to 1 m in north-east Honshu, which sank in 2011"),
  /** EPSG:8970, from ITRF2014 at 2010. The Pacific and Mariana frames are within 0.15 m of it. */
  NAD83(1.0053, -1.9092, -0.5416, 0.37e-9, "up to 2 m");

  private final double x;
  private final double y;
  private final double z;
  private final double scale;
  private final String range;

  GeocentricFrame(double x, double y, double z, double scale, String range) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.scale = scale;
    this.range = range;
  }

  /** The family of a datum that is known to be geocentric. */
  static GeocentricFrame of(GeographicCRS crs) {
    String datum = CrsNames.key(crs.getDatum().getName().getCode());
    if (datum.matches("nad(of)?83.*")) {
      return NAD83;
    } else if (datum.matches("geocentricofaustralia94|gda94")) {
      return GDA94;
    }
    return datum.matches("japanesegeodetic2000|jgd2000") ? JGD2000 : ITRF;
  }

  /** By how many metres an ellipsoidal height exceeds the ITRF's; NaN if that is not known. */
  double height(double lat, double lon) {
    double phi = Math.toRadians(lat);
    double lambda = Math.toRadians(lon);
    return Math.cos(phi) * (x * Math.cos(lambda) + y * Math.sin(lambda))
        + z * Math.sin(phi)
        + scale * Ellipsoid.GRS80.a();
  }

  /** The same in words, for anywhere that the frame is used. */
  String range() {
    return range;
  }
}
