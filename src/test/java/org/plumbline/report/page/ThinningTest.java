package org.plumbline.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.report.Browser;
import org.plumbline.report.page.Excerpt.Item;
import org.plumbline.report.style.Styles;

/** What a page keeps of a result that is too large for it. */
class ThinningTest {
  private static final WorkingCrs WGS84 = WorkingCrs.of(null, null);

  @Test
  void keepsTheWorstOfTheFlaggedAndAFairSampleOfTheRest() {
    Excerpt kept = stations(60_000, 20);
    assertEquals(22_000, kept.items().size());
    // Every twentieth is flagged, and the later the worse.
    assertEquals(59_980, kept.alerts().get(0).index());
    assertEquals(20_000, kept.alerts().get(1999).index());
    long early = kept.items().stream().filter(i -> !kept.alerts(i) && i.index() < 30_000).count();
    assertEquals(10_000, early, 250);
    assertEquals(
        List.of(
            "Stations: this page holds 22,000 of 60,000, drawn at random but for the worst 2,000 of the 3,000 that are flagged."),
        kept.omissions());
    assertEquals(List.of(), stations(300, 20).omissions());
  }

  @Test
  void simplifiesLinesOnlyAsFarAsItSays() {
    ResultLayer layer = ResultLayer.named("lines", WGS84).geometry(LineString.class);
    Coordinate[] circle = new Coordinate[3001];
    for (int i = 0; i < circle.length; i++) {
      circle[i] = new Coordinate(Math.cos(i * Math.PI / 1500), Math.sin(i * Math.PI / 1500));
    }
    for (int i = 0; i < 100; i++) {
      layer.add(null, new GeometryFactory().createLineString(circle));
    }
    Excerpt kept = Excerpt.of(layer.features(), name -> true);
    assertTrue(kept.items().stream().mapToLong(i -> i.outline().vertices()).sum() <= 250_000);
    assertTrue(kept.omissions().get(0).contains("by about 0.01 %"), kept.omissions().toString());
    for (Item item : kept.items()) {
      double area = Area.ofRing(item.outline().parts().get(0));
      assertEquals(Math.PI, area, 2 * Math.PI * 1e-4 * Math.sqrt(8));
    }
  }

  /** A plane is its own bilinear surface, so a misplaced node shows at once. */
  @Test
  void aThinnedGridKeepsItsNodesInPlaceUpToItsLastCell(@TempDir Path folder) throws IOException {
    float[] plane = new float[48 * 27];
    IntStream.range(0, plane.length)
        .forEach(i -> plane[i] = 10 + i % 48 * 0.5f + 2 * (40 - i / 48 * 0.25f));
    var grid =
        new Coverages.Pixels(48, 27, new AffineTransform(0.5, 0, 0, -0.25, 10, 40), null)
            .coverage("geoid", List.of("n"), new float[][] {plane}, false);
    ThinnedGrid nodes = new ThinnedGrid(grid, 30);
    assertEquals(9, nodes.stride());
    Page page = new Page("", "");
    page.map(List.of());
    page.body().element("div", "", "id", "plots");
    var grids = Map.of(Styles.geoid(false, 70, 120, 1), nodes, Styles.sigma(1), nodes);
    page.write(
        folder.resolve("page.html"), PageEllipsoid.of(null), List.of(stations(3, 9)), grids, 1);

    try (Browser browser = new Browser()) {
      browser.open(folder.resolve("page.html"), Browser.DESKTOP);
      Random random = new Random(1);
      for (int right : new int[] {-530, -100, 250, 530}) {
        browser.point(right, right == 530 ? -170 : random.nextInt(300) - 150);
        String[] words = browser.text("#readout").split("[\\s°]+");
        double expected = Double.parseDouble(words[7]) + 2 * Double.parseDouble(words[5]);
        assertEquals(expected, Double.parseDouble(words[1]), 0.0006);
      }
    }
  }

  private static Excerpt stations(int count, int flagEvery) {
    ResultLayer layer = ResultLayer.named("stations", WGS84).geometry(Point.class);
    layer.numbers("cv_z").integers("flag");
    for (int i = 0; i < count; i++) {
      layer.add(null, WorkingCrs.point(35, 12), (double) i, i % flagEvery == 0 ? 1 : 0);
    }
    return Excerpt.of(layer.features(), name -> true);
  }
}
