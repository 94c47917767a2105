package org.plumbline.layer;

import org.geotools.api.metadata.extent.GeographicBoundingBox;

/** Where a CRS or a datum shift is meant to be used, in degrees. It may cross 180°. */
record Area(double west, double width, double south, double north) {
  static final Area WORLD = new Area(-180, 360, -90, 90);

  static Area of(GeographicBoundingBox box) {
    double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
    return new Area(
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
