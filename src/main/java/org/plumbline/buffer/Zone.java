package org.plumbline.buffer;

import java.util.List;
import org.locationtech.jts.geom.MultiPolygon;

/** What a {@link Buffer} covers. */
public final class Zone {
  /** The polygons cut at 180°, and the chords of their outline. */
  final MultiPolygon cut;

  final List<MapChord> outline;

  private final MultiPolygon geometry;
  private final double area;

  Zone(MultiPolygon cut, List<MapChord> outline, MultiPolygon geometry, double area) {
    this.cut = cut;
    this.outline = outline;
    this.geometry = geometry;
    this.area = area;
  }

  /**
   * The polygons, with x as longitude and y as latitude. They are valid in JTS, have their shells
   * anticlockwise, and are empty if nothing is covered.
   */
  public MultiPolygon geometry() {
    return geometry;
  }

  /** The area on the ellipsoid inside the true outline, which the polygons only approach. */
  public double area() {
    return area;
  }
}
