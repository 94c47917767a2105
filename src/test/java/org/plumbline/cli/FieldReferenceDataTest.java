package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.plumbline.testing.Figures.assertAbout;
import static org.plumbline.testing.Figures.assertAtMost;
import static org.plumbline.testing.Figures.assertNoWorse;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.Score;

/**
 * The accuracy that must hold with terrain, models and gravity, at default settings.
 *
 * <p>A figure from observed data is bounded 5 to 10 % above its measured value, and so more closely
 * than a simulated one: much of it is the noise of the observations, under which a fault would
 * hide.
 */
class FieldReferenceDataTest {
  private static final String NEW_MEXICO = "@new-mexico/nmdfv --columns id,lat,lon,height,xi,eta ";
  private static final String NEW_MEXICO_GRAVITY =
      "--gravity @new-mexico/nmfa --gravity-columns id,lat,lon,height,anomaly --model @models/goce-250.gfc.gz --terrain @new-mexico/terrain.tif --spacing 30m ";
  private static final String ALPS =
      "--control @alps/control.csv --terrain @alps/terrain.tif --predict @alps/truth.csv --spacing 20m ";

  @TempDir Path out;

  /** A word that begins with @ names a file of the reference data. */
  private void geoid(String words) {
    Stream<Object> arguments =
        Stream.of(words.split(" +")).map(w -> w.startsWith("@") ? Outside.data(w.substring(1)) : w);
    Cli.run(Stream.concat(Stream.of("geoid", "-o", out, "--format", "csv"), arguments).toArray())
        .succeeded();
  }

  private List<Map<String, String>> predicted() throws IOException {
    return new Outcome(0, Files.readString(out.resolve("predicted.csv")).replace("\uFEFF", ""), "")
        .rows();
  }

  /** Ours minus the input's own column of that name. */
  private SummaryStatistics errors(String column) throws IOException {
    SummaryStatistics errors = new SummaryStatistics();
    predicted().forEach(row -> errors.addValue(number(row, column) - number(row, column + "_in")));
    return errors;
  }

  private double summary(String key) throws IOException {
    Matcher value =
        Pattern.compile('"' + key + "\" : ([-\\d.E]+)")
            .matcher(Files.readString(out.resolve("summary.json")));
    assertTrue(value.find(), key);
    return Double.parseDouble(value.group(1));
  }

  private double trueOverStated(String column) throws IOException {
    return errors(column).getQuadraticMean()
        / Robust.rms(predicted().stream().mapToDouble(row -> number(row, "sigma_" + column)));
  }

  @Test
  void alpsFromStations() throws IOException {
    geoid("@alps/stations.csv " + ALPS);
    assertNoWorse(0.0074, errors("n").getQuadraticMean(), "Alps from stations, N");
    assertAbout(0.82, trueOverStated("n"), "true over stated");
  }

  @Test
  void alpsFromGravity() throws IOException {
    geoid("--gravity @alps/gravity.csv " + ALPS);
    assertNoWorse(0.0102, errors("n").getQuadraticMean(), "Alps from gravity, N");
    assertAbout(0.52, trueOverStated("n"), "true over stated");
  }

  @Test
  void alpsFromBoth() throws IOException {
    geoid("@alps/stations.csv --gravity @alps/gravity.csv " + ALPS);
    assertNoWorse(0.0039, errors("n").getQuadraticMean(), "Alps from both, N");
    assertNoWorse(0.0037, errors("zeta").getQuadraticMean(), "Alps from both, zeta");
    assertAbout(0.72, trueOverStated("n"), "true over stated, N");
    assertAbout(0.66, trueOverStated("zeta"), "true over stated, zeta");
  }

  @Test
  void switzerland() {
    String box = "6.2,46,10.2,47.6";
    geoid(
        "@switzerland/stations-650.csv --deflections-at geoid --control @switzerland/control.csv --terrain @alps/terrain.tif --spacing 1m --bbox="
            + box);
    Score score = Score.of(out, Score.lattice(box), Outside.data("switzerland/truth.tif"));
    assertNoWorse(0.012, score.rms(), "Switzerland with terrain, rms");
    assertAbout(0.95, score.rms() / score.sigma(), "true over stated");
  }

  @Test
  void newMexicoFromStations() throws IOException {
    geoid(NEW_MEXICO + "--terrain @new-mexico/terrain.tif --spacing 30m");
    // Measured: 0.598″ and 0.715″.
    assertAtMost(0.66, summary("rms_xi_arcsec"), "New Mexico, leave-one-out xi");
    assertAtMost(0.72, summary("rms_eta_arcsec"), "New Mexico, leave-one-out eta");
  }

  @Test
  void newMexicoFromEverything() throws IOException {
    geoid(
        NEW_MEXICO
            + NEW_MEXICO_GRAVITY
            + "--control @new-mexico/nmgpslev.dat --control-columns id,lat,lon,height,n --fit-tilt");
    // Measured: 0.0309 m.
    assertAtMost(0.034, summary("rms_control_m"), "New Mexico, leave-one-out at the control");
  }

  @Test
  void newMexicoDeflectionsFromGravity() throws IOException {
    geoid(
        NEW_MEXICO_GRAVITY
            + "--predict @new-mexico/nmdfv --predict-columns id,lat,lon,height,xi,eta");
    // Measured: 0.699″ and 0.894″.
    assertAtMost(0.77, errors("xi").getStandardDeviation(), "New Mexico from gravity, xi");
    assertAtMost(0.98, errors("eta").getStandardDeviation(), "New Mexico from gravity, eta");
  }

  @Test
  void auvergneFromMarks() throws IOException {
    geoid("--control @auvergne/control.csv --reference @auvergne/peer.tif --spacing 10m");
    // Measured: 0.0269 m.
    assertAtMost(0.029, summary("rms_control_m"), "Auvergne, leave-one-out at the marks");
  }

  @Test
  void auvergneFromGravity() throws IOException {
    assumeTrue(
        Boolean.getBoolean("plumbline.noSkips"),
        "60,000 anomalies take a minute; plumbline.noSkips runs them");
    geoid(
        "--gravity @auvergne/gravity.csv --terrain @auvergne/terrain.tif --model @models/goce-250.gfc.gz --predict @auvergne/control.csv --spacing 60m");
    // Measured: 0.0356 m.
    assertAtMost(0.036, errors("zeta").getStandardDeviation(), "Auvergne from gravity, sd of zeta");
  }
}
