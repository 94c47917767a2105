package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/** Says what a harmonic fit chose and found, as {@link RunReporter} does for any. */
record FieldReporter(RunReporter reporter) {

  /** mGal. */
  private static final double LARGE_BIAS = 5;

  private void put(String section, String name, Object value) {
    reporter.summary().put(section, name, value);
  }

  private Monitor monitor() {
    return reporter.monitor();
  }

  void gravity(List<GravityPoint> points, List<Misfit> misfits, BitSet flagged, boolean reject) {
    List<Misfit> clean =
        IntStream.range(0, points.size())
            .filter(i -> !flagged.get(i))
            .mapToObj(misfits::get)
            .toList();
    double rms = Robust.rms(clean.stream().mapToDouble(Misfit::xi));
    double z = Robust.rms(clean.stream().mapToDouble(Misfit::zXi));
    put("gravity", "count", points.size());
    put("gravity", "used", reject ? clean.size() : points.size());
    put("gravity", "flagged", flagged.stream().mapToObj(i -> points.get(i).id()).toList());
    put("cross_validation", "rms_gravity_mgal", rms);
    put("cross_validation", "rms_gravity_standardised", z);
    monitor()
        .note(
            Phrases.format(
                "Cross-validation of %s: rms %.2f mGal, %.2f times what the covariance expects.",
                Phrases.count(clean.size(), "unflagged gravity point"), rms, z));
    Worst worst = new Worst();
    flagged.stream().forEach(i -> worst.add(points.get(i).id(), misfits.get(i).xi(), "%+.1f mGal"));
    reporter.blunders(worst, "gravity point", reject);
  }

  void gravityBias(double bias, double sigma) {
    put("gravity", "bias_mgal", bias);
    put("gravity", "sigma_bias_mgal", sigma);
    String found =
        Phrases.format("A bias of %+.2f ± %.2f mGal was taken out of the gravity.", bias, sigma);
    if (Math.abs(bias) > Math.max(LARGE_BIAS, 3 * sigma)) {
      monitor()
          .warn(
              found
                  + " That is large. The Potsdam datum leaves 14 mGal, and an old normal gravity as much; or are the values disturbances, or Bouguer anomalies?");
    } else {
      monitor().note(found);
    }
  }

  /** What gravity gains on hills beyond the known field, and how that varies; mGal a kilometre. */
  void relief(double rate, double variation) {
    put("gravity", "relief_mgal_per_km", rate);
    put("gravity", "relief_variation_mgal_per_km", variation);
  }

  void covariance(HarmonicCovariance covariance) {
    HarmonicKernel kernel = covariance.kernel();
    int parts = kernel.parts();
    put("covariance", "kind", "harmonic");
    putHalf("long", kernel, parts / 2, parts);
    putHalf("short", kernel, 0, parts / 2);
    put(
        "covariance",
        "depths_km",
        IntStream.range(0, parts).mapToObj(k -> kernel.depth(k) / 1000).toList());
    put("covariance", "slopes_arcsec", IntStream.range(0, parts).mapToObj(kernel::slope).toList());
    List<String> noises = new ArrayList<>();
    covariance
        .noise()
        .forEach(
            (kind, noise) -> {
              put(
                  "covariance",
                  switch (kind) {
                    case MARK -> "noise_m";
                    case DEFLECTION -> "noise_arcsec";
                    case GRAVITY -> "noise_mgal";
                  },
                  noise);
              noises.add(
                  Phrases.format(
                      switch (kind) {
                        case MARK -> "%.3f m in the marks";
                        case DEFLECTION -> "%.2f\" in the deflections";
                        case GRAVITY -> "%.2f mGal in the gravity";
                      },
                      noise));
            });
    if (covariance.noise().containsKey(Functional.Kind.GRAVITY)) {
      put("gravity", "noise_mgal", covariance.noise(Functional.Kind.GRAVITY));
    }
    monitor()
        .note(
            Phrases.format(
                "Covariance: harmonic, with slopes of %s; noise %s, beyond any given sigmas.",
                IntStream.range(0, parts)
                    .mapToObj(
                        k ->
                            Phrases.format(
                                    "%.2f\" from %s km",
                                    kernel.slope(k), Phrases.digits(kernel.depth(k) / 1000, 2))
                                + (k == 0 ? " deep" : ""))
                    .collect(Collectors.joining(", ")),
                String.join(" and ", noises)));
  }

  /** The deep or the shallow parts as one, by their whole slope and their mean depth. */
  private void putHalf(String name, HarmonicKernel kernel, int from, int to) {
    double variance = 0;
    double logDepth = 0;
    for (int k = from; k < to; k++) {
      variance += kernel.slope(k) * kernel.slope(k);
      logDepth += kernel.slope(k) * kernel.slope(k) * Math.log(kernel.depth(k));
    }
    put("covariance", name + "_slope_arcsec", Math.sqrt(variance));
    put("covariance", name + "_length_km", Math.exp(logDepth / variance) / 1000);
  }

  /** The trend between the control and everything else. */
  void trend(Adjustment adjustment, boolean tilted, boolean asked) {
    put("control", "trend", tilted ? "tilt" : "shift");
    if (tilted) {
      TiltEstimate tilt = TiltEstimate.ofTrend(adjustment);
      tilt.putInto(reporter.summary());
      double perKilometre = 1e6 * Site.ARCSECOND;
      monitor()
          .note(
              Phrases.format(
                  "Trend (%s): a shift and a tilt, rising %+.2f mm/km northwards and %+.2f mm/km eastwards.",
                  asked ? "as asked" : "chosen",
                  tilt.xi() * perKilometre,
                  tilt.eta() * perKilometre));
    } else {
      monitor().note("Trend (chosen): a shift, since the marks show no tilt or are too few to.");
    }
  }

  void marksAlone(Region marks) {
    monitor()
        .warn(
            "With no reference or model, this is only a smooth surface through the marks. "
                + (marks.size() < 2
                    ? ""
                    : "They are about " + Phrases.distance(marks.spacing(0.5)) + " apart, and ")
                + (marks.size() < 2 ? "It" : "it")
                + " knows nothing of the geoid's hills between them but what sigma.tif guesses. Give --reference, or --model and --terrain.");
  }
}
