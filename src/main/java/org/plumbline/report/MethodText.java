package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.arcseconds;
import static org.plumbline.report.markup.NumberText.count;
import static org.plumbline.report.markup.NumberText.digits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;

/** How a geoid was made and how to use it, for a reader who is no geodesist. */
record MethodText(SummaryValues summary, Sources sources, RunLog log) {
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
      Map.of("m", " m", "km", " km", "arcsec", "″", "deg", "°", "mgal", " mGal");

  void write(Markup html) {
    html.open("section", "id", "method").element("h2", "Method");
    html.element("p", principle());
    html.element("p", fit());
    html.element("p", level() + removed() + (sources.stations() ? tilt() : "") + trend());
    if (sources.terrain()) {
      html.element(
          "p",
          "There are two surfaces. Orthometric heights are counted from the geoid, N, and normal"
              + " heights from the quasigeoid, ζ. They agree at sea level and part under mountains,"
              + " so take the one that your country's heights need: H = h − N, or H* = h − ζ.");
    }
    html.element("p", use());
    details(html);
    html.close("section");
  }

  private String principle() {
    String text = "The geoid is the level surface that heights above sea level are counted from.";
    if (sources.stations()) {
      text +=
          " A plumb line stands square to it, so the small angle between the plumb line and the"
              + " normal of the ellipsoid, the deflection of the vertical, gives its slope: ξ from"
              + " south to north and η from west to east. Arrows on the map point down that slope.";
    }
    if (sources.gravity()) {
      text +=
          " Extra mass both strengthens gravity and raises the geoid, so gravity over an area tells"
              + " the geoid's shape.";
    }
    if (sources.controlAlone()) {
      text +=
          " At a mark with both a GNSS height and a levelled one, their difference is the height of"
              + " that surface above the ellipsoid.";
    }
    return text;
  }

  private String fit() {
    String name = summary.text("/method/name");
    if (sources.stations() && !sources.gravity()) {
      return "The slopes at %s were turned into a surface by %s."
          .formatted(used("stations", "station"), METHODS.getOrDefault(name, name));
    }
    List<String> data = new ArrayList<>();
    if (sources.stations()) {
      data.add("slopes at " + used("stations", "station"));
    }
    data.add(
        sources.gravity()
            ? "values at " + used("gravity", "gravity point")
            : "heights at " + used("control", "control point"));
    return ("The %s were turned into a surface by least-squares collocation. This learns from the"
            + " observations how quickly the field changes from place to place and how noisy they"
            + " are, and finds the most likely surface and its error.")
        .formatted(String.join(" and the ", data));
  }

  private String used(String section, String noun) {
    return count(summary.count("/" + section + "/used"), noun) + " in " + input(section);
  }

  private String input(String name) {
    return log.withoutFolders(summary.text("/inputs/" + name));
  }

  private String level() {
    if (sources.controlAlone()) {
      return sources.reference() || sources.model()
          ? "The control gives the level."
          : "The control gives the level. With no reference or model, little is known of the"
              + " geoid's hills between its points.";
    }
    String data =
        !sources.gravity() ? "slopes" : sources.stations() ? "slopes and gravity" : "gravity";
    String fixedBy =
        switch (summary.text("/constant/fixed_by")) {
          case "control" ->
              "Here it comes from %s of known %sheight, adjusted together with the %s."
                  .formatted(
                      count(summary.count("/control/used"), "control point"),
                      summary.has("/quasigeoid/min_zeta_m") ? "geoid or quasigeoid " : "geoid ",
                      data);
          case "relative" -> "Here nothing else does, so the heights are relative.";
          default -> summary.text("/constant/description");
        };
    return "%s%s %s the shape of the geoid but not its level, a constant. %s"
        .formatted(
            Character.toUpperCase(data.charAt(0)),
            data.substring(1),
            sources.stations() ? "give" : "gives",
            fixedBy);
  }

  private String removed() {
    List<String> known = new ArrayList<>();
    if (sources.reference()) {
      known.add("geoid in " + input("reference"));
    }
    if (sources.model()) {
      known.add("global model " + input("model"));
    }
    if (sources.terrain()) {
      known.add("pull of the terrain in " + input("terrain"));
    }
    return known.isEmpty()
        ? ""
        : " The %s %s taken out before the fit and put back after it."
            .formatted(String.join(" and the ", known), known.size() == 1 ? "was" : "were");
  }

  /** The control's own trend against all else. Beside stations, only a tilt is worth a word. */
  private String trend() {
    if (!summary.has("/control/rise_north_mm_per_km")) {
      return summary.has("/control/trend") && !sources.stations()
          ? " The trend is a shift alone, since the points show no tilt or are too few to."
          : "";
    }
    boolean asked = summary.is("/options/fit_tilt") && !sources.stations();
    return " The trend is a shift and a tilt, %s, rising %s mm/km northwards and %s eastwards."
        .formatted(
            asked ? "as asked" : "chosen from the control",
            rise("/control/rise_north_mm_per_km"),
            rise("/control/rise_east_mm_per_km"));
  }

  private String rise(String path) {
    return NumberText.fixed(summary.number(path), 2).replace('-', '−');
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
            : summary.quasigeoidOnly()
                ? "The control is on the quasigeoid, and so is this surface: N stands for ζ, and the"
                    + " normal height is the GNSS height minus it, H* = h − ζ."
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
