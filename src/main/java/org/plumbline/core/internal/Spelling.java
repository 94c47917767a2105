package org.plumbline.core.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;

/** Which options a front end offers in one operation, and what it calls them in a message. */
public final class Spelling {
  /** For a caller that is no front end: every option is offered, and is written as its flag. */
  public static final Spelling FLAGS = new Spelling(null, "", null);

  /** By the declared name; null if every option is offered. */
  private final @Nullable Map<String, String> names;

  private final String determiner;
  private final @Nullable String table;

  private Spelling(@Nullable Map<String, String> names, String determiner, @Nullable String table) {
    this.names = names;
    this.determiner = determiner;
    this.table = table;
  }

  /**
   * A front end's own spelling.
   *
   * @param names what it calls each option that it offers, by the declared name
   * @param determiner stands before a name that has none of its own, such as "the parameter "
   */
  public static Spelling of(Map<String, String> names, String determiner) {
    return new Spelling(Map.copyOf(names), determiner, null);
  }

  /** That of a {@link SpellingMonitor}, and {@link #FLAGS} for any other monitor. */
  public static Spelling of(Monitor monitor) {
    return monitor instanceof SpellingMonitor own ? own.spelling() : FLAGS;
  }

  /** The flag of a declared name: --to-crs for toCrs. */
  public static String flag(String name) {
    return "--" + words(name, '-');
  }

  /** The words of a declared name in lower case, with the separator between them. */
  public static String words(String name, char separator) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isUpperCase(name.charAt(i))) {
        words.append(separator);
      }
      words.append(Character.toLowerCase(name.charAt(i)));
    }
    return words.toString();
  }

  /** The declared name of a second table's own option: controlCrs for control and crs. */
  public static String ofTable(String table, String option) {
    return table + Character.toUpperCase(option.charAt(0)) + option.substring(1);
  }

  /** This spelling for messages that are all {@linkplain Message#about about} a second table. */
  public Spelling about(String secondTable) {
    return new Spelling(names, determiner, secondTable);
  }

  boolean offers(String option, @Nullable String optionTable) {
    return names == null || name(option, optionTable) != null;
  }

  /** An option that is not offered is written as its flag. */
  String phrase(String ownDeterminer, String option, @Nullable String optionTable) {
    String name = name(option, optionTable);
    if (name == null) {
      return ownDeterminer + flag(option);
    }
    return (ownDeterminer.isEmpty() ? determiner : ownDeterminer) + name;
  }

  private @Nullable String name(String option, @Nullable String optionTable) {
    if (names == null) {
      return null;
    }
    String subject = optionTable == null ? table : optionTable;
    String own = subject == null ? null : names.get(ofTable(subject, option));
    return own == null ? names.get(option) : own;
  }
}
