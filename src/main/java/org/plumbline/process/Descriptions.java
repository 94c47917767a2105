package org.plumbline.process;

/** What is said of the parameters that every process has. */
final class Descriptions {
  static final String CRS =
      "The CRS of the stations, points or features, such as EPSG:2056. Default: their own, else WGS 84. A geometry is read in the axis order of its CRS; columns go by their names.";

  static final String ELLIPSOID =
      "Replaces the ellipsoid of the CRS: a name such as GRS80, bessel or sphere, or a=...,b=... or a=...,rf=...";

  static final String TERRAIN =
      "A DEM in metres above sea level, whose pull is taken out at each station's height.";

  static final String DENSITY = "Of the terrain, in kg/m3. Default: 2670.";

  static final String MODEL =
      "A global model to take out likewise: the name of a .gfc file in the folder of models.";

  static final String DEGREE = "The highest degree of the model to use. Default: all.";

  static final String DEFLECTIONS_AT =
      "ground (default), or geoid for deflections that are already reduced for the curvature of the plumb line.";

  private Descriptions() {}
}
