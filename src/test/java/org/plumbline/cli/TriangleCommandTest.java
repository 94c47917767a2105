package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;

/** The papers' examples run by the commands in their READMEs, and the command's other uses. */
class TriangleCommandTest {
  private static List<Map<String, String>> sample(String folder) throws IOException {
    String command =
        Files.readAllLines(Path.of("sample-data", folder, "README.md")).stream()
            .filter(line -> line.startsWith("    ./plumbline "))
            .findFirst()
            .orElseThrow();
    run(command.replace("    ./plumbline triangle ", "")).succeeded();
    return run(command.replace("    ./plumbline triangle ", "").replace(" --dms", "")).rows();
  }

  private static Outcome run(String arguments) {
    return Cli.run((Object[]) ("triangle " + arguments).split(" "));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Pairs of a column and a length or D:M:S, each within so many toises or arcseconds. */
  private static void check(Map<String, String> row, double toises, double seconds, String pairs) {
    for (String pair : pairs.split(" ")) {
      String column = pair.split("=")[0];
      double[] parts =
          Arrays.stream(pair.split("=")[1].split(":")).mapToDouble(Double::parseDouble).toArray();
      if (parts.length == 1) {
        assertEquals(parts[0], number(row, column), toises, column);
      } else {
        double expected = parts[0] * 3600 + parts[1] * 60 + parts[2];
        assertEquals(expected, 3600 * number(row, column), seconds, column);
      }
    }
  }

  @Test
  void aSideThatIsTwelveMetresOffGetsAWarning() {
    Cli.pipe("lat1,lon1,lat2,lon2,s12,s13,s23\n46,7,47,8,135075,100000,90000\n", "triangle", "-")
        .succeeded()
        .said("sigma0 is above 10");
  }

  @Test
  void thunesRightTriangle() throws IOException {
    List<Map<String, String>> rows = sample("thune-right");
    assertEquals(1, rows.size());
    check(
        rows.get(0), 1e-3, 1e-4, "azi12=33:17:37.73313 foot12=65:05:03.76992 psi12=61:09:26.18830");
    check(rows.get(0), 1e-3, 1e-4, "perp12=994508.5794 merid12=1629116.4784 s12=1886710.5713");
    check(
        rows.get(0),
        0.2,
        0.02,
        "azi12=33:17:37.72 foot12=65:05:03.77 perp12=994508.6 merid12=1629116.3");
  }

  @Test
  void thunesGeneralTriangleOfTheFirstAndThirdOrder() throws IOException {
    List<Map<String, String>> rows = sample("thune-general");
    Map<String, String> first = rows.get(0);
    check(first, 1e-3, 1e-4, "lat2=59:56:23.05757 lat3=18:55:42.01843 dlon12=36:35:45.19294");
    check(first, 1e-3, 1e-4, "dlon13=79:10:54.14425 s12=1886712.3576 s13=4020205.5166");
    check(first, 1e-3, 1e-4, "azi13=80:27:07.93997 angle1=47:09:30.21517");
    check(first, 1e-3, 1e-4, "angle2=117:08:47.51664 angle3=31:00:29.33881");
    check(first, 0.5, 0.07, "lat2=59:56:23.0488 lat3=18:55:42.0006 dlon12=36:35:45.1362");
    check(first, 0.5, 0.07, "dlon13=79:10:54.0792 s12=1886711.931 azi13=80:27:07.9800");
    check(first, 0.5, 0.07, "angle1=47:09:30.2552 angle2=117:08:47.4699 angle3=31:00:29.3381");
    check(first, 5, 0, "s13=4020210.440");

    Map<String, String> third = rows.get(2);
    assertEquals(
        List.of("art. 20", "2", "ok"),
        List.of(third.get("id"), third.get("solution"), third.get("status")));
    check(
        third,
        0,
        1e-3,
        "lat1=36:32:00.961 lat2=59:56:23.032 lat3=18:55:42.011 dlon12=36:35:45.104");
  }

  @Test
  void eulersPolarTriangles() throws IOException {
    List<Map<String, String>> rows = sample("euler-polar");
    String[] exact = {
      "210:34:06.730", "240:59:09.672", "261:06:41.977", "242:01:56.928", "268:02:24.834"
    };
    String[] printed = {"210:34:07", "240:59:09", "261:06:42", "242:01:58", "268:02:27"};
    assertEquals(10, rows.size());
    for (int n = 0; n < 5; n++) {
      check(rows.get(2 * n), 0, 1e-3, "azi21=" + exact[n]);
      check(rows.get(2 * n), 0, 2.2, "azi21=" + printed[n]);
      assertEquals(
          360, number(rows.get(2 * n), "azi21") + number(rows.get(2 * n + 1), "azi21") - 180, 1e-9);
    }
  }

  @Test
  void anAdjustmentGivesResidualsAndErrorsInSecondsAndMetres() throws IOException {
    Map<String, String> row = sample("triangle-adjustment").get(0);
    assertEquals("ok", row.get("status"));
    check(row, 0, 0.004, "lat2=46:57:00 lon2=7:27:00 lat3=46:37:12 lon3=7:31:12");
    double squares = 0;
    for (String element : List.of("azi12", "azi13", "angle2", "angle3", "s12", "s23", "s13")) {
      double sigma = element.startsWith("s") ? 0.05 : 1;
      squares += Math.pow(number(row, "v_" + element) / sigma, 2);
      assertTrue(number(row, "se_" + element) < sigma && number(row, "se_" + element) > sigma / 4);
    }
    assertEquals(Math.sqrt(squares / 3), number(row, "sigma0"), 1e-6);
    assertTrue(row.keySet().stream().allMatch(column -> column.length() <= 10));
  }

  @Test
  void oneTypedProblemIsListedInDegreesMinutesAndSeconds() {
    String out =
        run("--kind right --ellipsoid Thune --dms --given lat1=36d32m01sS lat2=-59:56:23 dlon12=36°35′45″W")
            .succeeded()
            .out();
    assertTrue(out.matches("(?s).*\nfoot12 +-65°05′03.76992″\n.*\nperp12 +-994508.5794\n.*"), out);
  }

  @Test
  void slipsInATypedProblemAreRefused() {
    run("--given lat1=10 s12=100 azi12=30").refused("needs 5 elements", "polar and right need 3");
    run("--kind polar --given lat1=10 s13=100 azi12=30").refused("no element 's13'");
    run("--kind polar --given lat1=10 LAT1=11 azi12=30").refused("lat1 is given twice");
    run("--kind polar --given lat1=10:61 s12=5 azi12=30").refused("lat1");
    run("--kind polar --given lat1 10").refused("NAME=VALUE");
    run("--kind oblique --given lat1=10").refused("general, polar, right or resection");
    run("--effort 0 --given lat1=10").refused("from 1 to 100");
    run("--kind polar").refused("INPUT", "--given");
  }

  @Test
  void aBadRowDoesNotStopTheRest(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("in.csv");
    Files.writeString(
        file,
        """
        id,lat1,lat2,s12,azi12,note
        a,95,20,1000,,north of the pole
        b,10,20,1000,,
        c,10,,-5,30,
        d,10,,,30,
        e,0,0,,90,
        f,10,,1000,30,fine
        """);
    Outcome outcome = Cli.run("triangle", file, "--kind", "polar").succeeded();
    List<Map<String, String>> rows = outcome.said("line 2", "line 3: impossible").rows();
    assertEquals(
        List.of("invalid", "impossible", "invalid", "insufficient", "dependent", "ok"),
        rows.stream().map(row -> row.get("status")).toList());
    assertTrue(rows.get(0).get("reason").contains("95"));
    assertEquals("north of the pole", rows.get(0).get("note"));
    assertEquals(20, number(rows.get(1), "lat2"));
    assertEquals("", rows.get(1).get("solution"));

    Path output = folder.resolve("out.csv");
    Cli.run("triangle", file, "--kind", "polar", "--strict", "-o", output)
        .refused("line 2", "lat1", "95");
    assertFalse(Files.exists(output));
  }
}
