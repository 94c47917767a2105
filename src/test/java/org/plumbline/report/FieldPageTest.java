package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Cli;
import org.plumbline.report.style.Colours;

/** The geoid's report of runs with gravity, with terrain, and with control alone. */
class FieldPageTest {
  private static final String SAMPLE = "sample-data/mountains/";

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
  void gravityAndTerrainHaveTheirPlaces() throws IOException {
    List<String> rows = new ArrayList<>(Files.readAllLines(Path.of(SAMPLE + "gravity.csv")));
    double squares = 0;
    for (int i = 1; i < rows.size(); i++) {
      String[] cells = rows.get(i).split(",", -1);
      double anomaly = Double.parseDouble(cells[4]) + (i == 210 ? 60 : 0);
      cells[4] = String.valueOf(anomaly);
      rows.set(i, String.join(",", cells));
      squares += anomaly * anomaly;
    }
    Path gravity = Files.write(folder.resolve("gravity-in.csv"), rows);
    open("", "--gravity", gravity, "--terrain", SAMPLE + "terrain.tif", "--reject");
    assertSaysNothingOfStations();
    assertTrue(browser.text("#relative").contains("over the gravity points"));
    assertTrue(browser.text("#figures").contains("Misfit of gravity"));
    String rms = String.format(Locale.ROOT, "%.1f", Math.sqrt(squares / 400));
    assertEquals(rms, browser.text("#removed tbody td"));
    assertEquals("Observed After the terrain", browser.text("#removed thead").strip());
    assertEquals("G210", browser.text("#flagged-gravity td.t"));
    assertEquals(1, browser.all("#plots svg").size());

    List.of("Relief", "Contours", "'Gravity points'")
        .forEach(name -> browser.click("input[name=" + name + "]"));
    browser.click(".choice label:nth-child(3)");
    browser.point(21, 52);
    String readout = browser.text("#readout").replace('−', '-');
    Matcher shown =
        Pattern.compile("(?s)N (\\S+) ±.*ζ (\\S+) ±.*N - ζ (\\S+) m.*").matcher(readout);
    assertTrue(shown.find(), readout);
    double zeta = Double.parseDouble(shown.group(2));
    assertEquals(
        Double.parseDouble(shown.group(1)) - zeta, Double.parseDouble(shown.group(3)), 0.0016);
    Path style = folder.resolve("out/quasigeoid.sld");
    assertEquals(Colours.inSld(style, zeta)[1], browser.colour(21, 52)[1], 1);
    browser.click("#flagged-gravity button");
    assertTrue(browser.text(".leaflet-popup").contains("mGal"));

    open("", "--control", SAMPLE + "control.csv");
    try (var files = Files.list(folder.resolve("out"))) {
      assertEquals(List.of(), files.filter(f -> f.toString().contains("quasigeoid")).toList());
    }
  }

  @Test
  void controlAloneOnTheQuasigeoidIsCalledSoAndHasItsTrend() {
    // 0.1 m to 0.1° of latitude at 45°, which is 11.113 km.
    StringBuilder marks = new StringBuilder("id,lat,lon,zeta,sigma\n");
    for (int i = 0; i < 9; i++) {
      marks.append(
          "M%s,%s,%s,%s,0.001\n".formatted(i, 44.9 + i / 3 * 0.1, i % 3 * 0.1, 40 + i / 3 * 0.1));
    }
    open(marks.toString(), "--control", "-");
    assertSaysNothingOfStations();
    assertTrue(browser.text("#figures").startsWith("Quasigeoid height"));
    assertTrue(
        browser.text("#method").contains("rising 9.00 mm/km northwards"), browser.text("#method"));
    assertTrue(browser.text("#control thead").contains("Given ζ (m) Fitted ζ (m)"));
    assertFalse(browser.text("#control thead").contains("Given N"));
  }

  private static void assertSaysNothingOfStations() {
    String text = browser.text("main").toLowerCase(Locale.ROOT);
    for (String word : List.of("station", "slope", "arrow", "deflection", "nan ")) {
      assertFalse(text.contains(word), word + " in " + text);
    }
  }

  private void open(String input, Object... options) {
    List<Object> words =
        new ArrayList<>(List.of("geoid", "--spacing=4m", "-o", folder.resolve("out")));
    words.addAll(List.of(options));
    Networks.succeed(Cli.pipe(input, words.toArray()));
    browser.open(folder.resolve("out/report.html"), Browser.DESKTOP);
  }
}
