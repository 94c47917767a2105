package org.plumbline.report.page;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;

/** The semi-axes of a page's ellipsoid, in the unit of the results' lengths. */
public record PageEllipsoid(double a, double b) {
  public static PageEllipsoid of(@Nullable CoordinateReferenceSystem crs) {
    GeographicCRS lonLat = crs instanceof GeographicCRS own ? own : DefaultGeographicCRS.WGS84;
    var shape = lonLat.getDatum().getEllipsoid();
    var unit = shape.getAxisUnit();
    double metres = unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    return new PageEllipsoid(metres * shape.getSemiMajorAxis(), metres * shape.getSemiMinorAxis());
  }

  /** Whether this is the Earth in metres. Axes of another size may be in any unit. */
  public boolean metric() {
    return Math.abs(a / 6_378_000 - 1) < 0.01;
  }
}
