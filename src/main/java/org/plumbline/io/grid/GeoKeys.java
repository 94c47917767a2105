package org.plumbline.io.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.plumbline.layer.crs.Crs;
import si.uom.NonSI;
import si.uom.SI;

/** The GeoTIFF 1.1 keys of a grid of nodes in degrees (OGC 19-008r4). */
final class GeoKeys {
  static final int MODEL_TYPE = 1024;
  static final int RASTER_TYPE = 1025;
  static final int GEODETIC_CRS = 2048;
  static final int PROJECTED_CRS = 3072;
  static final int LINEAR_UNIT = 3076;
  static final int VERTICAL_CRS = 4096;
  static final int VERTICAL_UNIT = 4099;
  static final int GEOGRAPHIC = 2;
  static final int PIXEL_IS_POINT = 2;
  static final int USER_DEFINED = 32767;
  static final int DIRECTORY_TAG = 34735;
  static final int DOUBLES_TAG = 34736;
  static final int TEXT_TAG = 34737;

  private static final int CITATION = 2049;
  static final int DATUM = 2050;
  static final int ANGULAR_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  static final int SEMI_MAJOR_AXIS = 2057;
  static final int SEMI_MINOR_AXIS = 2058;
  static final int PRIME_MERIDIAN_LONGITUDE = 2061;
  static final int DEGREE = 9102;

  /** PROJ's profile names the 3D CRS of a geoid's ellipsoidal heights beside the 2D one. */
  private static final Map<Integer, Integer> WITH_HEIGHT =
      Map.of(4326, 4979, 4258, 4937, 6318, 6319, 4617, 4955, 4674, 4989, 7844, 7843, 4167, 4959);

  private final List<Integer> directory = new ArrayList<>(List.of(1, 1, 1, 0));
  private final List<Double> doubles = new ArrayList<>();
  private String text = "";

  /** The keys are added in rising order, as the format demands. */
  GeoKeys(GeographicCRS crs, boolean geoid) {
    add(MODEL_TYPE, GEOGRAPHIC);
    add(RASTER_TYPE, PIXEL_IS_POINT);
    Integer code = Crs.code(crs);
    if (code == null || code >= USER_DEFINED) {
      define(crs);
    } else {
      add(GEODETIC_CRS, code);
      if (geoid && WITH_HEIGHT.containsKey(code)) {
        add(VERTICAL_CRS, WITH_HEIGHT.get(code));
      }
    }
  }

  /** Whether the code is one of the usual 3D CRSs, which have heights in metres. */
  static boolean isEllipsoidal(int code) {
    return WITH_HEIGHT.containsValue(code);
  }

  char[] directory() {
    char[] shorts = new char[directory.size()];
    for (int i = 0; i < shorts.length; i++) {
      shorts[i] = (char) (i == 3 ? shorts.length / 4 - 1 : directory.get(i));
    }
    return shorts;
  }

  double[] doubles() {
    return doubles.stream().mapToDouble(d -> d).toArray();
  }

  String text() {
    return text;
  }

  private void define(GeographicCRS crs) {
    GeodeticDatum datum = crs.getDatum();
    var metres = datum.getEllipsoid().getAxisUnit().getConverterTo(SI.METRE);
    var degrees = datum.getPrimeMeridian().getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE);
    // GDAL's way of giving several names in the one citation.
    text =
        "GCS Name = "
            + ascii(crs.getName().getCode())
            + "|Datum = "
            + ascii(datum.getName().getCode())
            + "||";
    add(GEODETIC_CRS, USER_DEFINED);
    directory.addAll(List.of(CITATION, TEXT_TAG, text.length(), 0));
    add(DATUM, USER_DEFINED);
    add(ANGULAR_UNIT, DEGREE);
    add(ELLIPSOID, USER_DEFINED);
    addDouble(SEMI_MAJOR_AXIS, metres.convert(datum.getEllipsoid().getSemiMajorAxis()));
    addDouble(SEMI_MINOR_AXIS, metres.convert(datum.getEllipsoid().getSemiMinorAxis()));
    addDouble(
        PRIME_MERIDIAN_LONGITUDE,
        degrees.convert(datum.getPrimeMeridian().getGreenwichLongitude()));
  }

  private static String ascii(String name) {
    return name.replaceAll("[^ -{]", "_");
  }

  private void add(int key, int value) {
    directory.addAll(List.of(key, 0, 1, value));
  }

  private void addDouble(int key, double value) {
    directory.addAll(List.of(key, DOUBLES_TAG, 1, doubles.size()));
    doubles.add(value);
  }
}
