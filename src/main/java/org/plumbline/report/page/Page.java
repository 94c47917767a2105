package org.plumbline.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.style.Ramp;
import org.plumbline.report.style.RasterStyle;

/** One HTML file that needs no other. Its text is markup, and only the map and plots are script. */
public final class Page {
  /** Each after those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "dom",
          "format",
          "earth",
          "projection",
          "globe",
          "grid",
          "features",
          "sheet",
          "raster",
          "marks",
          "world",
          "turning",
          "labels",
          "vectors",
          "pick",
          "arrows",
          "graticule",
          "legend",
          "chart",
          "plots",
          "profile",
          "popup",
          "basemap",
          "tools",
          "scene",
          "main");

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

  private final Markup body = new Markup();
  private final String title;

  public Page(String title, String subtitle) {
    this.title = title;
    body.open("header").element("h1", title).element("p", subtitle).close("header");
  }

  /** Where to add the content. */
  public Markup body() {
    return body;
  }

  public void warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      body.open("section", "id", "warnings").element("h2", "Warnings").open("ul");
      warnings.forEach(warning -> body.element("li", warning));
      body.close("ul", "section");
    }
  }

  /** The map, with what it leaves out. */
  public void map(List<String> omissions) {
    body.raw(Markup.resource("map.html"));
    if (!omissions.isEmpty()) {
      String all = String.join(" ", omissions) + " Nothing is left out of the GIS formats.";
      body.element("p", all, "class", "omission");
    }
  }

  /** Writes the page with the data of its map. Layers are given from the bottom up. */
  public void write(
      Path file,
      PageEllipsoid earth,
      List<Excerpt> layers,
      Map<RasterStyle, ThinnedGrid> grids,
      double contourInterval)
      throws IOException {
    Markup html = new Markup().raw(Markup.resource("head.html")).element("title", title);
    html.open("style").raw(Markup.resource(LEAFLET + "dist/leaflet.css"));
    for (String sheet : List.of("page", "map", "chart")) {
      html.raw(Markup.resource("css/" + sheet + ".css"));
    }
    html.close("style", "head").open("body").open("main").raw(body.toString());
    html.element("footer", "Made with Plumbline. The map is drawn with Leaflet.").close("main");
    html.open("script", "type", "application/json", "id", "data");
    html.raw(data(earth, layers, grids, contourInterval).replace("<", "\\u003c")).close("script");
    html.open("script").raw(leaflet()).close("script");
    html.open("script", "type", "module");
    MODULES.forEach(name -> inline(html, Markup.resource("js/" + name + ".js")));
    // Unlike Files.writeString, this does not refuse half a surrogate pair in a user's text.
    Files.write(file, html.close("script", "body", "html").toString().getBytes(UTF_8));
  }

  /** With its licence, and without the address of its source map. */
  private static String leaflet() {
    String script = Markup.resource(LEAFLET + "dist/leaflet.js");
    String code = script.substring(0, script.lastIndexOf("//# sourceMappingURL"));
    return "/*\n" + Markup.resource(LEAFLET + "LICENSE") + "*/\n" + code;
  }

  /** The modules become one, in which imports have no more work to do. */
  private static void inline(Markup html, String module) {
    int lastImport = module.lastIndexOf(".js\";");
    html.raw(lastImport < 0 ? module : module.substring(module.indexOf('\n', lastImport)));
  }

  private static String data(
      PageEllipsoid earth,
      List<Excerpt> layers,
      Map<RasterStyle, ThinnedGrid> grids,
      double contourInterval)
      throws IOException {
    StringWriter text = new StringWriter();
    var factory = JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeObjectFieldStart("earth");
      json.writeNumberField("a", earth.a());
      json.writeNumberField("b", earth.b());
      json.writeBooleanField("metric", earth.metric());
      json.writeEndObject();
      json.writeNumberField("contourInterval", contourInterval);
      if (earth.metric() && Coasts.suit(layers)) {
        json.writeStringField("world", Coasts.encoded());
      }
      json.writeArrayFieldStart("layers");
      for (Excerpt layer : layers) {
        layer.write(json);
      }
      json.writeEndArray();
      json.writeObjectFieldStart("grids");
      for (var grid : grids.entrySet()) {
        json.writeObjectFieldStart(grid.getKey().name());
        writeStyle(json, grid.getKey());
        grid.getValue().writeFields(json);
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writeStyle(JsonGenerator json, RasterStyle style) throws IOException {
    Ramp ramp = style.ramp();
    json.writeStringField("title", style.title());
    json.writeNumberField("exaggeration", style.exaggeration());
    json.writeNumberField("low", ramp.low());
    json.writeNumberField("high", ramp.high());
    json.writeFieldName("colours");
    json.writeArray(ramp.colours().toArray(String[]::new), 0, ramp.colours().size());
  }
}
