package org.plumbline.process;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts advice into the words of a process. Messages are written for the command line, where
 * --to-crs is what toCrs is here. Advice that needs an option without an input is left out.
 */
final class Wording {
  /** What stands in quotes is the user's, and is matched only to be passed over. */
  private static final Pattern OPTION =
      Pattern.compile("(?<!\\w)'[^']*'(?!\\w)|(\\b(?:an?|the) )?(?<![\\w'-])--([a-z][a-z-]*)");

  private static final Pattern COLUMNS =
      Pattern.compile("(?<=or )(?:name the columns )?with --columns");
  private static final Pattern CLAUSE_END = Pattern.compile("(?<=[;.] )");
  private static final Pattern JSON_STRING =
      Pattern.compile("\"([^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+)\"");

  private final Signature signature;

  /** By their names in lower case. */
  private final Map<String, String> inputs = new HashMap<>();

  Wording(Signature signature) {
    this.signature = signature;
    signature.inputs().keySet().forEach(name -> inputs.put(name.toLowerCase(Locale.ROOT), name));
  }

  String message(String text) {
    if (!text.contains("--")) {
      return text;
    }
    String table = subject(text);
    String advice = COLUMNS.matcher(text).replaceAll("pick the columns with --use");
    StringBuilder kept = new StringBuilder();
    for (String clause : CLAUSE_END.split(advice, -1)) {
      if (kept.isEmpty()
          || OPTION
              .matcher(clause)
              .results()
              .allMatch(found -> found.group(2) == null || input(found, table) != null)) {
        kept.append(clause);
      }
    }
    return OPTION
        .matcher(kept.toString().replaceFirst(";? $", ""))
        .replaceAll(found -> Matcher.quoteReplacement(reworded(found, table)));
  }

  /** A result that is text: the sentences in JSON, or else each line. */
  String result(String text) {
    if (!text.startsWith("{")) {
      return String.join("\n", text.lines().map(this::message).toList())
          + (text.endsWith("\n") ? "\n" : "");
    }
    return JSON_STRING
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group().contains(" ")
                        ? '"' + message(found.group(1)) + '"'
                        : found.group()));
  }

  private String reworded(MatchResult found, @Nullable String table) {
    if (found.group(2) == null) {
      return found.group();
    }
    String input = input(found, table);
    String name = input == null ? found.group(2) : input;
    return found.group(1) == null ? "the parameter " + name : found.group(1) + name;
  }

  /** The code that reads a second table knows only the options of the first. */
  private @Nullable String input(MatchResult found, @Nullable String table) {
    String name = found.group(2).replace("-", "");
    String own = table == null ? null : inputs.get(table.toLowerCase(Locale.ROOT) + name);
    return own == null ? inputs.get(name) : own;
  }

  /** The second table that a message is about, if any. */
  private @Nullable String subject(String text) {
    return signature.tables().stream()
        .skip(1)
        .filter(table -> text.startsWith(table + ":") || text.startsWith(table + ", "))
        .findFirst()
        .orElse(null);
  }
}
