package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LineString;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.testing.PointMasses;

/** Layouts, interpolation and contours against closed forms. */
class GridTest {
  @ParameterizedTest
  @CsvSource({
    "'6.2,46,10.2,47.6', 30s, 6.2, 481, 193",
    "'178,-18,-179,-16', 1m, 178, 181, 121",
    "'252,31,255,35', 0.5, -108, 7, 9",
    "'-180,88,180,90', 1/0.5, -180, 361, 5",
    "'0,0,1.05,1', 0.1, 0, 12, 11"
  })
  void nodesStartAtTheSouthWestCornerAndCoverTheBox(
      String box, String step, double west, int columns, int rows) {
    GridLayout layout = GridLayout.covering(Box.parse(box), GridSpacing.parse(step));
    assertEquals(west, layout.west());
    assertEquals(List.of(columns, rows), List.of(layout.columns(), layout.rows()));
  }

  @Property(tries = 12, seed = "1")
  void theChosenGridHoldsEveryStation(
      @ForAll @DoubleRange(min = -90, max = 90) double lat,
      @ForAll @DoubleRange(min = -180, max = 180) double lon,
      @ForAll @IntRange(min = 300, max = 400_000) int radius) {
    List<Station> stations = new PointMasses(lat, lon, radius, 1).stations(12, 0.1, 2);
    Geoid geoid = new GeoidSolver(Ellipsoid.WGS84).solve(stations);
    GridLayout layout = geoid.layout(null, null, Monitor.SILENT);
    assertTrue(layout.columns() * layout.rows() < 300_000);
    HeightGrid grid = geoid.grid(layout, Monitor.SILENT).heights();
    for (StationFit s : geoid.stations()) {
      assertEquals(
          s.surface().n(), grid.bilinear(s.station().lat(), s.station().lon()), 1e-7 * radius);
    }
  }

  @Property(tries = 200, seed = "2")
  void bicubicIsExactForAQuadraticUpToTheEdges(
      @ForAll @DoubleRange(min = 50, max = 52) double lat,
      @ForAll @DoubleRange(min = 179, max = 182) double lon) {
    DoubleBinaryOperator f =
        (y, x) -> Math.pow(y - 51, 2) + 0.5 * (y - 50) * (x - 180) - Math.pow(x - 181, 2);
    SurfacePoint p =
        grid(new GridLayout(179, 50, 0.5, 0.25, 7, 9), f)
            .smooth(Ellipsoid.WGS84)
            .at(lat, lon - 360);
    assertEquals(f.applyAsDouble(lat, lon), p.n(), 1e-9);
    assertEquals(fall(f, lat, lon, 0), p.xi(), 1e-4);
    assertEquals(fall(f, lat, lon, 90), p.eta(), 1e-4);
  }

  @Test
  void contoursOfABowlAreCirclesCutAt180() {
    DoubleBinaryOperator f = (y, x) -> Math.hypot(y, Math.IEEEremainder(x - 180.503, 360));
    var lines = Contours.trace(grid(new GridLayout(179.005, -1, 0.01, 0.01, 300, 201), f), 0.3);
    assertEquals(1, lines.get(0.3).size());
    assertTrue(lines.get(0.3).get(0).isClosed());
    assertEquals(2, lines.get(0.9).size());
    assertEquals(
        2 * Math.PI * 0.9, lines.get(0.9).stream().mapToDouble(LineString::getLength).sum(), 1e-3);
    lines.forEach(
        (level, parts) ->
            parts.stream()
                .flatMap(part -> Stream.of(part.getCoordinates()))
                .forEach(
                    c -> {
                      assertEquals(level, f.applyAsDouble(c.y, c.x), 1e-4);
                      assertTrue(Math.abs(c.x) <= 180);
                    }));
  }

  @Test
  void contoursStopAtNodataAndDoNotCrossInASaddle() {
    GridLayout layout = new GridLayout(0, 0, 1, 1, 3, 2);
    double[][] z = {{1.9, 0.6, Double.NaN}, {0.6, 1.9, 0}};
    List<LineString> lines = Contours.trace(new HeightGrid(layout, (c, r) -> z[r][c]), 1).get(1.0);
    assertEquals(2, lines.size());
    // The middle is high, so each line cuts off a low corner.
    lines.forEach(line -> assertEquals(Math.sqrt(2) * 0.4 / 1.3, line.getLength(), 1e-12));
  }

  private static HeightGrid grid(GridLayout layout, DoubleBinaryOperator f) {
    return new HeightGrid(
        layout, (column, row) -> f.applyAsDouble(layout.lat(row), layout.lon(column)));
  }

  /** Arcseconds of fall over twenty metres of geodesic. */
  private static double fall(DoubleBinaryOperator f, double lat, double lon, double azimuth) {
    var ahead = Geodesic.WGS84.Direct(lat, 0, azimuth, 10);
    var behind = Geodesic.WGS84.Direct(lat, 0, azimuth, -10);
    return (f.applyAsDouble(behind.lat2, lon + behind.lon2)
            - f.applyAsDouble(ahead.lat2, lon + ahead.lon2))
        / 20
        * 648_000
        / Math.PI;
  }
}
