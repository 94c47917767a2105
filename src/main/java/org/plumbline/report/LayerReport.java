package org.plumbline.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;
import org.plumbline.report.page.Excerpt;
import org.plumbline.report.page.Page;
import org.plumbline.report.page.PageEllipsoid;
import org.plumbline.report.page.Tables;

/** The page of a result that is made of vector layers: a map, and a table of each. */
public final class LayerReport {
  private LayerReport() {}

  /**
   * Writes the page.
   *
   * @param layers in longitude and latitude; the first gives the page its title
   * @param log asked for after the layers are read, since reading them can add to it
   */
  public static void write(List<SimpleFeatureCollection> layers, Supplier<RunLog> log, Path file)
      throws IOException {
    List<Excerpt> excerpts = layers.stream().map(layer -> Excerpt.of(layer, name -> true)).toList();
    RunLog said = log.get().withoutFolders();
    CoordinateReferenceSystem crs = layers.get(0).getSchema().getCoordinateReferenceSystem();
    String counts =
        excerpts.size() == 1 ? NumberText.count(excerpts.get(0).count(), "result") : "Results";
    Page page =
        new Page(
            excerpts.get(0).style().title(),
            counts + said.source() + (crs == null ? "" : " · " + Crs.name(crs)));
    page.warnings(said.warnings());
    Markup html = page.body();
    notes(html, said.notes().stream().filter(note -> !said.concernsReading(note)).toList());
    PageEllipsoid earth = PageEllipsoid.of(crs);
    if (!earth.metric()) {
      String a = NumberText.digits(earth.a(), 12);
      html.element("p", "Lengths are in the unit in which the ellipsoid has a = " + a + ".");
    }
    page.map(excerpts.stream().flatMap(layer -> layer.omissions().stream()).toList());
    html.element("div", "", "id", "plots");
    for (Excerpt layer : excerpts) {
      if (layer.count() > 0) {
        html.open("section")
            .element("h2", excerpts.size() == 1 ? "Results" : layer.style().title());
        Tables.write(html, layer, layer.listing(), layer.count());
        html.close("section");
      }
    }
    notes(html, said.notes().stream().filter(said::concernsReading).toList());
    page.write(file, earth, excerpts, Map.of(), 0);
  }

  private static void notes(Markup html, List<String> notes) {
    if (!notes.isEmpty()) {
      html.open("ul", "class", "notes");
      // A verdict starts with a word in capitals.
      notes.forEach(
          note ->
              html.element(
                  "li", note, "class", note.matches("(NOT )?[A-Z]{4,}[:.].*") ? "verdict" : ""));
      html.close("ul");
    }
  }
}
