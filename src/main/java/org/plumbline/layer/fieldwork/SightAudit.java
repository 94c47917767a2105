package org.plumbline.layer.fieldwork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.fieldwork.BookedSight.Discrepancy;
import org.plumbline.layer.table.Row;

/** Holds the redundant parts of sights against each other, and warns with the likely cause. */
final class SightAudit {
  /** Metres by which a given N may be out. */
  private static final double ROUGH_N = 0.5;

  /** So many lines are kept for comparison, which bounds the memory that a long table takes. */
  private static final int REMEMBERED = 100_000;

  private record Test(
      Function<BookedSight, Discrepancy> of, String format, String fault, String advice) {}

  private static final Test LENGTH =
      new Test(
          BookedSight::length,
          "%.0f m",
          "the ends are farther apart than anyone can see",
          "check the ids and the coordinates");

  private static final List<Test> TESTS =
      List.of(
          new Test(
              BookedSight::distance,
              "%+.0f m",
              "the distance disagrees with the coordinates",
              "check the ids and the unit"),
          new Test(
              BookedSight::azimuth,
              "%+.2f°",
              "the azimuth disagrees with the coordinates",
              "check the ids, and that it runs clockwise from north"),
          new Test(
              BookedSight::zenithAgainstHeights,
              "%+.3f°",
              "the zenith distance disagrees with the heights",
              "check it, the ids, hi, ht and the heights"),
          new Test(
              sight -> sight.geoid(ROUGH_N),
              "%+.2f m",
              "the geoid is steeper between the ends than the deflections allow",
              "check their n, h_ellips and h_ortho"));

  /** The first sight from one station to another, by their ids. */
  private final Map<List<String>, BookedSight> first = new HashMap<>();

  /** The first distance of each line, under both its directions. */
  private final Map<List<String>, BookedSight> measured = new HashMap<>();

  /** Warns of what one sight contradicts. Any thread may call it. */
  static void alone(Row row, BookedSight sight) {
    List<Test> failed = new ArrayList<>();
    // Between such ends every other test would fail too.
    for (Test test : sight.length().ratio() > 1 ? List.of(LENGTH) : TESTS) {
      if (test.of.apply(sight).ratio() > 1) {
        failed.add(test);
      }
    }
    Optional<String> slip = failed.isEmpty() ? Optional.empty() : cause(sight).map(row::spelled);
    for (Test test : failed) {
      row.warn(
          test.fault + "; " + slip.orElse(test.advice),
          SightColumns.name(row),
          test.of.apply(sight).value(),
          test.format);
    }
  }

  /** The question that names a slip without which the sight would agree with itself. */
  static Optional<Message> cause(BookedSight sight) {
    return badness(sight, sight) <= 1
        ? Optional.empty()
        : Slip.behind(mend -> badness(mend.apply(sight), sight));
  }

  private static double badness(BookedSight mended, BookedSight booked) {
    if (Double.isNaN(mended.s12()) && !Double.isNaN(booked.s12())) {
      // It has moved an end beyond a pole.
      return Double.POSITIVE_INFINITY;
    }
    double worst = mended.length().ratio() > 1 ? Double.POSITIVE_INFINITY : 0;
    for (Test test : TESTS) {
      double ratio = test.of.apply(mended).ratio();
      // A test that can no longer be made is not thereby passed.
      boolean dodged =
          Double.isNaN(test.of.apply(mended).value()) && test.of.apply(booked).ratio() > 1;
      worst = Math.max(worst, dodged ? Double.POSITIVE_INFINITY : ratio);
    }
    return worst;
  }

  /** Warns of what a sight contradicts in the earlier ones of its line. */
  void withEarlier(Row row, String from, String to, BookedSight sight) {
    if (first.size() == REMEMBERED) {
      first.clear();
      measured.clear();
    }
    first.putIfAbsent(List.of(from, to), sight);
    BookedSight back = first.get(List.of(to, from));
    if (back != null && sight.reciprocal(back).ratio() > 1) {
      String slip =
          Slip.behind(
                  mend -> {
                    Discrepancy left = mend.apply(sight).reciprocal(mend.apply(back));
                    return Double.isNaN(left.value()) ? Double.POSITIVE_INFINITY : left.ratio();
                  })
              .map(row::spelled)
              .orElse("check both, their ids, hi and ht");
      row.warn(
          "reciprocal zenith distances do not sum to the 180° and a little that they should; "
              + slip,
          from + " and " + to,
          sight.zenith() + back.zenith() - 180,
          "180° %+.3f°");
    }
    if (!Double.isNaN(sight.sight().distance())) {
      BookedSight earlier = measured.putIfAbsent(List.of(from, to), sight);
      measured.putIfAbsent(List.of(to, from), sight);
      if (earlier != null && sight.repeat(earlier).ratio() > 1) {
        row.warn(
            "the distance disagrees with an earlier one of the same line",
            SightColumns.name(row),
            sight.repeat(earlier).value(),
            "%+.2f m");
      }
    }
  }
}
