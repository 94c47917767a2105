package org.plumbline.io.kml;

import static org.plumbline.io.xml.Vertices.JTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.xml.Vertices;
import org.plumbline.io.xml.XmlInput;

/** Reads the geometry of one placemark. Only an altitude above sea level becomes Z. */
final class KmlGeometry {
  static final Set<String> ELEMENTS =
      Set.of(
          "Point",
          "LineString",
          "LinearRing",
          "Polygon",
          "MultiGeometry",
          "Track",
          "MultiTrack",
          "Model");

  private static final int LONGEST_NUMBER = 400;

  private final XmlInput xml;
  private final Vertices vertices;
  private final boolean trustsUnstated;

  /**
   * Whether an altitude other than 0 came without a mode, and whether one counts from the ground.
   */
  boolean unstated;

  boolean grounded;

  /** The altitude of a point that is no height above sea level, or NaN. */
  double setAside = Double.NaN;

  /** The flag says whether an altitude without a mode is taken as above sea level. */
  KmlGeometry(XmlInput xml, boolean trustsUnstated) {
    this.xml = xml;
    this.vertices = new Vertices(xml);
    this.trustsUnstated = trustsUnstated;
  }

  /** The element that was just entered; null if it has no vertex. */
  @Nullable Geometry read() {
    return read(null);
  }

  private @Nullable Geometry read(@Nullable String inherited) {
    String element = xml.name();
    String mode = inherited;
    List<Coordinate> points = new ArrayList<>();
    List<Geometry> parts = new ArrayList<>();
    List<LinearRing> shell = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    while (xml.child()) {
      switch (xml.name()) {
        case "altitudeMode" -> mode = xml.text();
        case "coordinates" -> coordinates(points);
        case "coord" -> tuple(List.of(xml.text().split("\\s+")), points);
        case "Location" -> location(points);
        case "outerBoundaryIs" -> rings(shell);
        case "innerBoundaryIs" -> rings(holes);
        default -> {
          if (element.startsWith("Multi") && ELEMENTS.contains(xml.name())) {
            Geometry part = read(mode);
            parts.addAll(part == null ? List.of() : List.of(part));
          } else {
            xml.skip();
          }
        }
      }
    }
    if (element.startsWith("Multi")) {
      return parts.isEmpty() ? null : JTS.buildGeometry(flattened(parts));
    }
    Geometry geometry = element.equals("Polygon") ? polygon(shell, holes) : simple(element, points);
    if (geometry != null) {
      settleHeights(geometry, mode);
    }
    return geometry;
  }

  private static List<Geometry> flattened(List<Geometry> parts) {
    List<Geometry> all = new ArrayList<>();
    for (Geometry part : parts) {
      for (int i = 0; i < part.getNumGeometries(); i++) {
        all.add(part.getGeometryN(i));
      }
    }
    return all;
  }

  private @Nullable Geometry simple(String element, List<Coordinate> points) {
    if (points.isEmpty()) {
      return null;
    } else if (!element.equals("Point") && !element.equals("Model")) {
      return Vertices.line(points);
    } else if (points.size() > 1) {
      throw xml.error("a point has " + points.size() + " positions");
    }
    return JTS.createPoint(points.get(0));
  }

  private @Nullable Geometry polygon(List<LinearRing> shell, List<LinearRing> holes) {
    if (shell.size() > 1 || (shell.isEmpty() && !holes.isEmpty())) {
      throw xml.error("a polygon has " + shell.size() + " outer boundaries");
    }
    return shell.isEmpty()
        ? null
        : JTS.createPolygon(shell.get(0), holes.toArray(LinearRing[]::new));
  }

  private void settleHeights(Geometry geometry, @Nullable String mode) {
    if ("absolute".equals(mode)) {
      return;
    }
    geometry.apply(
        (CoordinateFilter)
            vertex -> {
              boolean given = vertex.getZ() != 0 && !Double.isNaN(vertex.getZ());
              unstated |= given && mode == null;
              grounded |= given && mode != null;
              if (given && mode != null && geometry instanceof Point) {
                setAside = vertex.getZ();
              }
              if (mode != null || !trustsUnstated) {
                vertex.setZ(Double.NaN);
              }
            });
  }

  /** Google Earth closes an open ring, and so files rely on it. */
  private void rings(List<LinearRing> rings) {
    while (xml.child()) {
      List<Coordinate> points = new ArrayList<>();
      while (xml.child()) {
        if (xml.name().equals("coordinates")) {
          coordinates(points);
        } else {
          xml.skip();
        }
      }
      CoordinateList ring = new CoordinateList(points.toArray(Coordinate[]::new));
      ring.closeRing();
      if (ring.size() >= 4) {
        rings.add(JTS.createLinearRing(ring.toCoordinateArray()));
      } else if (!ring.isEmpty()) {
        throw xml.error("a ring has fewer than three corners");
      }
    }
  }

  private void location(List<Coordinate> points) {
    List<String> order = List.of("longitude", "latitude", "altitude");
    List<String> numbers = new ArrayList<>(List.of("0", "0", "0"));
    while (xml.child()) {
      int index = order.indexOf(xml.name());
      if (index < 0) {
        xml.skip();
      } else {
        numbers.set(index, xml.text());
      }
    }
    tuple(numbers, points);
  }

  /** Blanks part the positions, except beside a comma, where many files have them too. */
  private void coordinates(List<Coordinate> points) {
    List<String> numbers = new ArrayList<>();
    StringBuilder number = new StringBuilder();
    boolean[] afterBlank = {false};
    xml.text(
        piece -> {
          for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            if (c <= ' ') {
              afterBlank[0] = true;
              continue;
            }
            boolean ended = afterBlank[0] && c != ',' && !number.isEmpty();
            afterBlank[0] = false;
            if (c == ',' || ended) {
              numbers.add(number.toString());
              number.setLength(0);
            }
            if (ended || numbers.size() > 3) {
              tuple(numbers, points);
              numbers.clear();
            }
            if (c != ',' && number.append(c).length() > LONGEST_NUMBER) {
              throw xml.error("a coordinate is hundreds of characters long");
            }
          }
        });
    if (!number.isEmpty()) {
      numbers.add(number.toString());
    }
    tuple(numbers, points);
  }

  /** A track leaves its position empty where it had no fix. */
  private void tuple(List<String> numbers, List<Coordinate> points) {
    if (numbers.isEmpty() || numbers.equals(List.of(""))) {
      return;
    } else if (numbers.size() < 2 || numbers.size() > 3) {
      throw xml.error("a position must be longitude,latitude or longitude,latitude,altitude");
    }
    points.add(
        vertices.of(
            xml.number(numbers.get(0), "longitude"),
            xml.number(numbers.get(1), "latitude"),
            numbers.size() > 2 ? xml.number(numbers.get(2), "altitude") : Double.NaN));
  }
}
