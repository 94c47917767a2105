package org.plumbline.layer.crs;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;

/** Translates between GeoTools' WKT 1 and the dialects of GDAL and Esri, which files hold. */
public final class Wkt {
  private static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
          + "AUTHORITY[\"EPSG\",\"4326\"]]";

  private static final String POLAR = "\"Polar_Stereographic\"";
  private static final String POLAR_B = "\"Polar Stereographic (variant B)\"";

  private Wkt() {}

  /** The CRS with its east axis first, as files store it. */
  static CoordinateReferenceSystem parse(String text) throws FactoryException {
    // Esri appends the vertical CRS, where the standard would nest it.
    String wkt =
        without(
            text.replaceFirst("(?s),\\s*VERTCS\\[.*", "").replaceFirst("^[^A-Z]+", ""),
            "LINUNIT\\[");
    if (wkt.contains("\"Krovak\"") && wkt.contains("XY_Plane_Rotation")) {
      // Esri turns these axes by parameters, which GeoTools misreads.
      boolean turned = wkt.contains("\"XY_Plane_Rotation\",90");
      wkt = without(wkt, "PARAMETER\\[\"(X_Scale|Y_Scale|XY_Plane_Rotation)");
      wkt = turned ? wkt : wkt.replaceFirst("\\]\\s*$", ",AXIS[\"X\",SOUTH],AXIS[\"Y\",WEST]]");
    }
    if (wkt.contains(POLAR) && !wkt.matches("(?s).*latitude_of_origin\",\\s*-?90.*")) {
      wkt = without(wkt, "PARAMETER\\[\"scale_factor\",\\s*1(\\.0*)?(?=\\])");
      wkt = wkt.replace(POLAR, POLAR_B).replace("latitude_of_origin", "Standard_Parallel_1");
    }
    CoordinateReferenceSystem crs = CRS.parseWKT(wkt);
    return Crs.isNorthFirst(crs) ? CRS.parseWKT(without(wkt, "AXIS\\[")) : crs;
  }

  /** The definition as GDAL reads it. */
  public static String of(CoordinateReferenceSystem crs) {
    if (crs == DefaultGeographicCRS.WGS84) {
      return WGS84;
    }
    String wkt =
        ((Formattable) crs)
            .toWKT(0, false)
            .replace("\"Oblique_Mercator\"", "\"Hotine_Oblique_Mercator_Azimuth_Center\"");
    if (wkt.contains(POLAR_B)) {
      wkt = wkt.replace(POLAR_B, POLAR).replace("Standard_Parallel_1", "latitude_of_origin");
    }
    // Files count east first whatever the axes say, unless these point south or west.
    wkt = without(wkt, "AXIS\\[\"[^\"]*\", (?!SOUTH\\]|WEST\\])");
    // With a code the reader can choose the shift that suits the place, which this one may not.
    return Crs.code(crs) == null ? wkt : without(wkt, "TOWGS84\\[");
  }

  /** Drops each innermost element whose start matches the pattern. */
  private static String without(String wkt, String start) {
    return wkt.replaceAll(",\\s*" + start + "[^\\]]*\\]", "");
  }
}
