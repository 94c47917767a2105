package org.plumbline.layer.geoid;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;

/** Carries places from a table's frame into the geoid's, for values that no datum changes. */
record Relocation(@Nullable Transform shift) {
  static Relocation between(WorkingCrs frame, WorkingCrs target) {
    return new Relocation(frame.coincides(target) ? null : frame.to(target));
  }

  /** With x as the longitude. */
  Coordinate of(double lat, double lon) {
    return shift == null ? new Coordinate(lon, lat) : shift.apply(lon, lat);
  }
}
