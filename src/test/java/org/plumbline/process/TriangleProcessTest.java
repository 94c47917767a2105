package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

class TriangleProcessTest {
  private static SimpleFeature solve(String kind, String columns, Object... values)
      throws Exception {
    var type = DataUtilities.createType("problems", columns.replaceAll("\\w+", "$0:Double"));
    var problems = DataUtilities.collection(SimpleFeatureBuilder.build(type, values, "1"));
    var result =
        Processors.createProcess(new NameImpl("plumbline", "Triangle"))
            .execute(Map.of("features", problems, "kind", kind, "tolerance", 1.0), null);
    List<SimpleFeature> features =
        DataUtilities.list((SimpleFeatureCollection) result.get("result"));
    assertEquals(1, features.size());
    return features.get(0);
  }

  /** The drawn parts enclose the area that the columns state, and nothing else of the map. */
  private static void checkPolygon(SimpleFeature feature, int parts, double mostSquareDegrees) {
    MultiPolygon polygon = (MultiPolygon) feature.getDefaultGeometry();
    assertTrue(polygon.isValid());
    assertEquals(parts, polygon.getNumGeometries());
    assertTrue(polygon.getNumPoints() > 100 && polygon.getArea() < mostSquareDegrees);
    double area = 0;
    for (int n = 0; n < parts; n++) {
      PolygonArea ring = new PolygonArea(Geodesic.WGS84, false);
      for (Coordinate vertex : polygon.getGeometryN(n).getCoordinates()) {
        ring.AddPoint(vertex.y, vertex.x);
      }
      area += ring.Compute().area;
    }
    assertEquals(1, area / (Double) feature.getAttribute("area"), 1e-6);
  }

  @Test
  void drawsAcrossTheAntimeridianAndAroundAPole() throws Exception {
    String vertices = "lat1,lon1,lat2,lon2,lat3,lon3";
    checkPolygon(solve("general", vertices, 10, 170, 30, -160, -20, -170), 2, 700);
    checkPolygon(solve("general", vertices, -70, 0, -75, 120, -80, -110), 1, 360 * 20);
  }

  @Test
  void drawsThePoleOrTheFootAsTheThirdCorner() throws Exception {
    checkPolygon(solve("polar", "lat1,lat2,dlon12", 50, 60, 40), 1, 40 * 40);
    checkPolygon(solve("right", "lat1,lat2,dlon12", 50, 60, 40), 1, 40 * 17);
  }

  @Test
  void takesTheSideAndTheElementsAsInputs() throws Exception {
    var type = DataUtilities.createType("problems", "lat1:Double,lat2:Double,s12:Double");
    var problems =
        DataUtilities.collection(SimpleFeatureBuilder.build(type, new Object[] {10, 20, 2e6}, "1"));
    var result =
        Processors.createProcess(new NameImpl("plumbline", "Triangle"))
            .execute(
                Map.of("features", problems, "kind", "polar", "side", "right", "elements", "dlon"),
                null);
    List<SimpleFeature> found = DataUtilities.list((SimpleFeatureCollection) result.get("result"));
    assertEquals(1, found.size());
    // Going west, the north pole is on the right.
    assertTrue((Double) found.get(0).getAttribute("dlon12") < 0);
    assertNull(found.get(0).getFeatureType().getDescriptor("azi12"));
  }

  @Test
  void aTriangleWithNoInsideHasElementsButNoPolygon() throws Exception {
    SimpleFeature flat = solve("polar", "lat1,lat2,dlon12", 50, 60, 0);
    assertEquals(Geodesic.WGS84.Inverse(50, 0, 60, 0).s12, (Double) flat.getAttribute("s12"), 1e-6);
    assertEquals(0.0, flat.getAttribute("area"));
    assertNull(flat.getDefaultGeometry());
  }
}
