package org.plumbline.io.grid;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.text.Unit;

/**
 * Turns the keys of a CRS that has no code into WKT 1. GeoTools' own reading of them knows few
 * projections, and takes a false easting in feet for metres.
 */
final class GeoKeyWkt {
  private static final int INVERSE_FLATTENING = 2059;
  private static final int TO_WGS84 = 2062;
  private static final int CONVERSION = 3074;
  private static final int METHOD = 3075;
  private static final int STANDARD_PARALLEL = 3078;
  private static final int MERCATOR = 7;

  /** EPSG's conversions of UTM are this plus the zone, and a hundred more in the south. */
  private static final int UTM = 16_000;

  private static final Map<Integer, String> METHODS =
      Map.ofEntries(
          entry(1, "Transverse_Mercator"),
          entry(3, "Hotine_Oblique_Mercator"),
          entry(MERCATOR, "Mercator_1SP"),
          entry(8, "Lambert_Conformal_Conic_2SP"),
          entry(9, "Lambert_Conformal_Conic_1SP"),
          entry(10, "Lambert_Azimuthal_Equal_Area"),
          entry(11, "Albers_Conic_Equal_Area"),
          entry(15, "Polar_Stereographic"),
          entry(16, "Oblique_Stereographic"),
          entry(18, "Cassini_Soldner"),
          entry(22, "Polyconic"),
          entry(9815, "Hotine_Oblique_Mercator_Azimuth_Center"));

  /** Writers differ in which of the keys for an origin they take. */
  private static final Map<String, List<Integer>> PARAMETERS =
      new TreeMap<>(
          Map.of(
              "standard_parallel_1", List.of(STANDARD_PARALLEL),
              "standard_parallel_2", List.of(3079),
              "central_meridian", List.of(3080, 3084, 3088, 3095),
              "latitude_of_origin", List.of(3081, 3085, 3089),
              "false_easting", List.of(3082, 3086, 3090),
              "false_northing", List.of(3083, 3087, 3091),
              "scale_factor", List.of(3092, 3093),
              "azimuth", List.of(3094),
              "rectified_grid_angle", List.of(3096)));

  private final GeoKeyDirectory keys;

  GeoKeyWkt(GeoKeyDirectory keys) {
    this.keys = keys;
    int angles = keys.value(GeoKeys.ANGULAR_UNIT);
    if (angles != 0 && angles != GeoKeys.DEGREE && angles != 9122) {
      throw unusable("its angles are not in degrees");
    }
  }

  String geographic() {
    int code = keys.code(GeoKeys.GEODETIC_CRS);
    int datum = keys.code(GeoKeys.DATUM);
    // EPSG's older CRSs have the code of their datum less 2000.
    code = code == 0 && datum > 6000 && datum < 7000 ? datum - 2000 : code;
    if (code != 0) {
      return Crs.horizontal(Crs.parse("EPSG:" + code)).toWKT().replaceAll(",\\s*AXIS\\[[^]]*]", "");
    }
    double a = number(GeoKeys.SEMI_MAJOR_AXIS, Double.NaN);
    double b = number(GeoKeys.SEMI_MINOR_AXIS, Double.NaN);
    double inverse = number(INVERSE_FLATTENING, a == b ? 0 : a / (a - b));
    if (Double.isNaN(a + inverse)) {
      throw unusable("it has no ellipsoid");
    }
    double[] shift = keys.numbers(TO_WGS84);
    String toWgs84 =
        shift.length == 0
            ? ""
            : Arrays.stream(Arrays.copyOf(shift, 7))
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", ",TOWGS84[", "]"));
    return "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[\"unnamed\",%s,%s]%s],PRIMEM[\"unnamed\",%s],UNIT[\"degree\",%s]]"
        .formatted(
            cited("GCS Name"),
            cited("Datum"),
            a,
            inverse,
            toWgs84,
            number(GeoKeys.PRIME_MERIDIAN_LONGITUDE, 0),
            Math.PI / 180);
  }

  String projected() {
    Unit unit = keys.value(GeoKeys.LINEAR_UNIT) == 0 ? Unit.METRE : keys.unit(GeoKeys.LINEAR_UNIT);
    if (unit == null) {
      throw unusable("it counts neither in metres nor in feet");
    }
    double metres = unit.convert(1, Unit.METRE);
    return "PROJCS[\"unnamed\",%s,%s,UNIT[\"%s\",%s]]"
        .formatted(geographic(), projection(metres), unit, metres);
  }

  private String projection(double metres) {
    int zone = (keys.code(CONVERSION) - UTM) % 100;
    int half = (keys.code(CONVERSION) - UTM) / 100;
    if (zone >= 1 && zone <= 60 && half <= 1) {
      return "PROJECTION[\"Transverse_Mercator\"]"
          + parameter("central_meridian", 6 * zone - 183)
          + parameter("scale_factor", 0.9996)
          + parameter("false_easting", 5e5 / metres)
          + parameter("false_northing", half * 1e7 / metres);
    }
    boolean secant = keys.value(METHOD) == MERCATOR && keys.numbers(STANDARD_PARALLEL).length > 0;
    String method = secant ? "Mercator_2SP" : METHODS.get(keys.value(METHOD));
    if (method == null) {
      throw unusable("its projection is not known");
    }
    StringBuilder text = new StringBuilder("PROJECTION[\"" + method + "\"]");
    PARAMETERS.forEach(
        (name, candidates) ->
            candidates.stream()
                .flatMapToDouble(key -> Arrays.stream(keys.numbers(key)))
                .findFirst()
                .ifPresent(value -> text.append(parameter(name, value))));
    return text.toString();
  }

  private static String parameter(String name, double value) {
    return ",PARAMETER[\"" + name + "\"," + value + "]";
  }

  private double number(int key, double fallback) {
    double[] numbers = keys.numbers(key);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** GDAL gives several names in one citation. */
  private String cited(String what) {
    Matcher name = Pattern.compile(what + " = ([^|\"]+)").matcher(keys.text());
    return name.find() ? name.group(1) : "unknown";
  }

  private static BadInputException unusable(String cause) {
    return new BadInputException(
        "cannot use the grid's CRS: " + cause + "; give it an EPSG code with gdal_edit.py -a_srs");
  }
}
