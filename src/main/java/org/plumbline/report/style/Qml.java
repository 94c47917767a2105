package org.plumbline.report.style;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;
import org.plumbline.report.style.Rule.Shape;

/** Writes a style for QGIS 3.22 and later. */
public final class Qml {
  /** QGIS takes a grid's spacing as it stands, in degrees. */
  private static final double METRES_PER_DEGREE = 111_120;

  /** The number of QGIS's blend mode, in which mid-grey changes nothing. */
  private static final int SOFT_LIGHT = 9;

  private final Markup xml = new Markup();

  private Qml(boolean labels) {
    xml.open(
        "qgis",
        "version",
        "3.22.0",
        "styleCategories",
        "Symbology|Labeling",
        "labelsEnabled",
        labels ? 1 : 0);
  }

  public static String of(RasterStyle style) {
    Ramp ramp = style.ramp();
    String low = ramp.value(0);
    String high = ramp.value(ramp.colours().size() - 1);
    Qml qml = new Qml(false);
    Markup xml = qml.xml;
    qml.pipe("singlebandpseudocolor", "classificationMin=" + low, "classificationMax=" + high);
    xml.open("rastershader");
    qml.open(
        "colorrampshader",
        "colorRampType=INTERPOLATED",
        "minimumValue=" + low,
        "maximumValue=" + high);
    for (int i = 0; i < ramp.colours().size(); i++) {
      String value = ramp.value(i);
      xml.empty(
          "item", "value", value, "color", ramp.colours().get(i), "label", value + style.unit());
    }
    xml.empty("rampLegendSettings", "useContinuousLegend", 1, "suffix", style.unit());
    xml.close("colorrampshader", "rastershader", "rasterrenderer", "pipe");
    return qml.end();
  }

  /** A layer in QGIS has colours or relief but not both, so this is for a second one on top. */
  public static String relief(RasterStyle style) {
    String factor = NumberText.digits(style.exaggeration() / METRES_PER_DEGREE, 2);
    Qml qml = new Qml(false);
    qml.pipe("hillshade", "azimuth=315", "angle=45", "zfactor=" + factor);
    // Level ground comes out at 255 sin 45° = 180, and is brought to mid-grey.
    qml.xml.close("rasterrenderer").empty("brightnesscontrast", "brightness", -53, "contrast", 0);
    qml.xml.close("pipe").element("blendMode", SOFT_LIGHT);
    return qml.end();
  }

  public static String of(VectorStyle style) {
    List<Rule> rules = style.rules();
    boolean labels = rules.stream().anyMatch(rule -> rule.label() != null);
    Qml qml = new Qml(labels);
    Markup xml = qml.xml;
    xml.open("renderer-v2", "type", "RuleRenderer", "symbollevels", 1).open("rules");
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      xml.empty("rule", "key", i, "symbol", i, "label", rule.title(), "filter", filter(rule));
    }
    xml.close("rules").open("symbols");
    for (int i = 0; i < rules.size(); i++) {
      qml.symbol(rules.get(i), i);
    }
    xml.close("symbols", "renderer-v2");
    if (labels) {
      xml.open("labeling", "type", "rule-based").open("rules");
      rules.forEach(qml::label);
      xml.close("rules", "labeling");
    }
    return qml.end();
  }

  private String end() {
    return xml.close("qgis").indented();
  }

  /** Leaves the pipe and its renderer open. */
  private void pipe(String renderer, String... settings) {
    xml.open("pipe").open("provider");
    xml.empty("resampling", "enabled", true, "zoomedInResamplingMethod", "bilinear");
    xml.close("provider").element("resamplingStage", "provider");
    open("rasterrenderer type=\"" + renderer + "\" band=\"1\" opacity=\"1\"", settings);
  }

  private static String filter(Rule rule) {
    if (rule.conditions().isEmpty()) {
      return "ELSE";
    }
    return rule.conditions().stream()
        .map(
            c ->
                (c.value() instanceof String ? "%s %s '%s'" : "%s %s %s")
                    .formatted(c.column(), c.test().sql, c.value()))
        .collect(joining(" AND "));
  }

  private void symbol(Rule rule, int index) {
    String type =
        switch (rule.shape()) {
          case CIRCLE, SQUARE, TRIANGLE -> "marker";
          case LINE, ARROW -> "line";
          case AREA -> "fill";
        };
    xml.open("symbol", "name", index, "type", type, "alpha", 1, "clip_to_extent", 1);
    String colour = rgba(rule.colour(), 1);
    switch (rule.shape()) {
      case CIRCLE, SQUARE, TRIANGLE ->
          marker(index, rule.shape().name().toLowerCase(Locale.ROOT), colour, rule.size());
      case LINE, ARROW ->
          layer("SimpleLine", index, "line_color=" + colour, "line_width=" + mm(rule.size()));
      case AREA ->
          layer(
              "SimpleFill",
              index,
              "color=" + rgba(rule.colour(), Rule.FILL_OPACITY),
              "outline_color=" + colour,
              "outline_width=" + mm(rule.size()));
    }
    if (rule.shape() == Shape.ARROW) {
      xml.close("layer");
      layer("MarkerLine", index, "placement=lastvertex", "rotate=1");
      xml.open("symbol", "name", "@" + index + "@1", "type", "marker", "alpha", 1);
      marker(0, "filled_arrowhead", colour, 3 + 3 * rule.size());
      xml.close("layer", "symbol");
    }
    xml.close("layer", "symbol");
  }

  private void marker(int pass, String name, String colour, double size) {
    layer(
        "SimpleMarker",
        pass,
        "name=" + name,
        "color=" + colour,
        "size=" + mm(size),
        "outline_color=" + rgba(Rule.INK, 1),
        "outline_width=" + mm(0.8));
  }

  /** Leaves the layer open. */
  private void layer(String kind, int pass, String... options) {
    xml.open("layer", "class", kind, "enabled", 1, "pass", pass).open("Option", "type", "Map");
    for (String option : options) {
      String[] pair = option.split("=", 2);
      xml.empty("Option", "type", "QString", "name", pair[0], "value", pair[1]);
    }
    xml.close("Option");
  }

  private void label(Rule rule) {
    if (rule.label() == null) {
      return;
    }
    xml.open("rule", "description", rule.title(), "filter", filter(rule)).open("settings");
    open(
        "text-style",
        "fieldName=" + rule.label(),
        "fontSize=8",
        "fontWeight=75",
        "textColor=" + rgba(Rule.INK, 1));
    xml.empty("text-buffer", "bufferDraw", 1, "bufferSize", 0.5, "bufferColor", "255,255,255,255");
    xml.close("text-style");
    if (rule.shape() == Shape.LINE) {
      // Parallel to the line and on it, whichever way it runs.
      xml.empty("placement", "placement", 2, "placementFlags", 9, "repeatDistance", 120);
    } else {
      xml.empty("placement", "placement", 0, "dist", mm(rule.size() * 0.7));
    }
    xml.empty("rendering", "drawLabels", 1, "obstacle", 0).close("settings", "rule");
  }

  /** Starts an element whose attributes are written name=value. */
  private void open(String tag, String... attributes) {
    xml.open(tag, (Object[]) String.join("=", attributes).split("=", -1));
  }

  /** Of the pixels that SLD counts in. */
  private static String mm(double pixels) {
    return NumberText.digits(pixels * 0.28, 3);
  }

  private static String rgba(String hex, double opacity) {
    int rgb = Integer.parseInt(hex.substring(1), 16);
    return (rgb >> 16) + "," + (rgb >> 8 & 255) + "," + (rgb & 255) + "," + (int) (255 * opacity);
  }
}
