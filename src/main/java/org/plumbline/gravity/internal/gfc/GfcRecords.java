package org.plumbline.gravity.internal.gfc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.internal.gfc.TimeVariation.Shape;

/** Reads the records that follow the header into fully normalised coefficients. */
public final class GfcRecords {
  private static final Limit DEGREE = new Limit("modelDegree", "degrees of a model", 5540);
  private static final Limit LINES = new Limit("modelLines", "lines of a model", 100_000_000);
  private static final byte[] STATIC = "gfc".getBytes(StandardCharsets.US_ASCII);
  private static final Map<String, Shape> VARIABLE =
      Map.of(
          "gfct", Shape.CONSTANT,
          "trnd", Shape.TREND,
          "dot", Shape.TREND,
          "acos", Shape.COSINE,
          "asin", Shape.SINE);
  private static final double EARTH_C20 = -4.8417e-4;

  /** Twenty times the Earth's largest, and what a number becomes when it loses its exponent. */
  private static final double IMPLAUSIBLE = 0.01;

  private final GfcScanner scanner;
  private final GfcHeader header;
  private final int wanted;
  private final Monitor monitor;
  private final CoefficientTable table = new CoefficientTable();
  private final TimeVariation variation = new TimeVariation();
  private final long mostDegree = DEGREE.value();
  private int highest = -1;

  /** The record in hand. */
  private int n;

  private int m;
  private double c;
  private double s;

  private GfcRecords(GfcScanner scanner, GfcHeader header, int wanted, Monitor monitor) {
    this.scanner = scanner;
    this.header = header;
    this.wanted = wanted;
    this.monitor = monitor;
  }

  /** The coefficients up to the wanted degree, with zero for those that a sound file leaves out. */
  public static CoefficientTable read(
      GfcScanner scanner, GfcHeader header, int wanted, Monitor monitor) throws IOException {
    GfcRecords records = new GfcRecords(scanner, header, wanted, monitor);
    checkDegree(Math.min(wanted, header.degree()));
    records.finish(records.readLines());
    return records.table;
  }

  private static void checkDegree(int degree) {
    try {
      DEGREE.check(degree);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + "; ask for a lower degree", e);
    }
  }

  /** Returns whether it read to the end, and not just as far as it needed. */
  private boolean readLines() throws IOException {
    long needed = CoefficientTable.size(wanted, wanted);
    double lines = CoefficientTable.size(header.degree(), header.degree());
    do {
      readLine();
      if (n > wanted && table.count() == needed && variation.isEmpty()) {
        return false;
      }
      if (scanner.line() % 65_536 == 0) {
        LINES.check((double) scanner.line());
        monitor.progress("Reading the model", lines > 0 ? Math.min(1, scanner.line() / lines) : 0);
      }
    } while (scanner.nextLine());
    return true;
  }

  private void readLine() {
    if (scanner.take(STATIC)) {
      readStatic();
      return;
    }
    String key = scanner.word().toLowerCase(Locale.ROOT);
    Shape shape = VARIABLE.get(key);
    if (key.equals("gfc")) {
      readStatic();
    } else if (shape != null) {
      if (readValues()) {
        variation.add(shape, n, m, c, s, scanner);
      }
    } else if (!key.matches("|[#%!].*") && scanner.whole() >= 0 && scanner.more()) {
      // The format makes any other line a comment, but this one would take a coefficient with it.
      scanner.rewind();
      throw scanner.expected("gfc, gfct, trnd, dot, acos or asin");
    }
  }

  private void readStatic() {
    if (readValues() && !table.put(n, m, c, s)) {
      throw scanner.fault("the coefficient of degree " + n + " and order " + m + " is given twice");
    }
  }

  /** Returns whether the record is within the wanted degree; if not, its values stay unread. */
  private boolean readValues() {
    n = scanner.whole();
    m = n < 0 ? -1 : scanner.whole();
    if (m < 0) {
      throw scanner.expected(n < 0 ? "a degree" : "an order");
    }
    if (m > n) {
      throw scanner.fault("the order " + m + " is above the degree " + n);
    }
    if (n > highest) {
      if (header.degree() >= 0 && n > header.degree()) {
        throw scanner.fault("the degree " + n + " is above the max_degree " + header.degree());
      }
      if (Math.min(n, wanted) > mostDegree) {
        checkDegree(Math.min(n, wanted));
      }
      highest = n;
    }
    if (n > wanted) {
      return false;
    }
    c = coefficient("a number for C");
    s = m == 0 && !scanner.more() && !scanner.unterminated() ? 0 : coefficient("a number for S");
    return true;
  }

  private double coefficient(String what) {
    double value = scanner.number();
    if (Double.isNaN(value)) {
      throw scanner.expected(what);
    }
    if (!header.normalised() && value != 0) {
      value *= Math.sqrt((m == 0 ? 1 : 0.5) / (2 * n + 1));
      for (int k = n - m + 1; k <= n + m; k++) {
        value *= Math.sqrt(k);
      }
    }
    if (n > 0 && Math.abs(value) > (header.ofEarth() ? IMPLAUSIBLE : 1e6)) {
      throw scanner.fault(
          Phrases.format("%.3g is too large for a normalised coefficient of degree %d", value, n));
    }
    return value;
  }

  private void finish(boolean whole) {
    if (highest < 0) {
      throw new BadInputException("it is cut short: no coefficient follows its header");
    }
    String end = Phrases.format("at line %d, with degree %d and order %d", scanner.line(), n, m);
    if (whole && highest < Math.min(wanted, header.degree())) {
      throw new BadInputException(
          "it is cut short: it ends " + end + ", but its max_degree is " + header.degree());
    }
    if (!variation.isEmpty()) {
      variation.addTo(table, monitor);
    }
    table.extend(Math.min(wanted, highest));
    if (table.degree() < 2) {
      throw new BadInputException("it has no coefficient of degree 2 or more");
    }
    Completeness.check(table, Math.max(highest, header.degree()), end, monitor);
    table.put(0, 0, 1, 0);
    table.zeroTheRest();
    checkMassAndFlattening();
  }

  /** The format also serves differences of models and the pull of the topography alone. */
  private void checkMassAndFlattening() {
    boolean flattened = Math.abs(table.cosine(2, 0) / EARTH_C20 - 1) < 0.01;
    if (table.cosine(0, 0) == 0 && flattened) {
      table.add(0, 0, 1, 0);
      monitor.note("the model's C00 is 0, and is taken as 1: the whole mass is in its GM");
    }
    if (Math.abs(table.cosine(0, 0) - 1) > 1e-3) {
      throw new BadInputException(
          "its C00 is " + table.cosine(0, 0) + ", not 1: it is not the field of a whole planet");
    }
    if (header.ofEarth() && !flattened) {
      monitor.warn(
          Phrases.format(
              "the model's C20 is %.4e where the Earth's is %.4e: it may be only a part of the"
                  + " field, or not normalised as its header says",
              table.cosine(2, 0), EARTH_C20));
    }
  }
}
