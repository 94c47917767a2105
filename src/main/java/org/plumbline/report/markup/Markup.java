package org.plumbline.report.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.IOUtils;

/** Builds HTML or XML. Whatever comes in as text or as an attribute's value is escaped. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** A file in the jar, named from this package or from the root. */
  public static String resource(String name) {
    try {
      return IOUtils.resourceToString(
          name.startsWith("/") ? name : "/org/plumbline/report/" + name, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an element. Attributes are names and values in turn. */
  public Markup open(String tag, Object... attributes) {
    return start(tag, attributes).raw(">");
  }

  public Markup close(String... tags) {
    for (String tag : tags) {
      out.append("</").append(tag).append('>');
    }
    return this;
  }

  public Markup element(String tag, Object text, Object... attributes) {
    return open(tag, attributes).text(text.toString()).close(tag);
  }

  public Markup empty(String tag, Object... attributes) {
    return start(tag, attributes).raw("/>");
  }

  public Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
    return this;
  }

  /** For the project's own markup, never for a user's text. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** As XML with one element a line. */
  public String indented() {
    StringBuilder lines = new StringBuilder();
    int depth = 0;
    for (String line : toString().replace("><", ">\n<").split("\n", -1)) {
      boolean closes = line.startsWith("</");
      depth -= closes ? 1 : 0;
      lines.append("  ".repeat(depth)).append(line).append('\n');
      depth += line.contains("</") || line.endsWith("/>") ? 0 : 1;
    }
    return lines.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private Markup start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1].toString()).raw("\"");
    }
    return this;
  }
}
