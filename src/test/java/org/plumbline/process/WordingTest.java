package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static final PlumblineProcessFactory FACTORY = new PlumblineProcessFactory();
  private static final Wording GEOID =
      new Wording(FACTORY.signature(new NameImpl("plumbline", "Geoid")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tilted; --fit-tilt takes it out.     | tilted; the parameter fitTilt takes it out.
          name an --ellipsoid in their unit    | name an ellipsoid in their unit
          control, feature 3: use --angles gon | control, feature 3: use the parameter controlAngles gon
          the points' CRS, by --crs, isn't it  | the points' CRS, by the parameter crs, isn't it
          'a --crs b' is no number             | 'a --crs b' is no number
          two columns; rename one, or name the columns with --columns | two columns; rename one, or pick the columns with the parameter use
          no such element; see --help          | no such element
          Too fine. Try --format csv. Go on.   | Too fine. Go on.
          """)
  void adviceIsInTheWordsOfTheProcess(String message, String expected) {
    assertEquals(expected, GEOID.message(message));
  }

  @Test
  void jsonKeepsItsKeysItsNumbersAndItsEscapes() {
    assertEquals(
        "{\"flagged\" : [\"--reject\"], \"x\" : 1.50, \"w\" : \"1\\\" off $1; give the parameter anchor\"}",
        GEOID.result(
            "{\"flagged\" : [\"--reject\"], \"x\" : 1.50, \"w\" : \"1\\\" off $1; give --anchor\"}"));
  }

  /** Any other would have its advice left out. */
  @Test
  void everyOptionThatTheServersCodeNamesIsAnInput() throws IOException {
    Set<String> inputs = new TreeSet<>();
    FACTORY.getNames().forEach(name -> inputs.addAll(FACTORY.getParameterInfo(name).keySet()));
    Set<String> named = new TreeSet<>();
    Pattern option = Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)");
    try (var files = Files.walk(Path.of("src/main/java/org/plumbline"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.toString().matches(".*plumbline.(cli|io|report)\\b.*|.*TypedTriangle.java")) {
          Files.readAllLines(file).stream()
              .filter(line -> line.contains("\""))
              .flatMap(line -> option.matcher(line).results())
              .forEach(found -> named.add(found.group(1).replace("-", "")));
        }
      }
    }
    assertTrue(named.contains("fittilt"), named::toString);
    inputs.forEach(input -> named.remove(input.toLowerCase(Locale.ROOT)));
    assertEquals(Set.of("columns"), named);
  }
}
