package org.plumbline.layer.crs;

import org.geotools.api.metadata.extent.GeographicBoundingBox;

/** Where a CRS or a datum shift is meant to be used, in degrees. It may cross 180°. */
record AreaOfUse(double west, double width, double south, double north) {
  static final AreaOfUse WORLD = new AreaOfUse(-180, 360, -90, 90);

  static AreaOfUse of(GeographicBoundingBox box) {
    double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
    return new AreaOfUse(
        box.getWestBoundLongitude(),
        width < 0 ? width + 360 : width,
        box.getSouthBoundLatitude(),
        box.getNorthBoundLatitude());
  }

  boolean holds(double lon, double lat, double margin) {
    return Math.abs(Math.IEEEremainder(lon - west - width / 2, 360)) <= width / 2 + margin
        && lat >= south - margin
        && lat <= north + margin;
  }

  double size() {
    return width * (north - south);
  }
}
