package org.plumbline.process;

/** What is said of the parameters that every process has. */
final class Descriptions {
  static final String CRS =
      "The CRS of the stations, points or features, such as EPSG:2056. Default: their own, else WGS 84. A geometry is read in the axis order of its CRS; columns go by their names.";

  static final String ELLIPSOID =
      "Replaces the ellipsoid of the CRS: a name such as GRS80, bessel or sphere, or a=...,b=... or a=...,rf=...";

  private Descriptions() {}
}
