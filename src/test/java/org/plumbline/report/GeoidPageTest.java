package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.plumbline.cli.Cli;
import org.plumbline.report.style.Colours;

/** The geoid's report in Chromium. */
class GeoidPageTest {
  private static final Pattern READOUT =
      Pattern.compile("(?:.*N (\\S+) ± (\\S+) m\\s+)?(\\S+)° ([NS]), (\\S+)° ([EW])");

  /** From the middle of the map, and clear of the graticule. */
  private static final int[][] PIXELS = {
    {21, 52}, {-151, -173}, {142, 187}, {-97, 131}, {118, -83}
  };

  private static Browser browser;
  private static Path northern;
  private static Path polar;

  private record Reading(double lat, double lon, double n, double sigma) {}

  @BeforeAll
  static void start(@TempDir Path folder) {
    browser = new Browser();
    northern = Networks.northern(folder.resolve("northern"));
    polar = Networks.polar(folder.resolve("polar"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
  void hasEveryPartAndKeepsMarkupAsText(int width) {
    browser.open(northern.resolve("report.html"), width);
    assertEquals(true, browser.script("return document.documentElement.scrollWidth <= " + width));
    assertTrue(browser.text("#relative").startsWith("Relative heights only."));
    assertTrue(
        browser.text("#legend").matches("(?s)Relative geoid.*Deflection of \\d+″.*contours.*"));
    assertTrue(browser.text("#method").contains("80 stations"));
    assertEquals(3, browser.all("#plots svg").size());
    assertEquals(81, browser.all("#plots circle").size());
    assertEquals(1, browser.all("#flagged tbody tr").size());

    assertTrue(browser.text("#warnings").contains(Networks.MARKUP));
    assertEquals(Networks.MARKUP, browser.text("#flagged td.t"));
    browser.click("#flagged button");
    assertTrue(browser.text(".leaflet-popup").contains(Networks.MARKUP));
    assertEquals(List.of(), browser.all("img"));
    assertEquals(List.of(), browser.errors());
    assertEquals(List.of(), browser.requests());
  }

  @Test
  void leavesOutTheUsersOwnColumns() throws IOException {
    assertFalse(Files.readString(northern.resolve("report.html")).contains("private note"));
  }

  @Test
  void theValueUnderTheCursorIsThatOfHeights() {
    for (Path folder : List.of(northern, polar)) {
      browser.open(folder.resolve("report.html"), Browser.DESKTOP);
      assertEquals(folder == northern, !browser.all("#relative").isEmpty());
      for (int[] pixel : PIXELS) {
        Reading shown = read(pixel[0], pixel[1]);
        String point = "lat,lon\n" + shown.lat() + "," + shown.lon();
        List<String[]> table =
            Networks.succeed(Cli.pipe(point, "heights", "-", "--geoid", folder))
                .out()
                .lines()
                .map(line -> line.split(","))
                .toList();
        int n = Arrays.asList(table.get(0)).indexOf("n");
        assertEquals(Double.parseDouble(table.get(1)[n]), shown.n(), 0.0006, point);
      }
    }
  }

  /** The ramp's green rises all the way, and a step of it is less than half a cell of this grid. */
  @Test
  void eachPixelHasTheColourOfItsValue() throws IOException {
    for (Path folder : List.of(northern, polar)) {
      browser.open(folder.resolve("report.html"), Browser.DESKTOP);
      List.of("Relief", "Arrows", "Contours", "Stations")
          .forEach(name -> browser.click("input[name=" + name + "]"));
      for (int[] pixel : PIXELS) {
        int expected = Colours.inSld(folder.resolve("geoid.sld"), read(pixel[0], pixel[1]).n())[1];
        assertEquals(expected, browser.colour(pixel[0], pixel[1])[1], 1, browser.text("#readout"));
      }
      browser.click(".choice label:last-child");
      assertTrue(browser.text("#legend").startsWith("Standard error"));
      Reading shown = read(118, -83);
      int[] expected = Colours.inSld(folder.resolve("sigma.sld"), shown.sigma());
      assertEquals(expected[1], browser.colour(118, -83)[1], 5);
    }
  }

  @Test
  void aPlaceWithoutAValueIsBlank() {
    browser.open(northern.resolve("report.html"), Browser.DESKTOP);
    int right = browser.all("#map").get(0).getSize().getHeight() / 2 - 25;
    Reading corner = read(-right, right);
    assertTrue(corner.lat() > 67 && corner.lon() > 171, corner.toString());
    assertTrue(Double.isNaN(corner.n()), corner.toString());
    assertEquals(0, browser.colour(-right, right)[3]);
  }

  @Test
  void reliefIsLitFromTheTopLeft() {
    // That geoid falls to the right of the map, away from the light.
    browser.open(polar.resolve("report.html"), Browser.DESKTOP);
    List.of("Arrows", "Contours").forEach(name -> browser.click("input[name=" + name + "]"));
    int[] lit = Arrays.stream(PIXELS).mapToInt(p -> browser.colour(p[0], p[1])[1]).toArray();
    browser.click("input[name=Relief]");
    for (int i = 0; i < lit.length; i++) {
      assertTrue(lit[i] < browser.colour(PIXELS[i][0], PIXELS[i][1])[1] - 5);
    }
  }

  @Test
  void stationsAreInTheirPlacesAndArrowsPointDownhill() {
    browser.open(northern.resolve("report.html"), Browser.DESKTOP);
    browser.click("#flagged button");
    Reading middle = read(0, 0);
    assertEquals(69, middle.lat(), 0.005);
    assertEquals(177, middle.lon(), 0.012);
    browser.click(".leaflet-popup-close-button");
    browser.clickMap(2, 2);
    assertTrue(browser.text(".leaflet-popup").contains("Suspected blunder"));

    // With xi = 47.8 and eta = 8 the arrow runs up, and a sixth as far to the right.
    int[] with = {browser.colour(10, -60)[1], browser.colour(-10, 60)[1]};
    browser.click("input[name=Arrows]");
    assertNotEquals(with[0], browser.colour(10, -60)[1]);
    assertEquals(with[1], browser.colour(-10, 60)[1]);
  }

  @Test
  void theProfileAndTheScaleBarAgreeWithGeographicLib() {
    for (Path folder : List.of(northern, polar)) {
      browser.open(folder.resolve("report.html"), Browser.DESKTOP);
      double metresPerPixel = distance(read(-20, 0), read(20, 0)) / 40;
      double bar = browser.all("#scale").get(0).getSize().getWidth() * metresPerPixel / 1000;
      assertEquals(1, number(browser.text("#scale").replace(" km", "")) / bar, 0.02);

      browser.click("#measure");
      browser.clickMap(-151, -173);
      Reading from = read(-151, -173);
      Reading to = read(142, 187);
      browser.clickMap(142, 187);
      Matcher said = Pattern.compile(": (\\S+) km, ΔN (\\S+) m").matcher(browser.text("#profile"));
      assertTrue(said.find(), browser.text("#profile"));
      assertEquals(distance(from, to), 1000 * number(said.group(1)), 2.5);
      assertEquals(to.n() - from.n(), number(said.group(2)), 0.0016);
      assertEquals(1, browser.all("#profile .curve").size());
    }
  }

  /** The browser blocks the requests, so that they are seen but never sent. */
  @Test
  void tilesAreAskedForOnlyWhenTheReaderChoosesABaseMap() {
    browser.open(northern.resolve("report.html"), Browser.DESKTOP);
    browser.click(".leaflet-control-zoom-in");
    assertEquals(List.of(), browser.requests());
    browser.click("#basemap option[value=OpenStreetMap]");
    List<String> tiles = browser.requests();
    // By the slippy-map formula, 70° N is in row 28 of zoom 7, and 180° between its last and first.
    String host = "https://tile.openstreetmap.org/";
    assertTrue(tiles.containsAll(List.of(host + "7/127/28.png", host + "7/0/28.png")), "" + tiles);
    assertTrue(tiles.stream().allMatch(url -> url.startsWith(host)));

    Point corner = browser.all("img[src$='7/0/28.png']").get(0).getLocation();
    Rectangle map = browser.all("#map").get(0).getRect();
    Reading there = read(corner.x - map.x - map.width / 2, corner.y - map.y - map.height / 2);
    assertEquals(180, Math.abs(there.lon()), 0.03);
    assertEquals(
        Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 28 / 64.0)))), there.lat(), 0.01);
  }

  private static Reading read(int right, int down) {
    browser.point(right, down);
    Matcher text = READOUT.matcher(browser.text("#readout"));
    assertTrue(text.matches(), browser.text("#readout"));
    return new Reading(
        number(text.group(3)) * (text.group(4).equals("S") ? -1 : 1),
        number(text.group(5)) * (text.group(6).equals("W") ? -1 : 1),
        number(text.group(1)),
        number(text.group(2)));
  }

  private static double number(String text) {
    return text == null ? Double.NaN : Double.parseDouble(text.replace('−', '-'));
  }

  private static double distance(Reading from, Reading to) {
    return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon()).s12;
  }
}
