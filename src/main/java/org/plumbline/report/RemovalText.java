package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.fixed;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;

/** The size of the observations before and after each thing that was taken out of them. */
record RemovalText(SummaryValues summary) {
  /** A kind of observation, by the two ends of its names in the summary. */
  private record Kind(String name, String unit, String title, int decimals) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("deflections", "arcsec", "Deflections, rms (″)", 2),
          new Kind("gravity", "mgal", "Gravity, rms (mGal)", 1),
          new Kind("control", "m", "Control, standard deviation (m)", 3));

  void write(Markup html) {
    List<Kind> kinds = KINDS.stream().filter(kind -> summary.has(path(kind, "observed"))).toList();
    List<String> steps =
        Stream.of("observed", "after_reference", "after_model", "after_terrain")
            .filter(step -> kinds.stream().anyMatch(kind -> summary.has(path(kind, step))))
            .toList();
    if (steps.size() < 2) {
      return;
    }
    html.open("section", "id", "removed").element("h2", "What each step removed");
    html.element(
        "p",
        "What is already known is taken out before the fit, and put back after it. The last column"
            + " is what was left to fit: the smaller and smoother, the better.");
    html.open("div", "class", "scroll whole", "tabindex", 0).open("table");
    html.open("thead").open("tr").element("td", "");
    for (String step : steps) {
      html.element("th", step.replace("observed", "Observed").replace("after_", "After the "));
    }
    html.close("tr", "thead").open("tbody");
    for (Kind kind : kinds) {
      html.open("tr").element("th", kind.title, "class", "t");
      for (String step : steps) {
        String path = path(kind, step);
        html.element(
            "td", summary.has(path) ? fixed(summary.number(path), kind.decimals) : NumberText.NONE);
      }
      html.close("tr");
    }
    html.close("tbody", "table", "div", "section");
  }

  private static String path(Kind kind, String step) {
    return "/removed/" + kind.name + "_" + step + "_" + kind.unit;
  }
}
