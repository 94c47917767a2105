package org.plumbline.gravity.internal.gfc;

import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;

/**
 * Tells a file that has lost lines from a model that never had them. The format has no end mark,
 * and sound models do leave terms out: EGM2008 its last orders, old ones much of their last
 * degrees.
 */
final class Completeness {
  /** Smaller models are made by hand, with any terms. */
  private static final int LEAST_DEGREE = 8;

  private Completeness() {}

  /**
   * Refuses a table that lacks what a whole file would hold, and warns of other gaps.
   *
   * @param stated the degree of the whole model
   * @param end how the file ends, for the message
   */
  static void check(CoefficientTable table, int stated, String end, Monitor monitor) {
    int degree = table.degree();
    long absent = CoefficientTable.size(degree, degree) - table.count();
    if (absent == 0 || (absent == 1 && !table.has(2, 1))) {
      return;
    }
    // Models made from ellipsoidal harmonics stop a few orders short: 760/719, 2190/2159.
    boolean shortOrders = stated >= 700 && table.order() >= 0.94 * stated;
    if (shortOrders && table.count() == CoefficientTable.size(degree, table.order())) {
      return;
    }
    if (degree >= LEAST_DEGREE && (isPrefix(table, true) || isPrefix(table, false))) {
      throw new BadInputException(
          Phrases.format(
              "it is cut short: it ends %s, and lacks %s",
              end, Phrases.count(absent, "coefficient")));
    }
    int complete = degree;
    while (complete >= 2 && firstGap(table, complete) >= 0) {
      complete--;
    }
    boolean dense = degree >= LEAST_DEGREE && absent < table.count();
    for (int n = 3; dense && n < complete; n++) {
      if (firstGap(table, n) >= 0) {
        throw new BadInputException(
            Phrases.format(
                "it is damaged: it lacks %s, the first of degree %d and order %d",
                Phrases.count(absent, "coefficient"), n, firstGap(table, n)));
      }
    }
    monitor.warn(
        Phrases.format(
            "the model lacks %s up to degree %d, which count as zero",
            Phrases.count(absent, "coefficient"), degree));
  }

  /** The first absent order of a degree, or −1. */
  private static int firstGap(CoefficientTable table, int n) {
    for (int m = 0; m <= Math.min(n, table.order()); m++) {
      if (!table.has(n, m)) {
        return m;
      }
    }
    return -1;
  }

  /** Whether nothing follows the first gap, going degree by degree or else order by order. */
  private static boolean isPrefix(CoefficientTable table, boolean byDegree) {
    long before = 0;
    for (int outer = 0; outer <= table.degree(); outer++) {
      int last = byDegree ? outer : table.degree();
      for (int inner = byDegree ? 0 : outer; inner <= last; inner++) {
        int n = byDegree ? outer : inner;
        int m = byDegree ? inner : outer;
        if (n >= 2 && table.has(n, m)) {
          before++;
        } else if (n >= 2 && !(n == 2 && m == 1)) {
          return before == table.count();
        }
      }
    }
    return false;
  }
}
