package org.plumbline.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.plumbline.report.page.Excerpt.Item;
import org.plumbline.report.style.VectorStyle;

/**
 * Keeps as much of a stream of features as a page can hold: the worst of those that alert, a fair
 * sample of the rest, and a bounded number of vertices.
 */
final class FeatureSampler {
  private static final int MOST_FEATURES = 20_000;
  private static final int MOST_ALERTS = 2_000;
  private static final int MOST_CELLS = 300_000;
  private static final int MOST_VERTICES = 250_000;

  /** Columns that tell how bad a feature is. */
  private static final List<String> SEVERITY = List.of("cv_z", "z");

  /** The first to give way comes first. */
  private static final Comparator<Item> BY_RANK =
      (a, b) ->
          a.rank() == b.rank() ? Long.compare(b.index(), a.index()) : a.rank() < b.rank() ? -1 : 1;

  private final VectorStyle style;
  private final List<ColumnLabel> headings;
  private final int room;
  private final PriorityQueue<Item> plain = new PriorityQueue<>(BY_RANK);
  private final PriorityQueue<Item> alerts = new PriorityQueue<>(BY_RANK);
  private final SplittableRandom random = new SplittableRandom(1);
  private long count;
  private long alertCount;
  private long vertices;
  private double simplification;

  FeatureSampler(VectorStyle style, List<ColumnLabel> headings) {
    this.style = style;
    this.headings = headings;
    room = Math.min(MOST_FEATURES, MOST_CELLS / Math.max(1, headings.size()));
  }

  void add(SimpleFeature feature) {
    int rule = style.classify(feature);
    if (style.rules().get(rule).alert()) {
      alertCount++;
      offer(alerts, Math.min(room, MOST_ALERTS), feature, rule, severity(feature));
    } else {
      offer(plain, room, feature, rule, random.nextDouble());
    }
    count++;
  }

  Excerpt excerpt() {
    List<Item> items = new ArrayList<>(plain);
    items.addAll(alerts);
    items.sort(Comparator.comparingLong(Item::index));
    return new Excerpt(style, headings, items, count, alertCount, simplification);
  }

  private void offer(
      PriorityQueue<Item> kept, int limit, SimpleFeature feature, int rule, double rank) {
    if (kept.size() >= limit) {
      if (rank <= kept.element().rank()) {
        return;
      }
      vertices -= kept.remove().outline().vertices();
    }
    List<@Nullable Object> cells = new ArrayList<>(headings.size());
    for (ColumnLabel heading : headings) {
      cells.add(heading.cell(feature.getAttribute(heading.name())));
    }
    Outline outline = Outline.of(feature.getDefaultGeometry()).simplified(simplification);
    kept.add(new Item(count, rule, rank, cells, outline));
    vertices += outline.vertices();
    while (vertices > MOST_VERTICES && simplification < 1) {
      simplification = Math.max(2 * simplification, 1e-4);
      vertices = simplify(plain) + simplify(alerts);
    }
  }

  /** Returns how many vertices are left. */
  private long simplify(PriorityQueue<Item> kept) {
    List<Item> items = List.copyOf(kept);
    kept.clear();
    long left = 0;
    for (Item item : items) {
      Outline outline = item.outline().simplified(simplification);
      kept.add(new Item(item.index(), item.rule(), item.rank(), item.cells(), outline));
      left += outline.vertices();
    }
    return left;
  }

  private static double severity(SimpleFeature feature) {
    for (String column : SEVERITY) {
      if (feature.getAttribute(column) instanceof Double z) {
        return Math.abs(z);
      }
    }
    return 0;
  }
}
