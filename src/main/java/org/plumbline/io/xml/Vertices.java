package org.plumbline.io.xml;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.plumbline.io.support.ReadLimits;

/** Checks and counts the vertices of one feature as they are read. */
public final class Vertices {
  public static final GeometryFactory JTS = new GeometryFactory();

  private final XmlInput xml;
  private final long most = ReadLimits.VERTICES.value();
  private long count;

  public Vertices(XmlInput xml) {
    this.xml = xml;
  }

  /** With NaN for no height. */
  public Coordinate of(double lon, double lat, double height) {
    if (Math.abs(lat) > 90 || Math.abs(lon) > 720) {
      throw xml.error("longitude %s, latitude %s is not a place".formatted(lon, lat));
    } else if (++count > most) {
      ReadLimits.VERTICES.check((double) count);
    }
    return new Coordinate(lon, lat, height);
  }

  /** A recording of one point is a line of no length. */
  public static LineString line(List<Coordinate> points) {
    List<Coordinate> all = new ArrayList<>(points);
    if (all.size() == 1) {
      all.add(all.get(0).copy());
    }
    return JTS.createLineString(all.toArray(Coordinate[]::new));
  }
}
