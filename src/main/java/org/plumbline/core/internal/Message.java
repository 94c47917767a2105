package org.plumbline.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;

/**
 * Words for the user that refer to options, which each front end spells in its own way. A message
 * that names no option is a plain string.
 *
 * <pre>{@code
 * Message.of("%s tilts by %.1f mm/km[; {fitTilt} takes it out].", name, tilt).warn(monitor);
 * throw new BadInputException(Message.of("{density} is given, but {no terrain}"));
 * String cell = Message.of("still used[ ({reject} leaves them out)]").spelledFor(monitor);
 * }</pre>
 *
 * <p>The pattern is a literal, in which:
 *
 * <ul>
 *   <li>{@code {fitTilt}} is the option of that declared name: "--fit-tilt" on the command line and
 *       to a Java caller, and "the parameter fitTilt" on a server.
 *   <li>{@code {an ellipsoid}} is an option after its own determiner: "an --ellipsoid", and on a
 *       server "an ellipsoid".
 *   <li>{@code [...]} is advice, which is left out where an option in it is not offered. Bracket
 *       what names an option that some command or process lacks, with the punctuation before it.
 *   <li>{@code %s}, {@code %.1f} and so on take the values in turn, in {@link Locale#ROOT}. A value
 *       that is a message keeps its options. Any other stays as it is, whatever it looks like, so
 *       whatever comes from the user must be a value.
 * </ul>
 *
 * <p>Joining a message to a string gives its {@link #toString}, in which the options are fixed as
 * flags. Pass it as a value of another message instead.
 */
public final class Message {
  /** Says nothing. */
  public static final Message EMPTY = new Message(List.of());

  private final List<Part> parts;

  private sealed interface Part {}

  private record Text(String text) implements Part {}

  /**
   * A reference to an option.
   *
   * @param determiner such as "an "; empty if there is none
   * @param table the second table whose own option of this name is meant, if it has one
   */
  private record Option(String determiner, String name, @Nullable String table) implements Part {}

  private record Advice(Message words) implements Part {}

  private Message(List<Part> parts) {
    this.parts = List.copyOf(parts);
  }

  /** The pattern with its values put in, as the comment of this class describes. */
  public static Message of(String pattern, @Nullable Object... values) {
    Iterator<@Nullable Object> unused = Arrays.<@Nullable Object>asList(values).iterator();
    Message message = parse(pattern, unused);
    if (unused.hasNext()) {
      throw new IllegalStateException("too many values for: " + pattern);
    }
    return message;
  }

  /** Words that are taken as they stand. */
  public static Message text(String text) {
    return text.isEmpty() ? EMPTY : new Message(List.of(new Text(text)));
  }

  /** A reference to the option of a name that is known only at run time. */
  public static Message option(String name) {
    return new Message(List.of(new Option("", name, null)));
  }

  /** Whether it has no words. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /**
   * This message about a second table, so that {@code {crs}} is that table's own option where it
   * has one.
   *
   * @param table the name of the table's parameter, such as "control"; null for the main table
   */
  public Message about(@Nullable String table) {
    List<Part> own = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Option option && option.table == null) {
        own.add(new Option(option.determiner, option.name, table));
      } else if (part instanceof Advice advice) {
        own.add(new Advice(advice.words.about(table)));
      } else {
        own.add(part);
      }
    }
    return new Message(own);
  }

  /** Gives the monitor this message as a warning, in its own spelling. */
  public void warn(Monitor monitor) {
    monitor.warn(spelledFor(monitor));
  }

  /** Gives the monitor this message as a note, in its own spelling. */
  public void note(Monitor monitor) {
    monitor.note(spelledFor(monitor));
  }

  /** The words for whoever listens to the monitor, to go into a result such as a summary. */
  public String spelledFor(Monitor monitor) {
    return spelled(Spelling.of(monitor));
  }

  /** The words in a front end's spelling, without the advice that it cannot follow. */
  public String spelled(Spelling spelling) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Text plain) {
        text.append(plain.text);
      } else if (part instanceof Option option) {
        text.append(spelling.phrase(option.determiner, option.name, option.table));
      } else if (part instanceof Advice advice && advice.words.isOfferedBy(spelling)) {
        text.append(advice.words.spelled(spelling));
      }
    }
    return text.toString();
  }

  /** The words that a Java caller gets: all the advice, with each option as its flag. */
  @Override
  public String toString() {
    return spelled(Spelling.FLAGS);
  }

  private boolean isOfferedBy(Spelling spelling) {
    for (Part part : parts) {
      if (part instanceof Option option && !spelling.offers(option.name, option.table)) {
        return false;
      }
    }
    return true;
  }

  private static Message parse(String pattern, Iterator<@Nullable Object> values) {
    List<Part> parts = new ArrayList<>();
    for (int start = 0; start < pattern.length(); ) {
      int end = endOfPart(pattern, start);
      String part = pattern.substring(start, end);
      switch (part.charAt(0)) {
        case '[' -> parts.add(new Advice(parse(part.substring(1, part.length() - 1), values)));
        case '{' -> {
          int name = Math.max(1, part.lastIndexOf(' ') + 1);
          parts.add(
              new Option(part.substring(1, name), part.substring(name, part.length() - 1), null));
        }
        case '%' -> parts.addAll(part.equals("%%") ? text("%").parts : value(part, values.next()));
        default -> parts.add(new Text(part));
      }
      start = end;
    }
    return new Message(parts);
  }

  private static List<Part> value(String format, @Nullable Object value) {
    if (value instanceof Message inner) {
      return inner.parts;
    }
    // Every start of a command spells its help, and a formatter would first load the locales.
    return text(format.equals("%s")
            ? String.valueOf(value)
            : String.format(Locale.ROOT, format, value))
        .parts;
  }

  /** The index after the advice, the option, the format or the plain text that begins at start. */
  private static int endOfPart(String pattern, int start) {
    char first = pattern.charAt(start);
    int depth = 1;
    for (int i = start + 1; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if ((first == '[' && depth == 0)
          || (first == '{' && c == '}')
          || (first == '%' && (c == '%' || Character.isLetter(c)))) {
        return i + 1;
      } else if (!opensPart(first) && opensPart(c)) {
        return i;
      }
    }
    if (opensPart(first)) {
      throw new IllegalStateException("'" + first + "' is not closed in: " + pattern);
    }
    return pattern.length();
  }

  private static boolean opensPart(char c) {
    return c == '[' || c == '{' || c == '%';
  }
}
