package org.plumbline.io.xml;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.Decimals;

/** Writes XML in which a value is always text. */
public final class XmlOutput {
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final Writer out;
  private final Monitor monitor;
  private boolean warned;

  public XmlOutput(Writer out, Monitor monitor) {
    this.out = out;
    this.monitor = monitor;
  }

  /** For the project's own markup, never for a user's text. */
  public XmlOutput raw(String markup) throws IOException {
    out.write(markup);
    return this;
  }

  public XmlOutput element(String tag, String text) throws IOException {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
  }

  /** Fit for an element or for an attribute in double quotes. */
  public XmlOutput text(String text) throws IOException {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> out.write("&amp;");
        case '<' -> out.write("&lt;");
        case '>' -> out.write("&gt;");
        case '"' -> out.write("&quot;");
        case '\t', '\n', '\r' -> out.write("&#" + c + ";");
        default -> out.write(Character.toChars(allowed(c)));
      }
    }
    return this;
  }

  private int allowed(int c) {
    if (c >= ' ' && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF) {
      return c;
    } else if (!warned) {
      monitor.warn("XML cannot hold control characters, so each is written as U+FFFD");
      warned = true;
    }
    return 0xFFFD;
  }

  /** Every digit and no exponent, which a decimal of XML Schema may not have. */
  public static String decimal(double value) {
    String text = Decimals.shortest(value);
    return text.indexOf('E') < 0 ? text : new BigDecimal(text).toPlainString();
  }
}
