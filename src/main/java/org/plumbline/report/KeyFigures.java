package org.plumbline.report;

import static org.plumbline.report.markup.NumberText.arcseconds;
import static org.plumbline.report.markup.NumberText.count;
import static org.plumbline.report.markup.NumberText.fixed;
import static org.plumbline.report.markup.NumberText.length;

import org.plumbline.report.markup.Markup;
import org.plumbline.report.page.Excerpt;

/** The figures at the top of a geoid's page. */
record KeyFigures(SummaryValues summary, Sources sources, Markup html) {
  void write(Excerpt stations, Excerpt gravity, Excerpt control) {
    html.open("dl", "id", "figures");
    surfaces();
    if (sources.stations()) {
      counted("Stations", stations);
      figure(
          "Misfit of stations",
          arcseconds(summary.number("/cross_validation/rms_xi_arcsec"))
              + " / "
              + arcseconds(summary.number("/cross_validation/rms_eta_arcsec")),
          "rms in ξ / η");
    }
    if (sources.gravity()) {
      counted("Gravity points", gravity);
      gravity();
    }
    if (sources.controlAlone()) {
      counted("Control points", control);
    }
    if (!sources.slopesAlone() && summary.has("/control/rms_before_m")) {
      figure(
          "Control before the fit",
          length(summary.number("/control/rms_before_m")),
          "rms of all; mean " + minus(fixed(summary.number("/control/mean_before_m"), 3)) + " m");
    }
    double misfit = summary.number("/cross_validation/rms_control_m");
    if (!Double.isNaN(misfit)) {
      long points = control.count() - control.alertCount();
      figure("Misfit of control", length(misfit), "rms at " + count(points, "point"));
    }
    html.close("dl");
  }

  private void surfaces() {
    boolean relative = summary.is("/constant/relative");
    String surface = summary.quasigeoidOnly() ? "Quasigeoid height" : "Geoid height";
    String fixedBy = summary.text("/constant/fixed_by");
    figure(
        relative ? "Relative geoid height" : surface,
        range("/grid/%s_n_m"),
        relative
            ? "level not fixed"
            : "level fixed by "
                + (fixedBy.equals("reference") && !sources.reference() ? "the model" : fixedBy));
    figure(
        "Standard error",
        length(summary.number("/grid/rms_sigma_m")),
        "grid rms; worst " + length(summary.number("/grid/max_sigma_m")));
    if (sources.terrain()) {
      figure(
          relative ? "Relative quasigeoid height" : "Quasigeoid height",
          range("/quasigeoid/%s_zeta_m"),
          "standard error " + length(summary.number("/quasigeoid/rms_sigma_m")));
      figure("N − ζ", range("/quasigeoid/%s_n_minus_zeta_m"), "geoid minus quasigeoid");
    }
  }

  private void gravity() {
    figure(
        "Misfit of gravity",
        milligals("/cross_validation/rms_gravity_mgal"),
        "rms; noise " + milligals("/gravity/noise_mgal") + " beyond any sigmas");
    if (summary.has("/gravity/bias_mgal")) {
      figure(
          "Bias of gravity",
          milligals("/gravity/bias_mgal"),
          "± " + milligals("/gravity/sigma_bias_mgal") + ", taken out");
    }
  }

  private String milligals(String path) {
    return summary.has(path) ? minus(fixed(summary.number(path), 2)) + " mGal" : "unknown";
  }

  private String range(String path) {
    double min = summary.number(path.replace("%s", "min"));
    double max = summary.number(path.replace("%s", "max"));
    int decimals = max - min < 0.5 ? 3 : 2;
    return minus(fixed(min, decimals) + " to " + fixed(max, decimals)) + " m";
  }

  private static String minus(String numbers) {
    return numbers.replace('-', '−');
  }

  private void counted(String name, Excerpt layer) {
    String fate = summary.is("/options/reject") ? " and left out" : " but used";
    figure(
        name,
        count(layer.count()),
        layer.alertCount() == 0 ? "none flagged" : count(layer.alertCount()) + " flagged" + fate);
  }

  private void figure(String name, String value, String detail) {
    html.open("div").element("dt", name).element("dd", value).element("dd", detail).close("div");
  }
}
