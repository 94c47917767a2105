package org.plumbline.report.page;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;
import org.plumbline.report.page.Excerpt.Item;

/** Features as a table whose rows lead to the map. */
public final class Tables {
  private static final int MOST_CELLS = 24_000;
  private static final int MOST_ROWS = 2_000;

  /** A few features with more columns than this are easier to read downwards. */
  private static final int WIDE = 16;

  private static final int FEW = 6;

  private final Markup html;
  private final Excerpt layer;
  private final List<Item> items;

  /** The indices of those with a value in some row. */
  private final int[] columns;

  private final BitSet textual = new BitSet();

  private Tables(Markup html, Excerpt layer, List<Item> all) {
    this.html = html;
    this.layer = layer;
    int width = layer.headings().size();
    items = all.subList(0, Math.min(all.size(), Math.min(MOST_ROWS, MOST_CELLS / width)));
    columns =
        IntStream.range(0, width)
            .filter(i -> items.stream().anyMatch(item -> item.cells().get(i) != null))
            .toArray();
    for (int column : downwards() ? new int[0] : columns) {
      textual.set(
          column, items.stream().anyMatch(item -> item.cells().get(column) instanceof String));
    }
  }

  /** Lists the first of the items, and says so if those are not all of the total. */
  public static void write(Markup html, Excerpt layer, List<Item> items, long total) {
    Tables table = new Tables(html, layer, items);

    html.open("div", "class", table.downwards() ? "scroll whole" : "scroll", "tabindex", 0)
        .open("table");
    if (table.downwards()) {
      table.writeDownwards();
    } else {
      table.writeAcross();
    }
    html.close("table", "div");
    if (table.items.size() < total) {
      String listed = NumberText.count(table.items.size()) + " of " + NumberText.count(total);
      html.element("p", "The table lists " + listed + ".", "class", "omission");
    }
    table.glossary();
  }

  private boolean downwards() {
    return items.size() <= FEW && columns.length > WIDE;
  }

  private void writeAcross() {
    html.open("thead").open("tr").element("td", "");
    for (int column : columns) {
      html.element(
          "th", layer.headings().get(column).title(), "class", textual.get(column) ? "t" : "");
    }
    html.close("tr", "thead").open("tbody");
    for (Item item : items) {
      html.raw(layer.alerts(item) ? "<tr class=\"alert\">" : "<tr>");
      locator(item);
      for (int column : columns) {
        cell(item, column);
      }
      html.close("tr");
    }
    html.close("tbody");
  }

  private void writeDownwards() {
    html.open("thead").open("tr").element("td", "");
    items.forEach(this::locator);
    html.close("tr", "thead").open("tbody");
    for (int column : columns) {
      html.open("tr").element("th", layer.headings().get(column).title(), "class", "t");
      items.forEach(item -> cell(item, column));
      html.close("tr");
    }
    html.close("tbody");
  }

  private void locator(Item item) {
    html.open("td");
    if (!item.outline().parts().isEmpty()) {
      html.element("button", "Show", "data-layer", layer.style().name(), "value", item.index());
    }
    html.close("td");
  }

  private void cell(Item item, int column) {
    Object cell = item.cells().get(column);
    html.raw(textual.get(column) ? "<td class=\"t\">" : "<td>");
    html.text(layer.headings().get(column).format(cell)).close("td");
  }

  private void glossary() {
    List<ColumnLabel> known =
        IntStream.of(columns)
            .mapToObj(layer.headings()::get)
            .filter(heading -> !heading.meaning().isEmpty())
            .toList();
    if (!known.isEmpty()) {
      html.open("details").element("summary", "What the columns mean").open("dl");
      known.forEach(
          heading -> html.element("dt", heading.label()).element("dd", heading.meaning()));
      html.close("dl", "details");
    }
  }
}
