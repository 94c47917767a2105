package org.plumbline.io;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;

/** A CRS as the WKT 1 that GDAL reads. */
final class Wkt {
  static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
          + "AUTHORITY[\"EPSG\",\"4326\"]]";

  private Wkt() {}

  static String of(CoordinateReferenceSystem crs) {
    return crs == DefaultGeographicCRS.WGS84 ? WGS84 : ((Formattable) crs).toWKT(0, false);
  }
}
