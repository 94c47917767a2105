package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.layer.Catalogue;
import org.plumbline.layer.parameter.Signature;

/** Holds the patterns of messages in the source to the options that are declared. */
class MessageSourcesTest {
  private static final String LITERAL = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|'(?:\\\\.|[^'\\\\])'|\"\"\".*?\"\"\"|(" + LITERAL + ")");

  @Test
  void everyOptionThatAMessageNamesIsDeclared() throws IOException {
    Set<String> declared = new TreeSet<>(Set.of("help"));
    for (Catalogue entry : Catalogue.values()) {
      Signature signature = new Signature(entry.operation());
      Stream.of(
              signature.inputs().stream(),
              Subcommand.of(entry).ownParameters().stream(),
              signature.tables().stream()
                  .flatMap(table -> FileParameters.detailsOf(table).stream()),
              Stream.of(FileParameters.ENCODING))
          .flatMap(parameters -> parameters)
          .forEach(parameter -> declared.add(parameter.name()));
    }
    Map<String, Path> named = new TreeMap<>();
    Pattern reference = Pattern.compile("(?<!\\\\p)\\{(?:[a-z]+ )*([a-z][\\w-]*)}");
    for (Path file : sources()) {
      String source = Files.readString(file);
      if (source.contains("Message") || source.contains("Parameter.")) {
        literals(source)
            .flatMap(text -> reference.matcher(text).results())
            .forEach(found -> named.put(found.group(1), file));
      }
    }
    assertTrue(
        named.keySet().containsAll(Set.of("fitTilt", "columns", "stationsAngles")),
        named::toString);
    named.keySet().removeAll(declared);
    assertEquals(Map.of(), named);
  }

  /** A flag in a string would reach a server's users as it stands. */
  @Test
  void nothingThatAServerRunsSpellsAFlagItself() throws IOException {
    List<String> spelled = new ArrayList<>();
    for (Path file : sources()) {
      if (!file.toString().matches(".*plumbline.(cli|io|report)\\b.*")) {
        literals(Files.readString(file))
            // --grid is no message, but the declaration of a second flag.
            .filter(text -> text.matches(".*(?<![\\w-])--[a-z].*") && !text.equals("\"--grid\""))
            .forEach(text -> spelled.add(file.getFileName() + ": " + text));
      }
    }
    assertEquals(List.of(), spelled);
  }

  /** Text from a user that was joined to a pattern would be read as one. */
  @Test
  void noValueIsJoinedToAPattern() throws IOException {
    Pattern joined =
        Pattern.compile(
            "Message\\.of\\(\\s*(?:(?:"
                + LITERAL
                + "\\s*\\+\\s*)++(?!\")|[\\w.()]+\\s*\\+|"
                + LITERAL
                + "\\s*\\.formatted).{0,40}");
    assertTrue(
        joined.matcher("Message.of(\"a\" + \"b\" + id)").find()
            && joined.matcher("Message.of(row.id() + \"b\")").find());
    for (Path file : sources()) {
      assertEquals(
          List.of(),
          joined.matcher(Files.readString(file)).results().map(MatchResult::group).toList(),
          file.toString());
    }
  }

  private static Stream<String> literals(String source) {
    return TOKEN.matcher(source).results().map(token -> token.group(1)).filter(Objects::nonNull);
  }

  private static List<Path> sources() throws IOException {
    try (var files = Files.walk(Path.of("src/main/java"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
