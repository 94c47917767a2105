package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.layer.Catalogue;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;
import org.plumbline.testing.Tally;

/** The process that follows from a declaration, and the words in which it speaks. */
class ServedTest {
  private static final PlumblineProcessFactory FACTORY = new PlumblineProcessFactory();

  @ParameterizedTest
  @EnumSource(Catalogue.class)
  void everyDeclaredParameterIsAnInputWithItsHelpAndChoices(Catalogue entry) {
    var offered = FACTORY.getParameterInfo(new NameImpl("plumbline", entry.process()));
    List<Parameter<?>> declared = new Signature(entry.operation()).inputs();
    // Two of one name would leave one input.
    assertEquals(
        Stream.concat(declared.stream().map(Parameter::name), Stream.of("output")).toList(),
        List.copyOf(offered.keySet()));
    for (Parameter<?> parameter : declared) {
      String help = offered.get(parameter.name()).getDescription().toString();
      assertFalse(parameter.help().isEmpty(), parameter.name());
      if (parameter.section() != Section.SECOND_TABLES) {
        parameter
            .choices()
            .forEach(choice -> assertTrue(help.contains(choice), choice + " in " + help));
      }
    }
  }

  @Test
  void anOperationNeedsNoCodeOfItsOwnInThePlugin() throws IOException {
    var two = Tables.csv("lat,lon\n1,2\n3,4");
    // This layer is a Collection itself, and must not be taken for a list of layers.
    var one = new ListFeatureCollection(Tables.csv("lat,lon\n5,6"));
    Served tally = new Served(new Tally());
    assertEquals(
        "[2, 1] on FRIDAY, the parameter seaLevel 2.5",
        tally
            .execute(Map.of("rows", two, "survey", List.of(two, one), "day", " friday"), null)
            .get("notes"));
    assertEquals(
        "[1] on null, the parameter seaLevel 4.0",
        tally
            .execute(Map.of("rows", two, "survey", one, "day", "", "seaLevel", "4"), null)
            .get("notes"));

    var inputs = new ProcessDescription(new Tally()).parameterInfo();
    assertEquals("Sea level", inputs.get("seaLevel").getTitle().toString());
    assertEquals(
        "Counts 100% of the time. In metres. Default: 2.5.",
        inputs.get("seaLevel").getDescription().toString());
    assertTrue(inputs.get("survey").getMaxOccurs() > 1 && inputs.containsKey("surveyCrs"));
  }

  @Test
  void aMissingOrUnreadableInputIsRefusedByItsName() throws IOException {
    var rows = Tables.sample("lines/routes.csv");
    assertEquals("the parameter features is missing", refusal("Lines", Map.of()));
    assertEquals(
        "the parameter step: 'far' is no Double",
        refusal("Lines", Map.of("features", rows, "step", "far")));
    assertEquals(
        "the parameter antimeridian must be cut or unroll, not 'wrap'",
        refusal("Lines", Map.of("features", rows, "antimeridian", "wrap")));
  }

  @Test
  void adviceThatNeedsAFileIsLeftOutAndTheUsersWordsStay() throws IOException {
    assertEquals(
        "table: no column for lat, lon among 'a; --layer b', '{crs}'; name the columns in the header, or pick one with the parameter use NAME=COLUMN",
        refusal(
            "Buffer",
            Map.of("features", Tables.csv("\"a; --layer b\",{crs}\n1,2"), "distance", 1)));
  }

  @Test
  void aRowOfASecondTableNamesThatTablesInput() throws IOException {
    String refusal =
        refusal(
            "Geoid",
            Map.of(
                "stations",
                Tables.sample("laplace/stations.csv"),
                "control",
                Tables.csv("lat (dms),lon,n\n46.3,8,50")));
    assertTrue(
        refusal.matches("control, line 2, .*use the parameter controlAngles dd.mmss"), refusal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--crs", "{crs}", "[{layer}] %s"})
  void theWarningsOfASummaryAreInTheWordsOfTheProcessButForIds(String id) throws IOException {
    List<String> lines =
        new ArrayList<>(
            Files.readAllLines(Path.of("sample-data/caucasus/stations.csv")).subList(0, 100));
    List<String> names = List.of(lines.get(0).split(",", -1));
    String[] cells = lines.get(1).split(",", -1);
    cells[names.indexOf("id")] = id;
    cells[names.indexOf("xi")] = "90";
    lines.set(1, String.join(",", cells));
    var results =
        run("Geoid", Map.of("stations", Tables.csv(String.join("\n", lines)), "spacing", "30m"));
    for (String output : List.of("warnings", "summary")) {
      String text = (String) results.get(output);
      String warning =
          text.lines()
              .filter(line -> line.contains("the parameter reject"))
              .findFirst()
              .orElse(text);
      assertTrue(warning.contains(id), warning);
      assertFalse(text.replace(id, "").contains("--"), text);
    }
  }

  @Test
  void theReasonOfARowIsInTheWordsOfTheProcessButForCells() throws IOException {
    // The first has a decimal where degrees, minutes and seconds are promised. The second has no
    // number.
    var problems = Tables.csv("lat1 (dms),azi12,s12\n46.3,10,1000\n--crs,10,1000");
    List<String> reasons = reasons(run("Triangle", Map.of("features", problems, "kind", "polar")));
    assertTrue(reasons.get(0).endsWith("use the parameter angles dd.mmss"), reasons::toString);
    assertTrue(reasons.get(1).contains("'--crs'"), reasons::toString);
  }

  /**
   * A triangle on the equator with sides of one degree, whose angles and coordinates are in gon.
   */
  @Test
  void aRemarkOfTheSolverIsInTheWordsOfTheProcess() throws IOException {
    var problem =
        Tables.csv(
            "lat1,lon1,lat2,lon2,lat3,lon3,azi12,s12,s13\n0,0,0,1.1111111111,1.1111111111,0,100,111319.491,110574.389");
    String reason = reasons(run("Triangle", Map.of("features", problem))).get(0);
    assertTrue(reason.contains("all in gon (the parameter angles gon)"), reason);
  }

  private static List<String> reasons(Map<String, Object> results) {
    return DataUtilities.list((SimpleFeatureCollection) results.get("result")).stream()
        .map(row -> (String) row.getAttribute("reason"))
        .toList();
  }

  private static Map<String, Object> run(String process, Map<String, Object> inputs) {
    return FACTORY.create(new NameImpl("plumbline", process)).execute(inputs, null);
  }

  private static String refusal(String process, Map<String, Object> inputs) {
    return assertThrows(ProcessException.class, () -> run(process, inputs)).getMessage();
  }
}
