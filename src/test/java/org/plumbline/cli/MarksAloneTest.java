package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.cli.GeoidFieldTest.DEM;
import static org.plumbline.cli.GeoidFieldTest.POINTS;
import static org.plumbline.cli.GeoidFieldTest.TRUTH;
import static org.plumbline.cli.GeoidFieldTest.allMarks;
import static org.plumbline.cli.GeoidFieldTest.heights;
import static org.plumbline.cli.GeoidFieldTest.places;
import static org.plumbline.cli.GeoidFieldTest.size;
import static org.plumbline.testing.Figures.assertAbout;
import static org.plumbline.testing.Figures.assertNoWorse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Sheet;

/** {@code geoid} from levelled marks alone, against the mountain sample's truth. */
class MarksAloneTest {
  @TempDir Path folder;

  /**
   * So few marks only shift the reference, or else a level. The 2 cm by which a point may differ
   * are mostly those between the fit's bicubic reading of the reference and the bilinear one here.
   */
  @ParameterizedTest
  @CsvSource({"1, true, 0.024", "1, false, 1e-6", "2, true, 0.023"})
  void oneOrTwoMarksGiveAShift(int count, boolean referred, double worst) {
    Sheet marks = allMarks().first(count);
    double[] found = fromMarks(marks, referred).column("n");
    double[] atMarks = referred ? rockAt(marks.without("n")) : new double[count];
    double[] atPoints = referred ? rockAt(places(TRUTH).without("height")) : new double[25];
    double shift = (Arrays.stream(marks.column("n")).sum() - Arrays.stream(atMarks).sum()) / count;
    for (int i = 0; i < atPoints.length; i++) {
      assertEquals(atPoints[i] + shift, found[i], 1.2 * worst);
    }
  }

  /**
   * The misfit at the marks, which is none if they just fix a plane, and the true over the stated
   * error at the points. Of 40 marks, 24 are those points themselves.
   */
  @ParameterizedTest
  @CsvSource({
    "2,  false, 0.0021,  0.52",
    "3,  true,  1e-6,    1.39",
    "3,  false, 1e-6,    2.25",
    "5,  true,  0.048,   1.24",
    "5,  false, 0.00105, 0.68",
    "40, true,  0.00123, 0.32",
    "40, false, 0.0043,  0.27"
  })
  void controlAloneIsEnough(int count, boolean referred, double misfit, double ratio) {
    Sheet marks = allMarks().first(count);
    Sheet found = fromMarks(marks, referred);
    assertNoWorse(
        misfit, Sheet.rms(layer("control").column("n_geoid"), marks.column("n")), "misfit");
    double[] z =
        IntStream.range(0, 25)
            .mapToDouble(
                i -> (found.column("n")[i] - TRUTH.column("n")[i]) / found.column("sigma_n")[i])
            .toArray();
    assertAbout(ratio, size(z), "true over stated");
  }

  /** The predictions from marks alone, or from those on the geoid of the rock as a reference. */
  private Sheet fromMarks(Sheet marks, boolean referred) {
    List<Object> args = new ArrayList<>(List.of("geoid", "--control", marks.in(folder)));
    args.addAll(List.of("--bbox=-30.4,44.7,-29.6,45.3", "--max-distance", 100));
    if (referred) {
      Path rock = folder.resolve("rock");
      Cli.run(
              "field",
              "--terrain",
              DEM,
              "--bbox=-30.45,44.65,-29.55,45.35",
              "--spacing",
              "2m",
              "-o",
              rock)
          .succeeded();
      args.addAll(List.of("--reference", rock.resolve("geoid.tif")));
    }
    args.addAll(
        List.of("--predict", POINTS, "--spacing=6m", "--format=csv", "-o", folder.resolve("out")));
    Cli.run(args.toArray()).succeeded();
    return layer("predicted");
  }

  /** The values of the reference that {@link #fromMarks} has made. */
  private double[] rockAt(Sheet places) {
    return heights(places.in(folder), folder.resolve("rock/geoid.tif")).column("n");
  }

  private Sheet layer(String name) {
    return Sheet.read(folder.resolve("out").resolve(name + ".csv"));
  }
}
