package org.plumbline.layer.crs.projection;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The projections that are computed on the ellipsoid. Each has its names, of which GDAL's comes
 * first, and the parameters that GDAL expects beside the false easting and northing.
 */
public enum ProjectionMethod {
  TRANSVERSE_MERCATOR(
      "Transverse_Mercator|Gauss_Kruger|Transverse_Mercator_Complex|Transverse Mercator 3D",
      "latitude_of_origin,central_meridian,scale_factor"),
  TRANSVERSE_MERCATOR_SOUTH(
      "Transverse_Mercator_South_Orientated", "latitude_of_origin,central_meridian,scale_factor"),
  LAMBERT_1SP(
      "Lambert_Conformal_Conic_1SP|Lambert Conic Conformal (1SP)",
      "latitude_of_origin,central_meridian,scale_factor"),
  LAMBERT_1SP_B(
      "Lambert Conic Conformal (1SP variant B)",
      "Latitude of natural origin,Scale factor at natural origin,Latitude of false origin,"
          + "Longitude of false origin,Easting at false origin,Northing at false origin"),
  LAMBERT_2SP(
      "Lambert_Conformal_Conic_2SP|Lambert Conic Conformal (2SP)|Lambert_Conformal_Conic",
      "latitude_of_origin,central_meridian,standard_parallel_1,standard_parallel_2"),
  LAMBERT_SCALED(
      "Lambert Conic Conformal (2SP Michigan)",
      "Latitude of false origin,Longitude of false origin,Latitude of 1st standard parallel,"
          + "Latitude of 2nd standard parallel,Easting at false origin,Northing at false origin,"
          + "Ellipsoid scaling factor"),
  LAMBERT_BELGIUM(
      "Lambert_Conformal_Conic_2SP_Belgium|Lambert Conic Conformal (2SP Belgium)",
      "latitude_of_origin,central_meridian,standard_parallel_1,standard_parallel_2"),
  MERCATOR_1SP("Mercator_1SP|Mercator (variant A)", "central_meridian,scale_factor"),
  MERCATOR_2SP(
      "Mercator_2SP|Mercator (variant B)|Mercator", "standard_parallel_1,central_meridian"),
  WEB_MERCATOR(
      "Popular Visualisation Pseudo Mercator|Mercator_Auxiliary_Sphere",
      "Latitude of natural origin,Longitude of natural origin"),
  HOTINE_A(
      "Hotine_Oblique_Mercator|Hotine Oblique Mercator (variant A)"
          + "|Hotine_Oblique_Mercator_Azimuth_Natural_Origin"
          + "|Rectified_Skew_Orthomorphic_Natural_Origin",
      "latitude_of_center,longitude_of_center,azimuth,rectified_grid_angle,scale_factor"),
  HOTINE_B(
      "Hotine_Oblique_Mercator_Azimuth_Center|Hotine Oblique Mercator (variant B)"
          + "|Oblique_Mercator|Rectified_Skew_Orthomorphic_Center|Swiss_Oblique_Cylindrical",
      "latitude_of_center,longitude_of_center,azimuth,rectified_grid_angle,scale_factor"),
  LABORDE(
      "Laborde_Oblique_Mercator", "latitude_of_center,longitude_of_center,azimuth,scale_factor"),
  OBLIQUE_STEREOGRAPHIC(
      "Oblique_Stereographic|Double_Stereographic",
      "latitude_of_origin,central_meridian,scale_factor"),
  STEREOGRAPHIC("Stereographic", "latitude_of_origin,central_meridian,scale_factor"),
  POLAR_STEREOGRAPHIC(
      "Polar_Stereographic|Polar Stereographic (variant A)|Polar Stereographic (variant B)"
          + "|Stereographic_North_Pole|Stereographic_South_Pole",
      "latitude_of_origin,central_meridian,scale_factor"),
  ALBERS(
      "Albers_Conic_Equal_Area|Albers Equal Area|Albers",
      "latitude_of_center,longitude_of_center,standard_parallel_1,standard_parallel_2"),
  LAMBERT_AZIMUTHAL("Lambert_Azimuthal_Equal_Area", "latitude_of_center,longitude_of_center"),
  CASSINI("Cassini_Soldner|Cassini", "latitude_of_origin,central_meridian"),
  KROVAK(
      "Krovak|Krovak (North Orientated)",
      "latitude_of_center,longitude_of_center,azimuth,pseudo_standard_parallel_1,scale_factor"),
  POLYCONIC("Polyconic|American Polyconic", "latitude_of_origin,central_meridian"),
  NEW_ZEALAND("New_Zealand_Map_Grid", "latitude_of_origin,central_meridian"),
  COLOMBIA_URBAN(
      "Colombia Urban|IGAC_Plano_Cartesiano",
      "Latitude of natural origin,Longitude of natural origin,Projection plane origin height"),
  GUAM("Guam Projection", "Latitude of natural origin,Longitude of natural origin"),
  AZIMUTHAL_EQUIDISTANT(
      "Azimuthal_Equidistant|Modified Azimuthal Equidistant",
      "latitude_of_center,longitude_of_center"),
  LOCAL_ORTHOGRAPHIC(
      "Local|Local Orthographic", "Scale_Factor,Azimuth,Longitude_Of_Center,Latitude_Of_Center"),
  CYLINDRICAL_EQUAL_AREA(
      "Cylindrical_Equal_Area|Lambert Cylindrical Equal Area|Behrmann",
      "standard_parallel_1,central_meridian"),
  EQUAL_EARTH("Equal Earth", "Longitude of natural origin");

  private final String names;
  private final String parameters;

  ProjectionMethod(String names, String parameters) {
    this.names = names;
    this.parameters = parameters;
  }

  /** The method of this name in any dialect. */
  public static @Nullable ProjectionMethod named(String name) {
    return Arrays.stream(values())
        .filter(method -> ProjectionParameter.isAmong(name, method.names))
        .findAny()
        .orElse(null);
  }

  /** The name in WKT 1. */
  public String wktName() {
    return names.split("\\|", -1)[0];
  }

  /** The names of the parameters in WKT 1. */
  public List<String> wktParameters() {
    String origin = parameters.contains("Easting") ? "" : ",false_easting,false_northing";
    return List.of((parameters + origin).split(","));
  }
}
