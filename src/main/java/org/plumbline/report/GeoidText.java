package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.arcseconds;
import static org.plumbline.report.markup.NumberText.count;
import static org.plumbline.report.markup.NumberText.fixed;
import static org.plumbline.report.markup.NumberText.latitude;
import static org.plumbline.report.markup.NumberText.length;
import static org.plumbline.report.markup.NumberText.longitude;

import java.util.List;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.page.Excerpt;
import org.plumbline.report.page.Page;
import org.plumbline.report.page.Tables;

/** The words and tables of a geoid's page, with what most needs reading first. */
record GeoidText(SummaryValues summary, RunLog log, Excerpt stations, Excerpt control) {
  Page page(List<String> omissions) {
    boolean relative = summary.is("/constant/relative");
    Page page = new Page(relative ? "Geoid report: relative heights" : "Geoid report", place());
    Markup html = page.body();
    if (relative) {
      html.open("p", "id", "relative").element("strong", "Relative heights only. ");
      html.text(
          "Nothing fixes the level of this geoid, so it was given a mean of zero over the stations."
              + " It converts differences of height between places. Applied to a single GNSS"
              + " height, it can be wrong by tens of metres.");
      html.close("p");
    }
    String said = summary.text("/constant/description");
    page.warnings(log.warnings().stream().filter(warning -> !warning.startsWith(said)).toList());
    keyFigures(html, relative);
    page.map(omissions);
    residuals(html);
    flagged(html);
    if (control.count() > 0) {
      html.open("section", "id", "control").element("h2", "Control points");
      Tables.write(html, control, control.listing(), control.count());
      html.close("section");
    }
    new MethodText(summary, log).write(html);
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

  private void keyFigures(Markup html, boolean relative) {
    html.open("dl", "id", "figures");
    double min = summary.number("/grid/min_n_m");
    double max = summary.number("/grid/max_n_m");
    int decimals = max - min < 0.5 ? 3 : 2;
    String range = fixed(min, decimals) + " to " + fixed(max, decimals);
    figure(
        html,
        relative ? "Relative geoid height" : "Geoid height",
        range.replace('-', '−') + " m",
        relative ? "level not fixed" : "level fixed by " + summary.text("/constant/fixed_by"));
    figure(
        html,
        "Standard error",
        length(summary.number("/grid/rms_sigma_m")),
        "grid rms; worst " + length(summary.number("/grid/max_sigma_m")));
    String fate = summary.is("/options/reject") ? " and left out" : " but used";
    figure(
        html,
        "Stations",
        count(stations.count()),
        stations.alertCount() == 0
            ? "none flagged"
            : count(stations.alertCount()) + " flagged" + fate);
    figure(
        html,
        "Misfit of stations",
        arcseconds(summary.number("/cross_validation/rms_xi_arcsec"))
            + " / "
            + arcseconds(summary.number("/cross_validation/rms_eta_arcsec")),
        "rms in ξ / η");
    double misfit = summary.number("/cross_validation/rms_control_m");
    if (!Double.isNaN(misfit)) {
      long points = control.count() - control.alertCount();
      figure(html, "Misfit of control", length(misfit), "rms at " + count(points, "point"));
    }
    html.close("dl");
  }

  private static void figure(Markup html, String name, String value, String detail) {
    html.open("div").element("dt", name).element("dd", value).element("dd", detail).close("div");
  }

  private void residuals(Markup html) {
    double ratio = summary.number("/cross_validation/rms_standardised");
    String verdict =
        ratio > 1.25
            ? "so the standard errors are probably too small"
            : ratio < 0.8
                ? "so the standard errors are probably on the safe side"
                : "which supports the standard errors";
    html.open("section").element("h2", "Residuals").open("p");
    html.text(
        (summary.text("/method/name").equals("collocation")
                ? "Each observation was left out in turn and predicted from the others."
                : "The stations were left out a fifth at a time, and predicted from the others.")
            + " A misfit is the"
            + " observed value minus that prediction. The histograms leave out the flagged"
            + " stations, and show the normal curve of the same rms. ");
    if (!Double.isNaN(ratio)) {
      html.text(
          "At the unflagged stations the misfits are %s times their expected size, %s."
              .formatted(fixed(ratio, 2), verdict));
    }
    if (control.count() > 0) {
      html.text(" A trend in the misfits of the control would show a tilt.");
    }
    html.close("p").element("div", "", "id", "plots").close("section");
  }

  private void flagged(Markup html) {
    html.open("section", "id", "flagged").element("h2", "Flagged stations");
    if (stations.alertCount() == 0) {
      html.element("p", "No station is suspected of a blunder.");
    } else {
      html.element(
          "p",
          "These disagree with their neighbours far more than their errors allow; the worst is"
              + " first. That can mean a mistake, or a real feature too small for the network. "
              + (summary.is("/options/reject")
                  ? "They were left out of the geoid."
                  : "They are still part of the geoid."));
      Tables.write(html, stations, stations.alerts(), stations.alertCount());
    }
    html.close("section");
  }
}
