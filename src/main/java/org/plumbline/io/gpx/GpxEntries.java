package org.plumbline.io.gpx;

import static org.plumbline.io.xml.Vertices.JTS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.plumbline.io.xml.Vertices;
import org.plumbline.io.xml.XmlInput;
import org.plumbline.io.xml.XmlLayer;
import org.plumbline.io.xml.XmlLayer.Entries;
import org.plumbline.io.xml.XmlLayer.Entry;

/** One pass over all elements of one name. Their children and extensions are their columns. */
final class GpxEntries implements Entries {
  private final XmlInput xml;
  private final String element;

  /** The route or track that is open: its name, or else its count. */
  private String line = "";

  private int lines;
  private int segments;

  GpxEntries(XmlInput xml, String element) {
    this.xml = xml;
    this.element = element;
  }

  @Override
  public @Nullable Class<?> declared(String column) {
    return column.matches("cmt|desc|src|sym|type|fix|route|track") ? String.class : null;
  }

  @Override
  public @Nullable Entry next() {
    while (true) {
      xml.startFeature();
      boolean outside = xml.depth() == 0;
      if (!xml.child()) {
        if (outside) {
          return null;
        }
      } else if (xml.name().equals(element)) {
        return element.endsWith("pt") ? point() : line();
      } else if (element.equals(xml.name() + "pt")) {
        line = Integer.toString(++lines);
        segments = 0;
      } else if (xml.name().equals("trkseg")) {
        segments++;
      } else if (xml.name().equals("name") && xml.depth() == 3) {
        line = xml.text();
      } else if (!outside) {
        xml.skip();
      }
    }
  }

  private Entry point() {
    Map<String, String> values = new LinkedHashMap<>();
    Coordinate point = vertex(new Vertices(xml), values);
    if (element.equals("rtept")) {
      XmlLayer.put(values, "route", line);
    } else if (element.equals("trkpt")) {
      XmlLayer.put(values, "track", line);
      XmlLayer.put(values, "segment", Integer.toString(segments));
    }
    return new Entry(values, JTS.createPoint(point));
  }

  /** With no map, the point's other children are passed over. */
  private Coordinate vertex(Vertices vertices, @Nullable Map<String, String> values) {
    double lat = xml.number(xml.attribute("lat"), "latitude");
    double lon = xml.number(xml.attribute("lon"), "longitude");
    Coordinate vertex = vertices.of(lon, lat, Double.NaN);
    while (xml.child()) {
      if (xml.name().equals("ele")) {
        String text = xml.text();
        vertex.setZ(text.isEmpty() ? Double.NaN : xml.number(text, "elevation"));
        if (values == null) {
          xml.startFeature();
        }
      } else if (values == null) {
        xml.skip();
      } else {
        columns(values);
      }
    }
    return vertex;
  }

  private Entry line() {
    Map<String, String> values = new LinkedHashMap<>();
    Vertices vertices = new Vertices(xml);
    List<LineString> parts = new ArrayList<>();
    List<Coordinate> points = new ArrayList<>();
    while (xml.child()) {
      if (xml.name().equals("rtept")) {
        points.add(vertex(vertices, null));
      } else if (xml.name().equals("trkseg")) {
        while (xml.child()) {
          if (xml.name().equals("trkpt")) {
            points.add(vertex(vertices, null));
          } else {
            xml.skip();
          }
        }
        finish(points, parts);
      } else {
        columns(values);
      }
    }
    finish(points, parts);
    return new Entry(values, parts.isEmpty() ? null : JTS.buildGeometry(parts));
  }

  private static void finish(List<Coordinate> points, List<LineString> parts) {
    if (!points.isEmpty()) {
      parts.add(Vertices.line(points));
    }
    points.clear();
  }

  /** The element that was just entered, or each innermost one within it. */
  private void columns(Map<String, String> values) {
    String name = xml.name();
    if (name.equals("link")) {
      XmlLayer.put(values, name, Objects.requireNonNullElse(xml.attribute("href"), ""));
      xml.skip();
      return;
    }
    String text = xml.textOrChild();
    if (text == null) {
      do {
        columns(values);
      } while (xml.child());
    } else if (!name.equals("extensions")) {
      XmlLayer.put(values, name, text);
    }
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
