package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;

/** The pages of {@code -o FILE.html} in Chromium. */
class LayerPageTest {
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aLineAcross180IsWholeAndItsNamesStayText() {
    String csv = "id,lat1,lon1,lat2,lon2,<b>x</b>\n" + Networks.MARKUP + ",0,170,0,-160,y";
    open(csv, Browser.PHONE, "lines", "-");
    assertEquals(true, browser.script("return document.documentElement.scrollWidth <= 375"));
    // 30° of the equator.
    assertTrue(browser.text("tbody").contains("3339584.724"));
    assertTrue(browser.text("tbody").contains(Networks.MARKUP));
    browser.click("input[name=Coasts]");
    for (int right : new int[] {-110, 125}) {
      assertTrue(browser.colour(right, 0)[3] > 200);
      assertTrue(browser.colour(right, 9)[3] < 100);
    }
    browser.clickMap(-110, 0);
    assertTrue(browser.text(".leaflet-popup").contains(Networks.MARKUP));
    assertTrue(browser.text(".leaflet-popup").contains("<b>x</b>"));
    assertEquals(List.of(), browser.all("img"));
  }

  @Test
  void aTriangleAroundAPoleIsFilledWithoutASeam() {
    open("lat1,lon1,lat2,lon2,lat3,lon3\n80,0,80,120,80,-120", Browser.DESKTOP, "triangle", "-");
    browser.click("#shape label:last-child");
    browser.click("input[name=Coasts]");
    // The cut at 180° runs up from the pole, under nothing darker than the graticule.
    int[] beside = browser.colour(20, -230);
    assertArrayEquals(
        new int[] {0, 114, 178, 89},
        new int[] {beside[0], beside[1] / 2 * 2, beside[2] / 2 * 2, beside[3]});
    for (int right = -2; right <= 2; right++) {
      assertTrue(browser.colour(right, -230)[3] < 150);
    }
    assertTrue(browser.text("table").contains("excess (″)"));
    assertEquals(List.of(), browser.all("#basemap"));
  }

  @Test
  void aResultWithoutAPlaceStillHasItsTableAndWarning() {
    open("lat1,azi12,s12,s23,s13\n10,0,1000,1000,5000", Browser.DESKTOP, "triangle", "-");
    assertTrue(browser.text("tr.alert").contains("impossible"));
    assertTrue(browser.text("#warnings").contains("impossible"));
    assertEquals(List.of(), browser.all("#map"));
  }

  @Test
  void lengthsOnACustomEllipsoidAreNotCalledMetres() {
    open("lat1,lon1,lat2,lon2\n0,0,0,1", Browser.DESKTOP, "lines", "-", "--ellipsoid=Euler");
    assertFalse(browser.text("thead").contains("(m)"));
    assertTrue(browser.text("#scale").endsWith("units"));
  }

  @Test
  void aProfileHasItsCurve() {
    open("id,lat,lon,xi,eta\na,0,0,1,0\nb,0.1,0,2,0\nc,0.2,0,4,0", Browser.PHONE, "profile", "-");
    assertEquals(1, browser.all("#plots .curve").size());
    assertEquals(3, browser.all("tbody tr").size());
  }

  @Test
  void aCheckHasItsVerdictAndAllItsLayersButNoFolder() throws IOException {
    Path stations = Path.of("sample-data/laplace/stations.csv").toAbsolutePath();
    List<String> said = open("", Browser.DESKTOP, "check", stations).err().lines().toList();
    assertTrue(browser.text(".notes").contains(said.get(said.size() - 1)));
    assertEquals(3, browser.all("table").size());
    assertTrue(browser.text("#legend").contains("Flagged Laplace station"));
    assertFalse(Files.readString(folder.resolve("page.html")).contains("sample-data"));
  }

  @Test
  void aPageCannotBeReprojected() {
    Path page = folder.resolve("page.html");
    Outcome run = Cli.run("lines", "sample-data/lines/routes.csv", "-o", page, "--to-crs=4326");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("--to-crs cannot go with .html"), run.err());
    assertFalse(Files.exists(page));
  }

  private Outcome open(String input, int width, Object... command) {
    List<Object> words = new ArrayList<>(List.of(command));
    words.addAll(List.of("-o", folder.resolve("page.html")));
    Outcome run = Networks.succeed(Cli.pipe(input, words.toArray()));
    browser.open(folder.resolve("page.html"), width);
    return run;
  }
}
