package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.Sheet;

/** {@code geoid} where one kind of observation has only a row or so beside the others. */
class GeoidMixturesTest {
  private static final Path SAMPLE = Path.of("sample-data/mountains");

  @TempDir Path folder;

  private Outcome geoid(Object... options) {
    List<Object> all =
        new ArrayList<>(List.of("geoid", "-o", folder.resolve("out"), "--format=csv"));
    all.addAll(List.of(options));
    return Cli.run(all.toArray()).succeeded();
  }

  private Sheet layer(String name) {
    return Sheet.read(folder.resolve("out/" + name + ".csv"));
  }

  @ParameterizedTest
  @CsvSource({"15,false", "40,false", "100,false", "100,true"})
  void aLoneGravityPointThatIsWrongDoesNotStopTheFit(double error, boolean reject) {
    Outcome outcome =
        geoid(
            Sheet.read(SAMPLE.resolve("stations.csv")).with("sigma", row -> 2).in(folder),
            "--gravity="
                + Sheet.read(SAMPLE.resolve("gravity.csv"))
                    .first(1)
                    .slip("G001", "anomaly", error)
                    .in(folder),
            "--terrain=" + SAMPLE.resolve("terrain.tif"),
            "--control=" + SAMPLE.resolve("control.csv"),
            "--predict=" + SAMPLE.resolve("points.csv"),
            "--spacing=10m",
            "--reject=" + reject);

    assertFalse(outcome.err().contains("NaN"), outcome.err());
    double[] truth = Sheet.read(SAMPLE.resolve("truth.csv")).column("n");
    double[] sigmas = layer("predicted").column("sigma_n");
    double stated = Sheet.rms(sigmas, new double[sigmas.length]);
    assertEquals(0, Sheet.rms(layer("predicted").column("n"), truth), stated);
    if (error == 100) {
      outcome.said("1 gravity point flagged");
      assertEquals(reject ? 0 : 1, number(layer("gravity").rows().get(0), "used"));
    }
  }

  /** New Mexico's marks miss by 0.033 m with no station, and by 0.73 m if the tilt stays in. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneStationLeavesTheControlItsOwnTilt(boolean asked) throws IOException {
    List<String> marks = new ArrayList<>(List.of("id,lat,lon,n"));
    for (String line : Files.readAllLines(Outside.data("new-mexico/nmgpslev.dat"))) {
      String[] cells = line.strip().split("\\s+");
      double kilometresNorth = 110.9 * (Double.parseDouble(cells[1]) - 33);
      double n = Double.parseDouble(cells[4]) + 0.010 * kilometresNorth;
      marks.add(String.join(",", cells[0], cells[1], cells[2], String.valueOf(n)));
    }
    List<String> station = Files.readAllLines(Outside.data("new-mexico/nmdfv")).subList(0, 1);
    Outcome outcome =
        geoid(
            Files.write(folder.resolve("station.txt"), station),
            "--columns=id,lat,lon,height,xi,eta",
            "--control=" + Files.write(folder.resolve("marks.csv"), marks),
            "--gravity=" + Outside.data("new-mexico/nmfa"),
            "--gravity-columns=id,lat,lon,height,anomaly",
            "--model=" + Outside.data("models/goce-250.gfc.gz"),
            "--terrain=" + Outside.data("new-mexico/terrain.tif"),
            "--spacing=30m",
            "--fit-tilt=" + asked);

    double[] misfits = layer("control").column("cv_n");
    assertEquals(0, Sheet.rms(misfits, new double[misfits.length]), 0.034);
    assertTrue(
        outcome.err().matches("(?s).*a tilt, rising \\+(9\\.[5-9]|10\\.[0-4]).*"), outcome.err());
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("a shift and a tilt"));
  }
}
