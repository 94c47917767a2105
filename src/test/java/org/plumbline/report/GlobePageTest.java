package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.plumbline.cli.Cli;

/** The globe and the coasts in Chromium. */
class GlobePageTest {
  private static final Pattern PLACE = Pattern.compile("(\\S+)° ([NS]), (\\S+)° ([EW])");
  private static final String ROUTE = "id,lat1,lon1,lat2,lon2\nLondon-LA,51.5,0,34,-118";

  private static Browser browser;

  @TempDir Path folder;

  private record Place(double lat, double lon) {
    static Place of(String readout) {
      Matcher text = PLACE.matcher(readout);
      assertTrue(text.find(), readout);
      return new Place(
          Double.parseDouble(text.group(1)) * (text.group(2).equals("S") ? -1 : 1),
          Double.parseDouble(text.group(3)) * (text.group(4).equals("W") ? -1 : 1));
    }

    double kilometresTo(Place other) {
      return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon).s12 / 1000;
    }
  }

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

  @ParameterizedTest
  @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
  void theGroundFollowsThePointerAndTheKeys(int width) {
    open("lat1,lon1,lat2,lon2\n-20,-50,20,50", width, "lines", "-");
    assertEquals(true, browser.script("return document.documentElement.scrollWidth <= " + width));
    assertEquals(1, browser.all("#map.globe").size());
    Place held = read(0, 0);
    browser.drag(30, 20, width == Browser.PHONE);
    assertTrue(held.kilometresTo(read(0, 0)) > 500);
    assertEquals(0, held.kilometresTo(read(30, 20)), 120);
    assertEquals(List.of(), browser.all(".leaflet-popup"), "a drag is no click");
    assertEquals(read(0, 0).lon, read(0, -80).lon, 0.5, "north stays up");
    Place before = read(0, 0);
    browser.press(Keys.ARROW_UP);
    assertTrue(read(0, 0).lat > before.lat + 5);

    browser.click("#shape label:last-child");
    assertEquals(List.of(), browser.all("#map.globe"));
    assertEquals(read(-90, 40).lat, read(0, 40).lat, 1e-6);
    assertEquals(List.of(), browser.errors());
  }

  @Test
  void aGeodesicThroughTheMiddleIsStraightAndCanBePicked() {
    open(ROUTE, Browser.DESKTOP, "lines", "-");
    Place middle = read(0, 0);
    double azimuth = Math.toRadians(Geodesic.WGS84.Inverse(middle.lat, middle.lon, 51.5, 0).azi1);
    for (int along : new int[] {-150, -70, 60, 170}) {
      int right = (int) Math.round(along * Math.sin(azimuth));
      int down = (int) Math.round(-along * Math.cos(azimuth));
      int darkest = 255;
      for (int step = -1; step <= 1; step++) {
        darkest = Math.min(darkest, browser.colour(right, down + step)[0]);
      }
      assertTrue(darkest < 40, along + " px along the line");
    }
    browser.drag(-200, 0, false);
    browser.drag(-200, 0, false);
    browser.click("tbody button");
    assertEquals(0, middle.kilometresTo(read(0, 20)), 700);
    browser.click(".leaflet-popup-close-button");
    browser.click(".actions button");
    browser.clickMap(0, 0);
    assertTrue(browser.text(".leaflet-popup").contains("London-LA"));
  }

  @ParameterizedTest
  @CsvSource({"78,15,4000", "-32,116,14500", "-90,0,17500", "0,180,10000"})
  void aBufferIsFilledWhereItReachesHoweverTheGlobeIsTurned(double lat, double lon, int reach) {
    open("lat,lon\n" + lat + "," + lon, Browser.PHONE, "buffer", "-", "--distance=" + reach * 1000);
    browser.click("input[name=Coasts]");
    Random random = new Random(reach);
    int[] seen = new int[2];
    for (int turn = 0; turn < 4; turn++) {
      for (Object probe : probes()) {
        List<?> cells = (List<?>) probe;
        double distance = Place.of((String) cells.get(0)).kilometresTo(new Place(lat, lon));
        if (Math.abs(distance - reach) > 400) {
          assertEquals(distance < reach, cells.get(1), cells.get(0) + " after turn " + turn);
          seen[distance < reach ? 1 : 0]++;
        }
      }
      browser.drag(60 + random.nextInt(100), random.nextInt(280) - 140, false);
    }
    assertTrue(seen[0] > 0 && seen[1] > 0);
  }

  @Test
  void landAndSeaAreInTheirPlacesOnBothMaps() {
    open("lat1,lon1,lat2,lon2\n0,-40,0,80", Browser.DESKTOP, "lines", "-");
    for (String view : List.of("first", "last")) {
      browser.click("#shape label:" + view + "-child");
      int[] seen = new int[2];
      for (int right : new int[] {-175, -132, -46, -3}) {
        for (int down : new int[] {right < -100 ? 97 : -107}) {
          Place at = read(right, down);
          boolean sahara = at.lat > 10 && at.lat < 29 && at.lon > -9 && at.lon < 31;
          boolean atlantic = at.lat < -2 && at.lat > -35 && at.lon > -28 && at.lon < 8;
          if (sahara || atlantic) {
            int[] colour = browser.colour(right, down);
            assertEquals(sahara, colour[2] - colour[0] < 8, view + " " + at);
            seen[sahara ? 1 : 0]++;
          }
        }
      }
      assertTrue(seen[0] > 0 && seen[1] > 0);
    }
  }

  @Test
  void coastsAreLeftOutWhereTheyWouldBeCrudeOrWrong() throws IOException {
    Path page = folder.resolve("page.html");
    for (String local : List.of("46,7,46.5,8", "-17,179.5,-17,-179.5", "89.5,0,89.5,170")) {
      write("lat1,lon1,lat2,lon2\n" + local, "lines", "-");
      assertFalse(Files.readString(page).contains("\"world\":"), local);
    }
    long bare = Files.size(page);
    write(ROUTE, "lines", "-", "--ellipsoid=Euler");
    assertFalse(Files.readString(page).contains("\"world\":"));

    open(ROUTE, Browser.DESKTOP, "lines", "-", "--tolerance=5000");
    assertTrue(Files.size(page) - bare < 100_000);
    assertTrue(browser.text("#legend").contains("Natural Earth"));
    browser.script(
        "for (let i = 0; i < 6; i++) document.querySelector('.leaflet-control-zoom-in').click()");
    browser.press(Keys.ARROW_UP);
    assertFalse(browser.text("#legend").contains("Natural Earth"));
  }

  @Test
  void noLabelIsUnderTheScaleBar() {
    open(ROUTE, Browser.PHONE, "lines", "-");
    browser.click("#shape label:last-child");
    browser.script(
        """
        window.labels = {all: 0, hidden: []};
        CanvasRenderingContext2D.prototype.fillText = function (text) {
          const sheet = this.canvas.getBoundingClientRect(), at = this.getTransform();
          const bar = document.getElementById('scale').getBoundingClientRect();
          const x = sheet.left + at.e, y = sheet.top + at.f, half = this.measureText(text).width / 2;
          labels.all++;
          if (x + half > bar.left && x - half < bar.right && y + 5 > bar.top && y - 5 < bar.bottom) {
            labels.hidden.push(text);
          }
        };
        // Where the meridians' labels stand.
        document.getElementById('scale').style.bottom = '2px';""");
    for (int step = 0; step < 3; step++) {
      browser.drag(25, 0, false);
    }
    assertEquals(true, browser.script("return labels.all > 6"));
    assertEquals(List.of(), browser.script("return labels.hidden"));
  }

  /** The readout at pixels all over the globe, each with whether it is filled. */
  private static List<?> probes() {
    return (List<?>)
        browser.script(
            """
            const sheet = document.getElementById('sheet'), box = sheet.getBoundingClientRect();
            const [left, top] = [Math.ceil(box.left), Math.ceil(box.top)], found = [];
            const pen = sheet.getContext('2d'), {data} = pen.getImageData(0, 0, sheet.width, sheet.height);
            for (let y = 5; y < sheet.height - 5; y += 19) {
              for (let x = 5; x < sheet.width - 5; x += 19) {
                const [red, , blue, alpha] = data.subarray(4 * (y * sheet.width + x));
                const at = {clientX: left + x, clientY: top + y, bubbles: true};
                sheet.dispatchEvent(new MouseEvent('mousemove', at));
                const place = document.getElementById('readout').textContent;
                const inner = Math.hypot(x - box.width / 2, y - box.height / 2) < box.height / 2 - 14;
                // Any other opacity is that of a line or a label.
                if (place && inner && (alpha === 0 || (alpha === 89 && blue > red + 100))) {
                  found.push([place, alpha > 0]);
                }
              }
            }
            return found;""");
  }

  private static Place read(int right, int down) {
    browser.point(right, down);
    return Place.of(browser.text("#readout"));
  }

  private void open(String input, int width, Object... command) {
    write(input, command);
    browser.open(folder.resolve("page.html"), width);
  }

  private void write(String input, Object... command) {
    List<Object> words = new ArrayList<>(List.of(command));
    words.addAll(List.of("-o", folder.resolve("page.html")));
    Networks.succeed(Cli.pipe(input, words.toArray()));
  }
}
