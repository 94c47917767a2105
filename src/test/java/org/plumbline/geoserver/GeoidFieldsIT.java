package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geoserver.AnswersIT.assertCells;
import static org.plumbline.geoserver.AnswersIT.number;
import static org.plumbline.geoserver.ProcessesIT.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.geometry.Position;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.geometry.Position2D;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;

/** The geoid's terrain, gravity and model, as a server hands them over. */
class GeoidFieldsIT {
  private static final Path SAMPLE = Path.of("sample-data/mountains");

  @Test
  void theMountainsMeetTheirTruth() throws Exception {
    Map<String, Object> results =
        Request.of("Geoid")
            .with("anchor", null)
            .with("stations", table("stations"))
            .with("gravity", table("gravity"))
            .with("control", table("control"))
            .with("predict", table("points"))
            .with("terrain", new GeoTiffReader(SAMPLE.resolve("terrain.tif").toFile()).read(null))
            .with("density", "2670")
            .with("deflectionsAt", "ground")
            .with("output", "quasigeoid")
            .run();
    assertEquals("quasigeoid", results.keySet().iterator().next());
    var quasigeoid = Request.throughGeoTiff((GridCoverage2D) results.get("quasigeoid"));
    List<SimpleFeature> predicted = Layers.rows(results.get("predicted"));
    List<SimpleFeature> truth = Layers.rows(table("truth"));
    assertEquals(truth.size(), predicted.size());
    for (int i = 0; i < truth.size(); i++) {
      SimpleFeature want = truth.get(i);
      assertCells(predicted.get(i), 0.03, "zeta", number(want, "zeta"), "n", number(want, "n"));
      assertCells(predicted.get(i), 1, "xi", number(want, "xi"), "eta", number(want, "eta"));
      Point place = (Point) want.getDefaultGeometry();
      Position at = new Position2D(place.getX(), place.getY());
      // This is the nearest node, up to 500 m away on a slope of 25″.
      assertEquals(number(want, "zeta"), quasigeoid.evaluate(at, (double[]) null)[0], 0.08);
    }
    assertEquals(400, Layers.rows(results.get("gravity")).size());
    for (String text : List.of("summary", "warnings", "notes")) {
      assertFalse(((String) results.get(text)).contains("--"), text);
    }
  }

  /** The stations observe the model's own field, to the 0.01″ of a table. */
  @Test
  void aModelByItsNameFixesTheLevel() throws Exception {
    StringBuilder stations = new StringBuilder("lat,lon,xi,eta");
    for (int i = 0; i < 16; i++) {
      double lat = 46.3 + i / 4 * 0.125;
      double lon = 7.8 + i % 4 * 0.125;
      double[] deflection = OfferedModel.deflection(lat, lon, 0);
      stations.append(
          String.format(Locale.ROOT, "\n%s,%s,%.2f,%.2f", lat, lon, deflection[0], deflection[1]));
    }
    Request request =
        Request.of("Geoid-stations")
            .with("stations", Layers.csv(stations.toString()))
            .with("anchor", null)
            .with("model", "egm96")
            .with("degree", "8");
    Map<String, Object> results = request.run();
    assertEquals(16, Layers.rows(results.get("stations")).size());
    for (SimpleFeature s : Layers.rows(results.get("stations"))) {
      assertCells(s, 0.005, "n", OfferedModel.zeta(number(s, "lat"), number(s, "lon"), 0));
    }
    assertTrue(((String) results.get("summary")).contains("\"relative\" : false"));
    refused(request.with("output", "quasigeoid"), "no quasigeoid");
    refused(request.with("stations", null), "the parameter gravity");
  }

  private static SimpleFeatureCollection table(String name) throws IOException {
    return Layers.csv(Files.readString(SAMPLE.resolve(name + ".csv")));
  }
}
