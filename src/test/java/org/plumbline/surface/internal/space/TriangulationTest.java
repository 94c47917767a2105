package org.plumbline.surface.internal.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.BadInputException;
import org.plumbline.surface.internal.space.Triangulation.Edge;
import org.plumbline.surface.internal.space.Triangulation.Triangle;

class TriangulationTest {
  @ParameterizedTest
  @CsvSource({"46,8", "-17,180", "90,0", "-89.5,40"})
  void noPlaceLiesInsideTheCircleOfATriangle(double centreLat, double centreLon) {
    Random random = new Random(1);
    double[] lat = new double[200];
    double[] lon = new double[200];
    Vector3D[] p = new Vector3D[200];
    for (int i = 0; i < 200; i++) {
      var place =
          Geodesic.WGS84.Direct(
              centreLat, centreLon, random.nextDouble(360), random.nextDouble(300e3));
      lat[i] = place.lat2;
      lon[i] = place.lon2;
      p[i] = new Vector3D(Math.toRadians(lon[i]), Math.toRadians(lat[i]));
    }
    Triangulation mesh = new Triangulation(lat, lon);
    assertEquals(1, 200 - mesh.edges().size() + mesh.triangles().size(), "Euler's formula");
    for (Triangle t : mesh.triangles()) {
      Vector3D axis = p[t.b()].subtract(p[t.a()]).crossProduct(p[t.c()].subtract(p[t.a()]));
      assertTrue(axis.dotProduct(p[t.a()]) > 0, "anticlockwise");
      for (Vector3D other : p) {
        assertTrue(axis.normalize().dotProduct(other.subtract(p[t.a()])) < 1e-9);
      }
    }
  }

  @Test
  void aRegularGridHasAllItsCells() {
    double[] lat = IntStream.range(0, 900).mapToDouble(i -> 45 + i / 30 * 0.01).toArray();
    double[] lon = IntStream.range(0, 900).mapToDouble(i -> 179.9 + i % 30 * 0.01).toArray();
    long inCells =
        new Triangulation(lat, lon)
            .triangles().stream().filter(t -> t.a() / 30 != Math.max(t.b(), t.c()) / 30).count();
    assertEquals(2 * 29 * 29, inCells);
  }

  @Test
  void aMeridianWithRepeatsIsAChain() {
    Triangulation mesh =
        new Triangulation(new double[] {40, 42, 41, 42.000001, 43}, new double[] {5, 5, 5, 5, 5});
    assertEquals(1, mesh.vertex(3));
    assertEquals(List.of(), mesh.triangles());
    assertEquals(List.of(new Edge(0, 2), new Edge(1, 2), new Edge(1, 4)), mesh.edges());
  }

  @Test
  void aLongMeridianOrParallelStaysConnected() {
    double[] steps = IntStream.range(0, 500).mapToDouble(i -> 10 + i * 0.01).toArray();
    double[] same = IntStream.range(0, 500).mapToDouble(i -> 47).toArray();
    List<Edge> chain = IntStream.range(0, 499).mapToObj(i -> new Edge(i, i + 1)).toList();
    assertEquals(chain, new Triangulation(steps, same).edges());
    assertTrue(new Triangulation(same, steps).edges().containsAll(chain));
  }

  @Test
  void fewPlacesAndAntipodes() {
    assertEquals(List.of(), new Triangulation(new double[0], new double[0]).edges());
    assertEquals(
        List.of(new Edge(0, 1)),
        new Triangulation(new double[] {1, 2}, new double[] {3, 4}).edges());
    assertThrows(
        BadInputException.class,
        () -> new Triangulation(new double[] {90, 90, -90}, new double[] {0, 0, 0}));
  }
}
