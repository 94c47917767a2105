package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.fixed;
import static org.plumbline.report.markup.NumberText.latitude;
import static org.plumbline.report.markup.NumberText.longitude;

import java.util.List;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.page.Excerpt;
import org.plumbline.report.page.Page;
import org.plumbline.report.page.Tables;

/** The words and tables of a geoid's page, with what most needs reading first. */
record GeoidText(
    SummaryValues summary,
    Sources sources,
    RunLog log,
    Excerpt stations,
    Excerpt gravity,
    Excerpt control,
    Excerpt predicted) {
  /** The rms of fewer misfits is uncertain by more than the quarter that a verdict allows. */
  private static final int FEWEST_TO_JUDGE = 6;

  Page page(List<String> omissions) {
    boolean relative = summary.is("/constant/relative");
    Page page = new Page(relative ? "Geoid report: relative heights" : "Geoid report", place());
    Markup html = page.body();
    if (relative) {
      html.open("p", "id", "relative").element("strong", "Relative heights only. ");
      html.text(
          "Nothing fixes the level of this geoid, so it was given a mean of zero over the "
              + sources.observations()
              + ". It converts differences of height between places. Applied to a single GNSS"
              + " height, it can be wrong by tens of metres.");
      html.close("p");
    }
    String said = summary.text("/constant/description");
    page.warnings(log.warnings().stream().filter(warning -> !warning.startsWith(said)).toList());
    new KeyFigures(summary, sources, html).write(stations, gravity, control);
    page.map(omissions);
    if (!sources.slopesAlone()) {
      new RemovalText(summary).write(html);
    }
    residuals(html);
    if (sources.stations()) {
      flagged(html, "flagged", "station", stations);
    }
    if (sources.gravity()) {
      flagged(html, "flagged-gravity", "gravity point", gravity);
    }
    for (Excerpt layer : List.of(control, predicted)) {
      if (layer.count() > 0) {
        html.open("section", "id", layer.style().name()).element("h2", layer.style().title());
        Tables.write(html, layer, layer.listing(), layer.count());
        html.close("section");
      }
    }
    new MethodText(summary, sources, log).write(html);
    return page;
  }

  private String place() {
    int decimals = summary.number("/grid/north") - summary.number("/grid/south") < 0.2 ? 4 : 2;
    return "%s to %s, %s to %s · %s"
        .formatted(
            latitude(summary.number("/grid/south"), decimals),
            latitude(summary.number("/grid/north"), decimals),
            longitude(summary.number("/grid/west"), decimals),
            longitude(summary.number("/grid/east"), decimals),
            summary.text("/inputs/crs"));
  }

  private void residuals(Markup html) {
    html.open("section").element("h2", "Residuals").open("p");
    if (sources.controlAlone() && !summary.has("/cross_validation/rms_control_m")) {
      html.text("The control is just enough to fix the geoid, so nothing checks it.");
      html.close("p").element("div", "", "id", "plots").close("section");
      return;
    }
    html.text(
        (summary.text("/method/name").equals("collocation")
                ? "Each observation was left out in turn and predicted from the others."
                : "The stations were left out a fifth at a time, and predicted from the others.")
            + " A misfit is the observed value minus that prediction.");
    if (!sources.controlAlone()) {
      html.text(
          " The histograms leave out the flagged %s, and show the normal curve of the same rms."
              .formatted(sources.gravity() ? "points" : "stations"));
    }
    verdict(html, "stations", stations, "rms_standardised");
    verdict(html, "gravity points", gravity, "rms_gravity_standardised");
    if (!sources.stations()) {
      verdict(html, "control points", control, "rms_control_standardised");
    }
    if (control.count() > 0) {
      html.text(" A trend in the misfits of the control would show a tilt.");
    }
    html.close("p").element("div", "", "id", "plots").close("section");
  }

  private void verdict(Markup html, String points, Excerpt layer, String key) {
    double ratio = summary.number("/cross_validation/" + key);
    String verdict =
        ratio > 1.25
            ? "so the standard errors are probably too small"
            : layer.count() < FEWEST_TO_JUDGE
                ? "but so few say little of the standard errors"
                : ratio < 0.8
                    ? "so the standard errors are probably on the safe side"
                    : "which supports the standard errors";
    if (!Double.isNaN(ratio)) {
      html.text(
          " At the unflagged %s the misfits are %s times their expected size, %s."
              .formatted(points, fixed(ratio, 2), verdict));
    }
  }

  private void flagged(Markup html, String id, String noun, Excerpt layer) {
    html.open("section", "id", id).element("h2", "Flagged " + noun + "s");
    if (layer.alertCount() == 0) {
      html.element("p", "No " + noun + " is suspected of a blunder.");
    } else {
      html.element(
          "p",
          "These disagree with their neighbours far more than their errors allow; the worst is"
              + " first. That can mean a mistake, or a real feature too small for the network. "
              + (summary.is("/options/reject")
                  ? "They were left out of the geoid."
                  : "They are still part of the geoid."));
      Tables.write(html, layer, layer.alerts(), layer.alertCount());
    }
    html.close("section");
  }
}
