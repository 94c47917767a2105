package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.EllipsoidCommandTest.column;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The command plan, as a user runs it. */
class PlanCommandTest {
  @Test
  void aTypedPlaceIsDrawnToTheEndThatGeodSolveFinds(@TempDir Path folder) {
    Outcome plan =
        Cli.run("plan", "--lat=33:18S", "--lon=179.9", "--length=200000").said("5\" is assumed");
    String start = "-33.3 179.9 " + column(plan, "azi12")[0] + " 200000\n";
    String[] end = Outside.pipe(start, "GeodSolve", "-p", 9).out().split(" ", -1);
    assertEquals(Double.parseDouble(end[0]), column(plan, "lat2")[0], 1e-11);
    assertEquals(Double.parseDouble(end[1]), column(plan, "lon2")[0], 1e-11);
    Path file = folder.resolve("plan.gpkg");
    Cli.run("plan", "--lat=33:18S", "--lon=179.9", "--length=200000", "-o", file).succeeded();
    assertTrue(
        Outside.run("ogrinfo", "-al", file).out().contains("MULTILINESTRING ((179.9 -33.3,"));
  }

  @Test
  void ellipsoidGivesThePlannedErrorOnThePlannedLine() {
    Outcome plan =
        Cli.run("plan", "--lat=48", "--length=2e5", "--sigma-lat=0.3", "--sigma-azi=0.5");
    Outcome fit =
        Cli.pipe(
            plan.out().replaceFirst("lat,lon", "lat1,lon1"), "ellipsoid", "-", "--from=angles");
    assertEquals(298.257223563, EllipsoidCommandTest.value(fit, "rf"), 1e-6);
    assertEquals(
        column(plan, "sigma_rf")[0], Double.parseDouble(fit.rows().get(1).get("sigma")), 1e-4);
  }

  @Test
  void aBlindLineHasNoError() {
    Outcome plan = Cli.pipe("lat,s12,azi12\n48,1e5,0\n", "plan", "-").said("says nothing");
    assertEquals("", plan.rows().get(0).get("sigma_f"));
  }

  @Test
  void refusesWhatCannotBePlanned() {
    Cli.run("plan", "--length=1e5").refused("INPUT file or a place");
    Cli.run("plan", "--lat=48").refused("--length");
    Cli.run("plan", "--lat=90", "--length=1e5").refused("pole");
    Cli.run("plan", "--lat=91", "--length=1e5").refused("not between -90 and 90");
    Cli.run("plan", "--lat=48", "--length=0").refused("must span");
    Cli.run("plan", "--lat=48", "--length=NaN").refused("must span");
    Cli.run("plan", "--lat=48", "--length=2e7").refused("must span");
    Cli.run("plan", "--lat=48", "--length=1e5", "--sigma-lat=-1").refused("zero or more");
    Cli.run("plan", "--lat=48", "--length=1e5", "--sigma-lat=0", "--sigma-azi=0").refused("both");
    Cli.pipe("lat,s12\n48,1e5\n49,\n", "plan", "-").refused("line 3", "'s12'");
  }
}
