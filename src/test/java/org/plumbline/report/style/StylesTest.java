package org.plumbline.report.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StylesTest {
  /** Linear RGB as seen with normal sight, protanopia and deuteranopia (Viénot and others 1999). */
  private static final double[][][] SIGHTS = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.112, 0.888, 0}, {0.112, 0.888, 0}, {0.004, -0.004, 1}},
    {{0.293, 0.707, 0}, {0.293, 0.707, 0}, {-0.022, 0.022, 1}}
  };

  @Test
  void theFolderIsWhatTheCodeWrites() throws IOException {
    Path folder = Path.of("styles");
    if (Boolean.getBoolean("plumbline.writeStyles")) {
      for (var file : StylesFolder.files().entrySet()) {
        Files.writeString(Files.createDirectories(folder).resolve(file.getKey()), file.getValue());
      }
    }
    Map<String, String> found = new TreeMap<>();
    try (var files = Files.list(folder)) {
      for (Path file : files.toList()) {
        found.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    String remedy = ": run mvn test -Dtest=StylesTest -Dplumbline.writeStyles=true";
    assertEquals(StylesFolder.files().keySet(), found.keySet(), "styles" + remedy);
    StylesFolder.files()
        .forEach((name, text) -> assertEquals(text, found.get(name), name + remedy));
  }

  @Test
  void theFirstRuleTakesWhatNoOtherDoesSoThatAnEmptyCellIsDrawn() {
    for (VectorStyle style : Styles.VECTORS) {
      assertEquals(
          List.of(style.rules().get(0)),
          style.rules().stream().filter(rule -> rule.conditions().isEmpty()).toList(),
          style.name());
    }
  }

  @Test
  void rampsChangeEvenlyInLightnessForColourBlindReadersToo() {
    for (List<String> ramp : List.of(Ramp.HEIGHT, Ramp.ERROR)) {
      for (double[][] sight : SIGHTS) {
        double mean = (lightness(ramp.get(8), sight) - lightness(ramp.get(0), sight)) / 8;
        assertTrue(Math.abs(mean) > 7, "mean step " + mean);
        for (int i = 0; i < 8; i++) {
          double step = lightness(ramp.get(i + 1), sight) - lightness(ramp.get(i), sight);
          assertEquals(1, step / mean, sight == SIGHTS[0] ? 0.15 : 0.5, ramp.get(i));
        }
      }
    }
  }

  @Test
  void aScaledRampCoversItsValuesCloselyWithRisingStops() {
    Random random = new Random(6);
    for (int trial = 0; trial < 1000; trial++) {
      double min = 200 * random.nextDouble() - 100;
      double range = trial == 0 ? 0 : Math.pow(10, 5 * random.nextDouble() - 3);
      Ramp ramp = Ramp.covering(Ramp.HEIGHT, min, min + range);
      double[] stops = new double[9];
      Arrays.setAll(stops, i -> Double.parseDouble(ramp.value(i)));
      assertTrue(stops[0] <= min && stops[8] >= min + range, ramp.toString());
      assertTrue(stops[8] - stops[0] <= 1.2 * range + 2e-5, ramp.toString());
      for (int i = 0; i < 8; i++) {
        assertTrue(stops[i] < stops[i + 1], ramp.toString());
      }
    }
  }

  /** CIE L* of an sRGB colour. */
  private static double lightness(String hex, double[][] sight) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    double luminance = 0;
    for (int from = 0; from < 3; from++) {
      double c = Integer.parseInt(hex.substring(1 + 2 * from, 3 + 2 * from), 16) / 255.0;
      double linear = c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
      for (int to = 0; to < 3; to++) {
        luminance += weights[to] * sight[to][from] * linear;
      }
    }
    return 116 * Math.cbrt(luminance) - 16;
  }
}
