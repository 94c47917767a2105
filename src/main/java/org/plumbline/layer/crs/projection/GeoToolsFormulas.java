package org.plumbline.layer.crs.projection;

import static org.plumbline.layer.crs.projection.ProjectionParameter.AZIMUTH;
import static org.plumbline.layer.crs.projection.ProjectionParameter.FALSE_LATITUDE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.GRID_ANGLE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.LATITUDE;
import static org.plumbline.layer.crs.projection.ProjectionParameter.PARALLEL_1;
import static org.plumbline.layer.crs.projection.ProjectionParameter.PARALLEL_2;

import java.util.Map;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The projections that GeoTools computes on the ellipsoid. It is given only their shape: units,
 * axes, the central meridian, the scale and the false origin are applied outside.
 */
record GeoToolsFormulas(MathTransform forward, MathTransform inverse) implements Formulas {
  static Formulas of(Projection p, Ellipsoid ellipsoid) {
    double lat0 = p.get(LATITUDE);
    double first = p.get(PARALLEL_1);
    double second = p.get(PARALLEL_2);
    String lambert = "Lambert_Conformal_Conic_2SP";
    Map<String, Double> origin = Map.of("latitude_of_origin", lat0);
    return switch (p.method()) {
      case LAMBERT_1SP -> create(lambert, ellipsoid, cone(lat0, lat0, lat0));
      case LAMBERT_1SP_B -> create(lambert, ellipsoid, cone(p.get(FALSE_LATITUDE), lat0, lat0));
      case LAMBERT_2SP, LAMBERT_SCALED -> create(lambert, ellipsoid, cone(lat0, first, second));
      case LAMBERT_BELGIUM, ALBERS ->
          create(p.method().wktName(), ellipsoid, cone(lat0, first, second));
      case MERCATOR_1SP, MERCATOR_2SP ->
          create("Mercator_2SP", ellipsoid, Map.of("standard_parallel_1", first));
      case WEB_MERCATOR -> create("Mercator_1SP", new Ellipsoid(ellipsoid.a(), 0), Map.of());
      case HOTINE_A -> create("Hotine_Oblique_Mercator", ellipsoid, oblique(p));
      case HOTINE_B -> create("Oblique_Mercator", ellipsoid, oblique(p));
      case POLAR_STEREOGRAPHIC ->
          Math.abs(lat0) == 90
              ? create("Polar_Stereographic", ellipsoid, origin)
              : create(
                  "Polar Stereographic (variant B)",
                  ellipsoid,
                  Map.of("standard_parallel_1", lat0));
      case LAMBERT_AZIMUTHAL ->
          create(p.method().wktName(), ellipsoid, Map.of("latitude_of_center", lat0));
      case KROVAK ->
          create(
              "Krovak",
              ellipsoid,
              Map.of(
                  "latitude_of_center",
                  lat0,
                  "longitude_of_center",
                  0.0,
                  "azimuth",
                  p.get(AZIMUTH),
                  "pseudo_standard_parallel_1",
                  first,
                  "scale_factor",
                  1.0));
      case NEW_ZEALAND ->
          create(
              p.method().wktName(),
              ellipsoid,
              Map.of("latitude_of_origin", lat0, "central_meridian", 0.0));
      default -> create(p.method().wktName(), ellipsoid, origin);
    };
  }

  @Override
  public void project(double[] xy) throws TransformException {
    forward.transform(xy, 0, xy, 0, 1);
  }

  @Override
  public void unproject(double[] xy) throws TransformException {
    inverse.transform(xy, 0, xy, 0, 1);
  }

  private static Map<String, Double> cone(double origin, double first, double second) {
    return Map.of(
        "latitude_of_origin", origin, "standard_parallel_1", first, "standard_parallel_2", second);
  }

  private static Map<String, Double> oblique(Projection p) {
    return Map.of(
        "latitude_of_center", p.get(LATITUDE),
        "longitude_of_center", 0.0,
        "azimuth", p.get(AZIMUTH),
        "rectified_grid_angle", p.get(GRID_ANGLE));
  }

  private static Formulas create(String method, Ellipsoid ellipsoid, Map<String, Double> shape) {
    try {
      MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
      ParameterValueGroup values = factory.getDefaultParameters(method);
      values.parameter("semi_major").setValue(ellipsoid.a());
      values.parameter("semi_minor").setValue(ellipsoid.b());
      values.parameter("false_easting").setValue(0.0);
      values.parameter("false_northing").setValue(0.0);
      shape.forEach((name, value) -> values.parameter(name).setValue(value.doubleValue()));
      MathTransform forward = factory.createParameterizedTransform(values);
      return new GeoToolsFormulas(forward, forward.inverse());
    } catch (FactoryException | TransformException | IllegalArgumentException e) {
      throw new BadInputException(
          "the projection's parameters are impossible: " + e.getMessage(), e);
    }
  }
}
