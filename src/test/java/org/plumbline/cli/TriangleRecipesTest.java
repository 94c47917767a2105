package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The recipes of docs/triangles.md, and what else a surveyor asks of the command. */
class TriangleRecipesTest {
  private static final String BASE = "lat1=-33.4 lon1=-70.6 lat2=-33.2 lon2=-70.35 ";

  private static Outcome run(String arguments) {
    return Cli.run((Object[]) ("triangle " + arguments).split(" "));
  }

  private static List<String> column(Outcome outcome, String name) {
    return outcome.succeeded().rows().stream().map(row -> row.get(name)).toList();
  }

  @Test
  void theRecipesPrintWhatTheManualShowsAndFindWhatTheyWereMadeFrom() throws IOException {
    List<MatchResult> recipes =
        Pattern.compile("    \\./plumbline triangle (--dms [^\n]+)\n\n```text\n([^`]+)```")
            .matcher(Files.readString(Path.of("docs/triangles.md")))
            .results()
            .toList();
    // The points themselves, and GeodSolve's sides and angles between them, with tolerances.
    List<Map<String, List<Double>>> truths =
        List.of(
            Map.of("lat3", List.of(46.78, 3e-8), "lon3", List.of(7.17, 3e-8)),
            Map.of("lat", List.of(46.805, 3e-8), "lon", List.of(7.14, 3e-8)),
            Map.of("angle1", List.of(58 + 38 / 60.0 + 57.685 / 3600, 1e-5)),
            Map.of("s13", List.of(5788.739, 0.002), "v_angle2", List.of(-1.0, 0.05)));
    assertEquals(truths.size(), recipes.size());
    for (int n = 0; n < truths.size(); n++) {
      Outcome listed = run(recipes.get(n).group(1)).succeeded();
      assertTrue(
          listed.out().lines().toList().containsAll(recipes.get(n).group(2).lines().toList()),
          listed.out());
      assertFalse(listed.err().contains("WARNING"), listed.err());
      var rows = run(recipes.get(n).group(1).replace("--dms ", "")).rows();
      assertEquals(1, rows.size());
      truths
          .get(n)
          .forEach(
              (name, truth) ->
                  assertEquals(truth.get(0), number(rows.get(0), name), truth.get(1), name));
    }
  }

  @Test
  void threeAnglesThatMiscloseByThreeSecondsAreAdjustedWithoutAnAzimuth() {
    String csv =
        "lat1,s12,angle1,angle2,angle3\n-33.4,32158.648,67:44:05.56,56:42:09.49,55:33:50.42\n";
    var rows = Cli.pipe(csv, "triangle", "-").succeeded().rows();
    assertEquals(1, rows.size());
    assertEquals(36084.493, number(rows.get(0), "s23"), 1e-3);
    assertEquals(32590.457, number(rows.get(0), "s13"), 1e-3);
    assertEquals(-1, number(rows.get(0), "v_angle3"), 0.005);
    for (String open : List.of("azi12", "lat2", "lon1", "side", "se_azi12")) {
      assertEquals("", rows.get(0).get(open), open);
    }
  }

  @Test
  void theOptionAndTheColumnChooseTheSide() {
    String row = "-33.4,-70.6,-33.2,-70.35,60,50,";
    String csv =
        "lat1,lon1,lat2,lon2,angle1,angle2,side\n" + row + "\n" + row + "R\n" + row + "up\n";
    assertEquals(
        List.of("left", "right", "right", "up"),
        column(Cli.pipe(csv, "triangle", "-"), "side").stream().sorted().toList());
    Outcome left = Cli.pipe(csv, "triangle", "-", "--side=left").said("goes before --side");
    assertEquals(List.of("left", "right", "up"), column(left, "side"));
    assertEquals(List.of("ok", "ok", "invalid"), column(left, "status"));
    assertEquals(List.of("1", "1", ""), column(left, "solution"));
    run("--side left --given " + BASE + "azi13=114 azi23=170")
        .said("on the right, not on the left");
    run("--side up --given " + BASE + "angle1=60 angle2=50").refused("left or right");
  }

  @Test
  void raysThatDivergeGetAWarning() {
    for (String rays : List.of("angle1=100 angle2=85", "azi13=114 azi23=110")) {
      Outcome outcome = run("--given " + BASE + rays).said("WARNING", "antipode");
      assertEquals("ok", column(outcome, "status").get(0));
    }
  }

  @Test
  void aWarningNamesItsRowsTheWorstFirst() {
    String csv = "id,lat1,s12,s13,s23\nA,9,30,40,71\nB,9,30,40,50\nC,9,30,40,75\n";
    Cli.pipe(csv, "triangle", "-").succeeded().said("s23 exceeds", "C (by 5), A (by 1)");
  }

  @Test
  void theListHasTheUsualElementsAndTheRestOnRequest() {
    String problem = "--side left --given " + BASE + "angle1=60 ";
    String usual = run("--dms " + problem + "angle2=50").said("--elements all").out();
    assertTrue(usual.contains("\nazi13 ") && !usual.contains("perp") && !usual.contains("dlon"));
    String spoken = run("--dms " + problem + "perp13=-2000").succeeded().out();
    assertTrue(spoken.contains("\nfoot13 ") && !spoken.contains("foot12"), spoken);
    assertTrue(run("--dms --elements all " + problem + "angle2=50").out().contains("\npsi31 "));
    var few = run("--elements s,lat3 " + problem + "angle2=50").rows().get(0).keySet();
    assertTrue(few.containsAll(List.of("s23", "lat3", "angle1")) && !few.contains("lon3"));
    run("--elements s14 " + problem + "angle2=50").refused("no 's14'");
  }

  @Test
  void anglesInGonAreSuspectedAndCanBeDeclared() {
    run("--given " + BASE + "angle1=185 angle2=5").refused("if it is in gon");
    Outcome gon = run("--side left --given " + BASE + "angle1(gon)=100 angle2(gon)=50");
    assertEquals(90, number(gon.succeeded().rows().get(0), "angle1"), 1e-12);
    assertEquals(-33.4, number(gon.rows().get(0), "lat1"));
  }

  @Test
  void aTableOfResectionsGivesPointsAndMarksItsBadRows(@TempDir Path folder) {
    String known = "46.80,7.10,46.83,7.16,46.78,7.17,";
    String csv =
        "lat1,lon1,lat2,lon2,lat3,lon3,angle12,angle23\n"
            + (known + "129:04:12.3,111:43:37.7\n" + known + "59:34:19.5,58:38:57.7\n")
            + (known + "130,\n" + known + "380,100\n");
    Outcome outcome = Cli.pipe(csv, "triangle", "-", "--kind=resection").said("danger circle");
    assertEquals(List.of("ok", "dependent", "insufficient", "invalid"), column(outcome, "status"));
    assertEquals(46.805, number(outcome.rows().get(0), "lat"), 3e-8);
    assertTrue(column(outcome, "reason").get(3).contains("gon"));
    Cli.pipe(csv, "triangle", "-", "--kind=resection", "--strict").refused("line 4", "two of");
    Cli.pipe(csv, "triangle", "-", "--kind=resection", "--side=left").refused("no --side");
    Cli.pipe(csv, "triangle", "-").said("need --kind resection");
    run("--given lat1=1 dir1=2").refused("goes with --kind resection");

    Path file = folder.resolve("stations.gpkg");
    Cli.pipe(csv, "triangle", "-", "--kind=resection", "-o", file).succeeded();
    String info = Outside.run("ogrinfo", "-al", file).succeeded().out();
    assertTrue(info.matches("(?s).*POINT \\(7\\.1(400000|399999)\\d* 46\\.80.*"), info);
  }
}
