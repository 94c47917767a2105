package org.plumbline.gravity.internal.gfc;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;

/**
 * The records of a model that changes in time: G(t) = gfct + trnd · (t − t₀) + Σ acos · cos θ +
 * asin · sin θ, with θ = 2π (t − t₀) / period. In format 1.0 each coefficient is taken at its own
 * t₀. In format 2.0 each record holds from its t₀ to a t₁, and all are taken at the latest t₀ of
 * any gfct. The count of dates in a record tells the format; the header often does not.
 */
final class TimeVariation {
  private static final Limit TERMS = new Limit("modelTerms", "time-variable terms", 2_000_000);
  private static final double YEAR = 365.25;

  /** No standard error or period is as large as the least yyyymmdd. */
  private static final double LEAST_DATE = 1e6;

  /** The kinds of record. */
  enum Shape {
    CONSTANT,
    TREND,
    COSINE,
    SINE
  }

  /** Times are days from 1970, and NaN where the record has none. */
  private record Term(
      long line,
      Shape shape,
      int n,
      int m,
      double c,
      double s,
      double t0,
      double t1,
      double period) {
    double factor(double epoch) {
      double years = Double.isNaN(t1) ? 0 : (epoch - t0) / YEAR;
      return switch (shape) {
        case CONSTANT -> 1;
        case TREND -> years;
        case COSINE -> years == 0 ? 1 : Math.cos(2 * Math.PI * years / period);
        case SINE -> years == 0 ? 0 : Math.sin(2 * Math.PI * years / period);
      };
    }

    boolean holdsAt(double epoch) {
      return Double.isNaN(t1) || (t0 <= epoch && epoch < t1);
    }

    BadInputException fault(String cause) {
      return new BadInputException(
          "line " + line + ": the coefficient of degree " + n + " and order " + m + " " + cause);
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private final long mostTerms = TERMS.value();

  boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Takes a record whose scanner stands after S. */
  void add(Shape shape, int n, int m, double c, double s, GfcScanner scanner) {
    double t0 = Double.NaN;
    double t1 = Double.NaN;
    double period = Double.NaN;
    for (double value = scanner.number(); !Double.isNaN(value); value = scanner.number()) {
      period = value < LEAST_DATE ? value : Double.NaN;
      if (value >= LEAST_DATE && Double.isNaN(t0)) {
        t0 = day(value, scanner);
      } else if (value >= LEAST_DATE) {
        t1 = day(value, scanner);
      }
    }
    if ((shape == Shape.COSINE || shape == Shape.SINE) && !(period > 0)) {
      throw scanner.fault("the period is missing");
    }
    if (terms.size() >= mostTerms) {
      TERMS.check(terms.size() + 1);
    }
    terms.add(new Term(scanner.line(), shape, n, m, c, s, t0, t1, period));
  }

  /** From yyyymmdd.hhmm. */
  private static double day(double value, GfcScanner scanner) {
    int date = (int) value;
    long time = Math.round((value - date) * 1e4);
    long minutes = time / 100 * 60 + time % 100;
    try {
      return LocalDate.of(date / 10_000, date / 100 % 100, date % 100).toEpochDay()
          + minutes / 1440.0;
    } catch (DateTimeException e) {
      throw scanner.fault(date + " is not a date as yyyymmdd");
    }
  }

  /** Puts the value at the epoch into the table, and tells which epoch that is. */
  void addTo(CoefficientTable table, Monitor monitor) {
    DoubleSummaryStatistics starts =
        terms.stream()
            .filter(term -> term.shape == Shape.CONSTANT && !Double.isNaN(term.t0))
            .mapToDouble(Term::t0)
            .summaryStatistics();
    boolean piecewise = terms.stream().anyMatch(term -> !Double.isNaN(term.t1));
    double epoch = starts.getMax();
    for (Term term : terms) {
      if (term.shape == Shape.CONSTANT
          && term.holdsAt(epoch)
          && !table.put(term.n, term.m, term.c, term.s)) {
        throw term.fault("is given twice");
      }
    }
    for (Term term : terms) {
      if (!table.has(term.n, term.m)) {
        throw term.fault(
            piecewise && starts.getCount() > 0
                ? "has no gfct that holds on " + date(epoch)
                : "has no gfct");
      }
      if (term.shape != Shape.CONSTANT && term.holdsAt(epoch)) {
        table.add(term.n, term.m, term.factor(epoch) * term.c, term.factor(epoch) * term.s);
      }
    }
    String when = "their reference epoch";
    if (starts.getCount() > 0 && piecewise) {
      when = "the epoch " + date(epoch) + ", where the last interval starts";
    } else if (starts.getCount() > 0) {
      when += starts.getMin() == epoch ? ", " : "s, from " + date(starts.getMin()) + " to ";
      when += date(epoch);
    }
    monitor.note("the model's time-variable terms are taken at " + when);
  }

  private static LocalDate date(double day) {
    return LocalDate.ofEpochDay((long) Math.floor(day));
  }
}
