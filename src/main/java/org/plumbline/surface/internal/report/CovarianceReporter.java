package org.plumbline.surface.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/** Says which covariance was fitted. */
record CovarianceReporter(RunSummary summary, Monitor monitor) {
  void report(Screening<?> screening) {
    if (screening.covariance() instanceof MaternCovariance matern) {
      report(matern, screening.used());
    } else if (screening.covariance() instanceof HarmonicCovariance harmonic) {
      report(harmonic);
    }
  }

  private void report(MaternCovariance covariance, ObservationSet used) {
    MaternKernel k = covariance.kernel();
    double noise = covariance.noise(Group.STATIONS);
    scale("long", k.longSlope() / Site.ARCSECOND, k.longLength());
    scale("short", k.shortSlope() / Site.ARCSECOND, k.shortLength());
    summary.put("covariance", "noise_arcsec", noise);
    boolean sigmas = used.bySite().stream().flatMap(List::stream).anyMatch(o -> o.sigma() > 0);
    monitor.note(
        Phrases.format(
            "Covariance: slopes of %.2f\" over %s and of %.2f\" over %s; noise %.2f\"%s.",
            k.longSlope() / Site.ARCSECOND,
            Phrases.distance(k.longLength()),
            k.shortSlope() / Site.ARCSECOND,
            Phrases.distance(k.shortLength()),
            noise,
            sigmas ? " on top of the given sigmas" : ""));
  }

  private void scale(String name, double arcseconds, double metres) {
    summary.put("covariance", name + "_slope_arcsec", arcseconds);
    summary.put("covariance", name + "_length_km", metres / 1000);
  }

  private void report(HarmonicCovariance covariance) {
    HarmonicKernel kernel = covariance.kernel();
    int parts = kernel.parts();
    summary.put("covariance", "kind", "harmonic");
    scale("long", kernel, parts / 2, parts);
    scale("short", kernel, 0, parts / 2);
    List<Double> depths = IntStream.range(0, parts).mapToObj(k -> kernel.depth(k) / 1000).toList();
    summary.put("covariance", "depths_km", depths);
    summary.put(
        "covariance", "slopes_arcsec", IntStream.range(0, parts).mapToObj(kernel::slope).toList());
    List<String> slopes = new ArrayList<>();
    for (int k = 0; k < parts; k++) {
      slopes.add(
          Phrases.format(
              "%.2f\" from %s km%s",
              kernel.slope(k), Phrases.digits(depths.get(k), 2), k == 0 ? " deep" : ""));
    }
    List<String> noises = new ArrayList<>();
    covariance.noise().forEach((group, noise) -> noises.add(noise(group, noise)));
    monitor.note(
        Phrases.format(
            "Covariance: harmonic, with slopes of %s; noise %s, beyond any given sigmas.",
            String.join(", ", slopes), String.join(" and ", noises)));
  }

  /** Records the parts from one index up to another as one: their whole slope and mean depth. */
  private void scale(String name, HarmonicKernel kernel, int from, int to) {
    double variance = 0;
    double logDepth = 0;
    for (int k = from; k < to; k++) {
      variance += kernel.slope(k) * kernel.slope(k);
      logDepth += kernel.slope(k) * kernel.slope(k) * Math.log(kernel.depth(k));
    }
    scale(name, Math.sqrt(variance), Math.exp(logDepth / variance));
  }

  /** Records a group's noise, and puts it into words. */
  private String noise(Group group, double noise) {
    summary.put("covariance", "noise_" + group.kind().unit(), noise);
    if (group.kind() == ObservationKind.GRAVITY) {
      summary.put(group.name(), "noise_mgal", noise);
    }
    return Phrases.format(
        switch (group.kind()) {
          case MARK -> "%.3f m in the marks";
          case DEFLECTION -> "%.2f\" in the deflections";
          case GRAVITY -> "%.2f mGal in the gravity";
        },
        noise);
  }
}
