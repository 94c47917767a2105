package org.plumbline.report.style;

import java.util.Locale;
import org.plumbline.layer.grid.Hillshade;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;
import org.plumbline.report.style.Rule.Condition;
import org.plumbline.report.style.Rule.Shape;

/** Writes a style as SLD 1.0, with GeoServer's extensions for labels and arrowheads. */
public final class Sld {
  private final Markup xml = new Markup();

  private Sld(String name, String title) {
    xml.open(
        "StyledLayerDescriptor",
        "version",
        "1.0.0",
        "xmlns",
        "http://www.opengis.net/sld",
        "xmlns:ogc",
        "http://www.opengis.net/ogc");
    xml.open("NamedLayer").element("Name", name);
    xml.open("UserStyle").element("Title", title).open("FeatureTypeStyle");
  }

  /** The colours of a grid's first band. */
  public static String of(RasterStyle style) {
    Sld sld = new Sld(style.name(), style.title());
    sld.colours(style);
    return sld.end();
  }

  /**
   * The same under a veil that follows the light in the second band. SLD's own {@code ShadedRelief}
   * is no use: GeoTools paints its nodata black, and scales each tile by itself.
   */
  public static String shaded(RasterStyle style) {
    Sld sld = new Sld("shaded", style.title());
    sld.colours(style);
    sld.xml.close("FeatureTypeStyle").open("FeatureTypeStyle");
    sld.veil();
    return sld.end();
  }

  /** The style of a layer whose geometry column has this name. */
  public static String of(VectorStyle style, String geometry) {
    Sld sld = new Sld(style.name(), style.title());
    style.rules().forEach(rule -> sld.rule(rule, style.rules().size() > 1, geometry));
    return sld.end();
  }

  private String end() {
    xml.close("FeatureTypeStyle", "UserStyle", "NamedLayer", "StyledLayerDescriptor");
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml.indented();
  }

  /** Leaves the colour map open. */
  private void band(int band) {
    xml.open("Rule").open("RasterSymbolizer");
    xml.open("ChannelSelection").open("GrayChannel").element("SourceChannelName", band);
    xml.close("GrayChannel", "ChannelSelection").open("ColorMap");
  }

  private void veil() {
    band(2);
    String level = NumberText.digits(Hillshade.LEVEL, 3);
    String lit = NumberText.digits(Hillshade.LEVEL + 0.001, 3);
    xml.empty("ColorMapEntry", "color", "#000000", "quantity", 0, "opacity", 0.6);
    xml.empty("ColorMapEntry", "color", "#000000", "quantity", level, "opacity", 0);
    xml.empty("ColorMapEntry", "color", "#ffffff", "quantity", lit, "opacity", 0);
    xml.empty("ColorMapEntry", "color", "#ffffff", "quantity", 1, "opacity", 0.3);
    xml.close("ColorMap", "RasterSymbolizer", "Rule");
    // The legend is that of the heights alone.
    xml.element("VendorOption", "mapOnly", "name", "inclusion");
  }

  private void colours(RasterStyle style) {
    band(1);
    Ramp ramp = style.ramp();
    for (int i = 0; i < ramp.colours().size(); i++) {
      String value = ramp.value(i);
      String colour = ramp.colours().get(i);
      xml.empty("ColorMapEntry", "color", colour, "quantity", value, "label", value + style.unit());
    }
    xml.close("ColorMap", "RasterSymbolizer", "Rule");
  }

  private void rule(Rule rule, boolean amongOthers, String geometry) {
    xml.open("Rule").element("Title", rule.title());
    if (!rule.conditions().isEmpty()) {
      filter(rule);
    } else if (amongOthers) {
      xml.empty("ElseFilter");
    }
    switch (rule.shape()) {
      case CIRCLE, SQUARE, TRIANGLE -> {
        xml.open("PointSymbolizer");
        mark(rule.shape(), rule.colour(), Rule.INK, rule.size());
        xml.close("Graphic", "PointSymbolizer");
      }
      case LINE -> line(rule);
      case ARROW -> {
        line(rule);
        arrowhead(rule, geometry);
      }
      case AREA -> {
        xml.open("PolygonSymbolizer").open("Fill");
        css("fill", rule.colour()).css("fill-opacity", Rule.FILL_OPACITY).xml.close("Fill");
        stroke(rule.colour(), rule.size());
        xml.close("PolygonSymbolizer");
      }
    }
    if (rule.label() != null) {
      label(rule.label(), rule.shape() == Shape.LINE, rule.size());
    }
    xml.close("Rule");
  }

  private void filter(Rule rule) {
    boolean several = rule.conditions().size() > 1;
    xml.open("ogc:Filter").raw(several ? "<ogc:And>" : "");
    for (Condition condition : rule.conditions()) {
      String tag = "ogc:" + condition.test().ogc;
      xml.open(tag).element("ogc:PropertyName", condition.column());
      xml.element("ogc:Literal", condition.value()).close(tag);
    }
    xml.raw(several ? "</ogc:And>" : "").close("ogc:Filter");
  }

  private void line(Rule rule) {
    xml.open("LineSymbolizer");
    stroke(rule.colour(), rule.size());
    xml.close("LineSymbolizer");
  }

  /** On the end of the first part: an arrow has a second one only where it crosses 180°. */
  private void arrowhead(Rule rule, String geometry) {
    xml.open("PointSymbolizer").open("Geometry");
    xml.open("ogc:Function", "name", "endPoint").open("ogc:Function", "name", "getGeometryN");
    xml.element("ogc:PropertyName", geometry).element("ogc:Literal", 0);
    xml.close("ogc:Function", "ogc:Function", "Geometry");
    mark(Shape.TRIANGLE, rule.colour(), rule.colour(), 3 + 3 * rule.size());
    xml.open("Rotation").element("ogc:PropertyName", "azimuth");
    xml.close("Rotation", "Graphic", "PointSymbolizer");
  }

  /** Leaves the graphic open. */
  private void mark(Shape shape, String fill, String outline, double size) {
    xml.open("Graphic").open("Mark");
    xml.element("WellKnownName", shape.name().toLowerCase(Locale.ROOT)).open("Fill");
    css("fill", fill).xml.close("Fill");
    stroke(outline, 0.8);
    xml.close("Mark").element("Size", size);
  }

  private void stroke(String colour, double width) {
    xml.open("Stroke");
    css("stroke", colour).css("stroke-width", width).xml.close("Stroke");
  }

  private void label(String column, boolean alongLine, double markSize) {
    xml.open("TextSymbolizer").open("Label").element("ogc:PropertyName", column).close("Label");
    xml.open("Font");
    css("font-family", "SansSerif").css("font-size", 11).xml.close("Font").open("LabelPlacement");
    if (alongLine) {
      xml.empty("LinePlacement");
    } else {
      xml.open("PointPlacement").open("Displacement").element("DisplacementX", markSize);
      xml.element("DisplacementY", 0).close("Displacement", "PointPlacement");
    }
    xml.close("LabelPlacement").open("Halo").element("Radius", 1.5).close("Halo").open("Fill");
    css("fill", Rule.INK).xml.close("Fill");
    if (alongLine) {
      xml.element("VendorOption", true, "name", "followLine");
      xml.element("VendorOption", 400, "name", "repeat");
      xml.element("VendorOption", 60, "name", "maxDisplacement");
    }
    xml.close("TextSymbolizer");
  }

  private Sld css(String name, Object value) {
    xml.element("CssParameter", value, "name", name);
    return this;
  }
}
