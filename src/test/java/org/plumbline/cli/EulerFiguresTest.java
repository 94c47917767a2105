package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.EllipsoidCommandTest.column;
import static org.plumbline.cli.EllipsoidCommandTest.value;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.Outcome;

/**
 * The numbers of Euler's "Élémens de la trigonométrie sphéroïdique": the exact ones to their last
 * digit, and the printed ones to the accuracy of his tables.
 */
class EulerFiguresTest {
  private static final String MEASURED = "sample-data/euler-degrees/measured.csv";
  private static final String CORRECTED = "sample-data/euler-degrees/corrected.csv";
  private static final String PLACES = "sample-data/euler-plan/places.csv";
  private static final double ARCSECOND = 1 / 3600.0;

  /** δ = 1/229, so that b² : a² = 228 : 230. */
  private static final String DELTA_229 = "a=3281168,b=" + 3281168 * Math.sqrt(228 / 230.0);

  @Test
  void theMeasuredDegrees() {
    Outcome fit = Cli.run("ellipsoid", MEASURED).succeeded();
    assertEquals(3280394.0, value(fit, "a"), 0.05);
    assertEquals(3266076.5, value(fit, "b"), 0.05);
    assertEquals(229.12, value(fit, "rf"), 0.005);
    double[] corrections =
        column(Cli.run("ellipsoid", MEASURED, "--show", "residuals"), "correction");
    assertArrayEquals(new double[] {2.1, -57.8, 110.9, -55.3}, corrections, 0.05);
    // §11: he shares the errors out by judgement, within a second of latitude (16 toises) of these.
    assertArrayEquals(new double[] {15, -43, 125, -43}, corrections, 16);
  }

  @Test
  void theCorrectedDegrees() {
    Outcome fit = Cli.run("ellipsoid", CORRECTED).succeeded();
    assertEquals(3281155.3, value(fit, "a"), 0.05);
    assertEquals(3266854.9, value(fit, "b"), 0.05);
    // §13: he takes two of the four degrees and neglects δ², which is worth 60 toises.
    assertEquals(3281168, value(fit, "a"), 40);
    assertEquals(3266892, value(fit, "b"), 40);
    assertEquals(230 / 229.0, value(fit, "a") / value(fit, "b"), 1 / (229.0 * 229));
  }

  @Test
  void hisEllipsoidHasHisCorrectedDegrees() {
    Outcome on =
        Cli.run("ellipsoid", MEASURED, "--ellipsoid=Euler", "--hold=both", "--show=residuals");
    // The term 15/8 δ² that he neglects in §7 is 2.04 toises at the equator.
    assertArrayEquals(new double[] {56768, 56994, 57199, 57395}, column(on, "fitted"), 2.1);
  }

  @Test
  void theAzimuthsOfParagraphs26And27() {
    Outcome on =
        Cli.run(
            "ellipsoid",
            "sample-data/euler-angles/lines.csv",
            "--ellipsoid",
            DELTA_229,
            "--hold=f",
            "--show=residuals");
    double[] onward = Arrays.stream(column(on, "fitted")).map(back -> back - 180).toArray();
    double[] exact = {
      dms(30, 34, 6.730),
      dms(60, 59, 9.672),
      dms(81, 6, 41.977),
      dms(62, 1, 56.928),
      dms(88, 2, 24.834)
    };
    double[] printed = {
      dms(30, 34, 7), dms(60, 59, 9), dms(81, 6, 42), dms(62, 1, 58), dms(88, 2, 27)
    };
    assertArrayEquals(exact, onward, 0.0005 * ARCSECOND);
    assertArrayEquals(printed, onward, 2.2 * ARCSECOND);
    assertArrayEquals(
        new double[] {-0.270, 0.672, -0.023, -1.072, -2.166}, column(on, "correction"), 0.0005);
  }

  @Test
  void theirDifferencesFromTheSphere() {
    Outcome plan =
        Cli.run(
            "plan",
            "sample-data/euler-lines/lines.csv",
            "--columns=id,lat,lon,azi12,s12,-,-",
            "--ellipsoid",
            DELTA_229);
    assertArrayEquals(new double[] {8, 14, 17, 29, 76}, column(plan, "signal"), 2);
  }

  @Test
  void theMostTellingAzimuthOfParagraph37() {
    Outcome plan = Cli.run("plan", PLACES, "--ellipsoid", DELTA_229);
    assertEquals(dms(88, 41, 44.68), column(plan, "euler_azi")[1], 0.005 * ARCSECOND);
    assertEquals(dms(88, 41, 45), column(plan, "euler_azi")[1], 0.5 * ARCSECOND);
    assertEquals(dms(52, 31, 41), column(plan, "euler_lat")[1], 0.5 * ARCSECOND);
    // "About 4′" in §36 and "4′30″" in §37.
    assertEquals(240, column(plan, "euler_sig")[0], 5);
    assertEquals(270, column(plan, "euler_sig")[1], 5);
  }

  @Test
  void errorsOfFiveSecondsSpoilTheFlattening() {
    Outcome spoilt =
        Cli.run("ellipsoid", "sample-data/euler-angles/spoilt.csv", "--show=residuals");
    assertArrayEquals(new double[] {72.67, 152.71}, column(spoilt, "rdelta"), 0.005);
    assertArrayEquals(new double[] {72, 153}, column(spoilt, "rdelta"), 0.7);
    Outcome alone =
        Cli.pipe("lat1,azi12,lat2,azi21\n48,60,49:00:05,242:01:53\n", "ellipsoid", "-").succeeded();
    assertEquals(152.71, value(alone, "rdelta"), 0.005);
  }

  @Test
  void withErrorsTheBestAzimuthLiesBetweenHisLimitsOfParagraph39() {
    for (double best : column(Cli.run("plan", PLACES, "--ellipsoid=Euler"), "azi12")) {
      double fromMeridian = Math.min(best, 180 - best);
      assertTrue(fromMeridian > 30 && fromMeridian < 60, "" + best);
    }
  }

  private static double dms(int degrees, int minutes, double seconds) {
    return degrees + minutes / 60.0 + seconds / 3600;
  }
}
