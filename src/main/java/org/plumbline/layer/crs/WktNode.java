package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/**
 * An element of well-known text, in version 1 or 2.
 *
 * @param values its texts, numbers and bare words, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  /** Real definitions nest seven deep. */
  private static final int DEEPEST = 20;

  /** The elements at the top. Esri puts a vertical CRS there, after the horizontal one. */
  static List<WktNode> parse(String text) {
    return new Scanner(text).contents("", 0).children;
  }

  /** Whether the keyword is one of these, which bars separate. */
  boolean is(String keywords) {
    return ("|" + keywords + "|").contains("|" + keyword + "|");
  }

  List<WktNode> all(String keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  @Nullable WktNode find(String keywords) {
    return all(keywords).stream().findFirst().orElse(null);
  }

  WktNode require(String keywords) {
    WktNode child = find(keywords);
    if (child == null) {
      throw new BadInputException(keyword + " has no " + keywords.split("\\|", -1)[0]);
    }
    return child;
  }

  String name() {
    return text(0);
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    if (!text(index).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new BadInputException(keyword + " '" + name() + "' lacks a number");
    }
    return Double.parseDouble(text(index));
  }

  /** The EPSG code that the element claims. */
  @Nullable Integer code() {
    return all("AUTHORITY|ID").stream()
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.text(1).matches("\\d{1,9}"))
        .map(id -> Integer.valueOf(id.text(1)))
        .findFirst()
        .orElse(null);
  }

  private static final class Scanner {
    private final String text;
    private int at;

    Scanner(String text) {
      this.text = text;
    }

    WktNode contents(String keyword, int depth) {
      if (depth > DEEPEST) {
        throw new BadInputException("its brackets are nested too deeply");
      }
      WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
      while (skipWhile(",") < text.length()) {
        char next = text.charAt(at);
        if (next == ']' || next == ')') {
          at++;
          return node;
        } else if (next == '"') {
          node.values.add(quoted());
        } else {
          addWord(node, depth);
        }
      }
      if (depth > 0) {
        throw new BadInputException("the text ends inside " + keyword);
      }
      return node;
    }

    private void addWord(WktNode node, int depth) {
      int start = at;
      while (at < text.length() && "[](),\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      String word = text.substring(start, at).strip();
      if (at < text.length() && "[(".indexOf(text.charAt(at)) >= 0) {
        at++;
        node.children.add(contents(word.toUpperCase(Locale.ROOT), depth + 1));
      } else {
        node.values.add(word);
      }
    }

    private String quoted() {
      int start = at + 1;
      do {
        at = text.indexOf('"', at + 1) + 1;
        if (at == 0) {
          throw new BadInputException("a quote is not closed");
        }
      } while (text.startsWith("\"", at));
      return text.substring(start, at - 1).replace("\"\"", "\"");
    }

    /** Passes over blanks and these characters too. */
    private int skipWhile(String characters) {
      while (at < text.length()
          && (text.charAt(at) <= ' '
              || text.charAt(at) == '\uFEFF'
              || characters.indexOf(text.charAt(at)) >= 0)) {
        at++;
      }
      return at;
    }
  }
}
