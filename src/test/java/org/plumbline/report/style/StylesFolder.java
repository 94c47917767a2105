package org.plumbline.report.style;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.report.markup.Markup;

/** What the folder {@code styles} must hold. */
final class StylesFolder {
  private StylesFolder() {}

  static Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    for (VectorStyle style : Styles.VECTORS) {
      files.put(style.name() + ".qml", Qml.of(style));
      files.put(style.name() + ".sld", Sld.of(style, "geom"));
    }
    RasterStyle world = Styles.geoid(false, -110, 90, 10);
    for (RasterStyle style :
        List.of(
            world,
            Styles.quasigeoid(false, -110, 90, world),
            Styles.sigma(0.2),
            Styles.quasigeoidSigma(0.2),
            Styles.deflection(-20, 20))) {
      files.put(style.name() + ".qml", Qml.of(style));
      files.put(style.name() + ".sld", Sld.of(style));
    }
    files.put("shaded.sld", Sld.shaded(world));
    files.put("relief.qml", Qml.relief(world));
    files.put(
        "lines-transformation.sld",
        transformed(Sld.of(Styles.LINES, "geom"), "Lines", "features", null, Map.of()));
    files.put(
        "buffer-transformation.sld",
        transformed(
            Sld.of(Styles.BUFFER, "geom"),
            "Buffer",
            "features",
            null,
            Map.of("distance", "distance=100000")));
    files.put(
        "geoid-transformation.sld",
        transformed(
            Sld.shaded(Styles.geoid(true, -8, 8, 10)),
            "Geoid",
            "stations",
            "shaded",
            Map.of(
                "outputBBOX",
                "wms_bbox",
                "outputWidth",
                "wms_width",
                "outputHeight",
                "wms_height")));
    return files;
  }

  /**
   * Makes a style draw the result of a process instead of its layer.
   *
   * @param data the parameter that takes the layer
   * @param output the one to draw, or null for the first
   * @param fromRequest further parameters, with the variables of the WMS request that they take,
   *     and any default after an equals sign
   */
  private static String transformed(
      String sld, String process, String data, String output, Map<String, String> fromRequest) {
    Markup xml = new Markup().open("Transformation");
    xml.open("ogc:Function", "name", "plumbline:" + process);
    xml.open("ogc:Function", "name", "parameter").element("ogc:Literal", data);
    xml.close("ogc:Function");
    if (output != null) {
      xml.open("ogc:Function", "name", "parameter").element("ogc:Literal", "output");
      xml.element("ogc:Literal", output).close("ogc:Function");
    }
    new TreeMap<>(fromRequest)
        .forEach(
            (parameter, variable) -> {
              xml.open("ogc:Function", "name", "parameter").element("ogc:Literal", parameter);
              xml.open("ogc:Function", "name", "env");
              List.of(variable.split("=")).forEach(word -> xml.element("ogc:Literal", word));
              xml.close("ogc:Function", "ogc:Function");
            });
    String start = "<FeatureTypeStyle>\n";
    return sld.replace(
        start, start + xml.close("ogc:Function", "Transformation").indented().indent(8));
  }
}
