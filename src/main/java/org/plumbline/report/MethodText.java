package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.arcseconds;
import static org.plumbline.report.markup.NumberText.count;
import static org.plumbline.report.markup.NumberText.digits;

import java.util.Map;
import org.plumbline.report.markup.Markup;

/** How a geoid was made and how to use it, for a reader who is no geodesist. */
record MethodText(SummaryValues summary, RunLog log) {
  private static final Map<String, String> METHODS =
      Map.of(
          "collocation",
          "least-squares collocation. This learns from the stations how quickly the slope changes"
              + " from place to place and how noisy they are, and finds the most likely surface"
              + " and its error",
          "polynomial",
          "chained polynomials. Each is fitted to the slopes of one patch of ground, and the"
              + " patches are joined where they overlap",
          "fourier",
          "a double Fourier series: smooth waves over the whole area, as many as the stations"
              + " support",
          "network",
          "astronomical levelling. The slopes give the difference of height along each side of a"
              + " net of triangles between the stations, and least squares reconciles them");

  /** Endings of the summary's names. */
  private static final Map<String, String> UNITS =
      Map.of("m", " m", "km", " km", "arcsec", "″", "deg", "°");

  void write(Markup html) {
    html.open("section", "id", "method").element("h2", "Method");
    String name = summary.text("/method/name");
    html.element(
        "p",
        "The geoid is the level surface that heights above sea level are counted from. A plumb"
            + " line stands square to it, so the small angle between the plumb line and the normal"
            + " of the ellipsoid, the deflection of the vertical, gives its slope: ξ from south to"
            + " north and η from west to east. Arrows on the map point down that slope.");
    html.element(
        "p",
        "The slopes at %s in %s were turned into a surface by %s."
            .formatted(
                count(summary.count("/stations/used"), "station"),
                log.withoutFolders(summary.text("/inputs/stations")),
                METHODS.getOrDefault(name, name)));
    html.element("p", level() + reference() + tilt());
    html.element("p", use());
    details(html);
    html.close("section");
  }

  private String level() {
    String fixedBy =
        switch (summary.text("/constant/fixed_by")) {
          case "control" ->
              "Here it comes from %s of known geoid height, adjusted together with the slopes."
                  .formatted(count(summary.count("/control/used"), "control point"));
          case "relative" -> "Here nothing else does, so the heights are relative.";
          default -> summary.text("/constant/description");
        };
    return "Slopes give the shape of the geoid but not its level, a constant. " + fixedBy;
  }

  private String reference() {
    String grid = log.withoutFolders(summary.text("/inputs/reference"));
    return grid.isEmpty()
        ? ""
        : " The geoid in " + grid + " was taken out before the fit and put back after it.";
  }

  private String tilt() {
    double xi = summary.number("/tilt/xi_arcsec");
    return Double.isNaN(xi)
        ? ""
        : " A common bias of %s ± %s in ξ and %s ± %s in η was estimated and taken out."
            .formatted(
                arcseconds(xi),
                arcseconds(summary.number("/tilt/sigma_xi_arcsec")),
                arcseconds(summary.number("/tilt/eta_arcsec")),
                arcseconds(summary.number("/tilt/sigma_eta_arcsec")));
  }

  private String use() {
    String formula =
        summary.is("/constant/relative")
            ? "Between two places, the difference of levelled heights is that of their GNSS heights"
                + " minus that of the geoid: ΔH = Δh − ΔN."
            : "The height above the geoid is the GNSS height minus the geoid height: H = h − N.";
    return ("%s The true N should lie within one standard error at about two places in three. The"
            + " grid has %s × %s nodes, and no value farther than %s km from any observation.")
        .formatted(
            formula,
            count(summary.count("/grid/columns")),
            count(summary.count("/grid/rows")),
            digits(summary.number("/method/max_distance_km"), 3));
  }

  /** Whatever else the summary holds, by section. */
  private void details(Markup html) {
    html.open("details").element("summary", "All settings and fitted parameters").open("dl");
    String section = "";
    for (var entry : summary.values().entrySet()) {
      String[] path = entry.getKey().split("/", 3);
      if (path.length < 3 || path[1].equals("warnings") || path[2].startsWith("flagged/")) {
        continue;
      }
      if (!section.equals(path[1])) {
        section = path[1];
        html.element("dt", section.replace('_', ' '), "class", "group").element("dd", "");
      }
      int cut = path[2].lastIndexOf('_');
      String unit = path[2].contains("_per_") ? null : UNITS.get(path[2].substring(cut + 1));
      String name = unit == null || cut < 0 ? path[2] : path[2].substring(0, cut);
      String value =
          entry.getValue() instanceof Double number
              ? digits(
                  number,
                  unit == null && (section.equals("inputs") || section.equals("grid")) ? 9 : 5)
              : log.withoutFolders(entry.getValue().toString());
      html.element("dt", name.replace('_', ' ').replace('/', ' '));
      html.element("dd", unit == null ? value : value + unit);
    }
    html.close("dl", "details");
  }
}
