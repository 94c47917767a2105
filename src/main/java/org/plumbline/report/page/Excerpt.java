package org.plumbline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.plumbline.report.markup.NumberText;
import org.plumbline.report.style.Rule;
import org.plumbline.report.style.Styles;
import org.plumbline.report.style.VectorStyle;

/**
 * The part of a layer that goes on a page.
 *
 * @param items in the layer's order
 * @param count of the whole layer
 * @param alertCount of the whole layer
 * @param simplification the detail that was lost, as a share of each feature's size
 */
public record Excerpt(
    VectorStyle style,
    List<ColumnLabel> headings,
    List<Item> items,
    long count,
    long alertCount,
    double simplification) {
  private static final int ONE_SCREEN = 15;

  /**
   * One feature.
   *
   * @param index in the whole layer
   * @param rule the index of the one that draws it
   * @param rank the higher, the more it deserves its place
   */
  record Item(long index, int rule, double rank, List<@Nullable Object> cells, Outline outline) {}

  /** Reads a layer once, and keeps the columns whose names pass. */
  public static Excerpt of(SimpleFeatureCollection layer, Predicate<String> wanted) {
    List<ColumnLabel> headings = new ArrayList<>();
    for (AttributeDescriptor column : layer.getSchema().getAttributeDescriptors()) {
      if (!(column instanceof GeometryDescriptor) && wanted.test(column.getLocalName())) {
        headings.add(ColumnLabel.of(layer.getSchema(), column.getLocalName()));
      }
    }
    FeatureSampler sampler = new FeatureSampler(style(layer), headings);
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        sampler.add(features.next());
      }
    }
    return sampler.excerpt();
  }

  public static VectorStyle style(SimpleFeatureCollection layer) {
    GeometryDescriptor geometry = layer.getSchema().getGeometryDescriptor();
    Class<?> type = geometry == null ? Object.class : geometry.getType().getBinding();
    int dimension =
        Polygonal.class.isAssignableFrom(type) ? 2 : Lineal.class.isAssignableFrom(type) ? 1 : 0;
    return Styles.of(layer.getSchema().getTypeName(), dimension);
  }

  boolean alerts(Item item) {
    return style.rules().get(item.rule()).alert();
  }

  /** The items that alert, the worst first. */
  public List<Item> alerts() {
    return items.stream()
        .filter(this::alerts)
        .sorted(Comparator.comparingDouble(Item::rank).reversed())
        .toList();
  }

  /** The items for a table. If they fill more than a screen, those that alert go first. */
  public List<Item> listing() {
    if (count <= ONE_SCREEN) {
      return items;
    }
    List<Item> listing = new ArrayList<>(alerts());
    items.stream().filter(item -> !alerts(item)).forEach(listing::add);
    return listing;
  }

  /** What the page leaves out of this layer, in sentences. */
  public List<String> omissions() {
    List<String> sentences = new ArrayList<>();
    if (items.size() < count) {
      int alerts = alerts().size();
      String worst =
          alerts == alertCount
              ? "all " + NumberText.count(alerts)
              : "the worst " + NumberText.count(alerts) + " of the " + NumberText.count(alertCount);
      sentences.add(
          "%s: this page holds %s of %s, drawn at random%s."
              .formatted(
                  style.title(),
                  NumberText.count(items.size()),
                  NumberText.count(count),
                  alerts == 0 ? "" : " but for " + worst + " that are flagged"));
    }
    if (simplification > 0) {
      sentences.add(
          "%s are simplified here, by about %s %% of their size."
              .formatted(style.title(), NumberText.digits(100 * simplification, 1)));
    }
    return sentences;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", style.name());
    json.writeStringField("title", style.title());
    json.writeArrayFieldStart("rules");
    for (Rule rule : style.rules()) {
      json.writeStartObject();
      json.writeStringField("title", rule.title());
      json.writeStringField("shape", rule.shape().name().toLowerCase(Locale.ROOT));
      json.writeStringField("colour", rule.colour());
      json.writeNumberField("size", rule.size());
      json.writeStringField("label", Objects.requireNonNullElse(rule.label(), ""));
      json.writeBooleanField("alert", rule.alert());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("columns");
    for (ColumnLabel heading : headings) {
      json.writeStartObject();
      json.writeStringField("name", heading.name());
      json.writeStringField("label", heading.label());
      json.writeStringField("unit", heading.unit());
      json.writeNumberField("decimals", heading.decimals());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("features");
    for (Item item : items) {
      json.writeStartArray();
      json.writeNumber(item.index());
      json.writeNumber(item.rule());
      item.outline().write(json);
      for (Object cell : item.cells()) {
        json.writeObject(cell);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
