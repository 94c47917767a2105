package org.plumbline.layer.crs.projection;

import static org.plumbline.layer.crs.projection.ProjectionParameter.AZIMUTH;
import static org.plumbline.layer.crs.projection.ProjectionParameter.EASTING;
import static org.plumbline.layer.crs.projection.ProjectionParameter.FALSE_LATITUDE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.GRID_ANGLE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.LATITUDE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.LONGITUDE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.NORTHING;
import static org.plumbline.layer.crs.projection.ProjectionParameter.PARALLEL_1;
import static org.plumbline.layer.crs.projection.ProjectionParameter.PARALLEL_2;
import static org.plumbline.layer.crs.projection.ProjectionParameter.SCALE;

import java.util.EnumMap;
import java.util.Map;
import org.geotools.api.referencing.operation.TransformException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A method with its parameters, in degrees and metres. Longitudes count from the datum's own prime
 * meridian.
 */
public record Projection(ProjectionMethod method, Map<ProjectionParameter, Double> values) {
  /** Settles what the dialects say in different ways, or leave to be understood. */
  public static Projection of(ProjectionMethod named, Map<ProjectionParameter, Double> given) {
    Map<ProjectionParameter, Double> values = new EnumMap<>(ProjectionParameter.class);
    values.putAll(given);
    if (named != ProjectionMethod.LAMBERT_1SP_B) {
      rename(values, FALSE_LATITUDE, LATITUDE);
    }
    double latitude = values.getOrDefault(LATITUDE, 0.0);
    ProjectionMethod method = named;
    switch (named) {
      case LAMBERT_2SP -> method = lambert(values);
      case POLAR_STEREOGRAPHIC -> rename(values, PARALLEL_1, LATITUDE);
      case STEREOGRAPHIC, OBLIQUE_STEREOGRAPHIC ->
          method = Math.abs(latitude) == 90 ? ProjectionMethod.POLAR_STEREOGRAPHIC : named;
      case HOTINE_A, HOTINE_B -> {
        values.putIfAbsent(AZIMUTH, 90.0);
        values.putIfAbsent(GRID_ANGLE, values.get(AZIMUTH));
      }
      case MERCATOR_1SP -> {
        // Early GDAL wrote the parallel of true scale so.
        if (latitude != 0) {
          rename(values, LATITUDE, PARALLEL_1);
          method = ProjectionMethod.MERCATOR_2SP;
        }
      }
      case KROVAK -> values.putIfAbsent(PARALLEL_1, 78.5);
      default -> {}
    }
    return new Projection(method, Map.copyOf(values));
  }

  /** A scale that is not given is 1, and anything else 0. */
  public double get(ProjectionParameter parameter) {
    return values.getOrDefault(parameter, parameter == SCALE ? 1.0 : 0.0);
  }

  /** The formulas between longitude and latitude, and metres to the east and north. */
  public Formulas on(Ellipsoid ellipsoid) {
    Formulas plain = plain(ellipsoid);
    // A grid that counts west and south adds its false origin in those directions.
    double sign = method == ProjectionMethod.TRANSVERSE_MERCATOR_SOUTH ? -1 : 1;
    return new Placed(plain, get(LONGITUDE), get(SCALE), sign * get(EASTING), sign * get(NORTHING));
  }

  /** About the meridian 0, at scale 1, and without a false origin. */
  private Formulas plain(Ellipsoid ellipsoid) {
    double lat0 = get(LATITUDE);
    return switch (method) {
      case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> new KruegerSeries(ellipsoid, lat0);
      case HOTINE_B ->
          Math.abs(get(AZIMUTH) - 90) < 1e-9 && Math.abs(get(GRID_ANGLE) - 90) < 1e-9
              ? new SwissProjection(ellipsoid, lat0)
              : GeoToolsFormulas.of(this, ellipsoid);
      case LABORDE -> LocalGrids.laborde(ellipsoid, lat0, get(AZIMUTH));
      case COLOMBIA_URBAN ->
          LocalGrids.colombiaUrban(ellipsoid, lat0, get(ProjectionParameter.HEIGHT));
      case CASSINI -> LocalGrids.cassini(ellipsoid, lat0);
      case GUAM -> LocalGrids.guam(ellipsoid, lat0);
      case LOCAL_ORTHOGRAPHIC -> LocalGrids.orthographic(ellipsoid, lat0, get(AZIMUTH));
      case AZIMUTHAL_EQUIDISTANT -> new GeodesicPolar(ellipsoid, lat0);
      case CYLINDRICAL_EQUAL_AREA -> EqualAreaMaps.cylindrical(ellipsoid, get(PARALLEL_1));
      case EQUAL_EARTH -> EqualAreaMaps.equalEarth(ellipsoid);
      default -> GeoToolsFormulas.of(this, ellipsoid);
    };
  }

  /** Esri has one name for every Lambert cone, and its parameters tell which is meant. */
  private static ProjectionMethod lambert(Map<ProjectionParameter, Double> values) {
    double latitude = values.getOrDefault(LATITUDE, 0.0);
    double first = values.computeIfAbsent(PARALLEL_1, absent -> latitude);
    double second = values.computeIfAbsent(PARALLEL_2, absent -> first);
    if (first == second && first == latitude) {
      return ProjectionMethod.LAMBERT_1SP;
    }
    return values.getOrDefault(SCALE, 1.0) == 1
        ? ProjectionMethod.LAMBERT_2SP
        : ProjectionMethod.LAMBERT_SCALED;
  }

  private static void rename(
      Map<ProjectionParameter, Double> values, ProjectionParameter from, ProjectionParameter to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  private record Placed(Formulas plain, double lon0, double scale, double east0, double north0)
      implements Formulas {
    @Override
    public void project(double[] xy) throws TransformException {
      xy[0] = Math.IEEEremainder(xy[0] - lon0, 360);
      plain.project(xy);
      xy[0] = east0 + scale * xy[0];
      xy[1] = north0 + scale * xy[1];
    }

    @Override
    public void unproject(double[] xy) throws TransformException {
      xy[0] = (xy[0] - east0) / scale;
      xy[1] = (xy[1] - north0) / scale;
      plain.unproject(xy);
      xy[0] = Math.IEEEremainder(xy[0] + lon0, 360);
    }
  }
}
