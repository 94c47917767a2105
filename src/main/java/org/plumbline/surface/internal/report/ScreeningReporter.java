package org.plumbline.surface.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.FieldModel;
import org.plumbline.surface.internal.fit.ObservedGroup;
import org.plumbline.surface.internal.fit.ResidualGroup;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;

/** Says how well the stations and the gravity predict each other, and which are suspected. */
record ScreeningReporter(RunSummary summary, Monitor monitor) {
  /** With fewer sites a covariance or a noise rests more on its prior than on them. */
  private static final int FEW = 10;

  void report(FieldFit fit) {
    // A reader of the summary may count on these keys, whether there are stations or not.
    counts(Group.STATIONS, 0, List.of(), false);
    FieldModel model = fit.model();
    fit.removal()
        .stations()
        .ifPresent(
            stations ->
                stations(
                    stations.observed(),
                    fit.screening(),
                    model.misfits(),
                    model.villarceau().isEmpty()));
    for (ResidualGroup survey : fit.removal().of(ObservationKind.GRAVITY)) {
      gravity(survey.observed(), fit.screening());
    }
  }

  /**
   * Reports the stations, which are the first sites of the screening.
   *
   * @param expected whether a covariance, and not their own size, standardised the misfits
   */
  void stations(Survey survey, Screening<?> screening, List<Misfit> misfits, boolean expected) {
    List<Misfit> clean =
        IntStream.range(0, survey.size())
            .filter(i -> !screening.isFlagged(i))
            .mapToObj(i -> misfits.get(i).counting(survey.station(i)))
            .toList();
    double xi = Robust.rms(clean.stream().mapToDouble(Misfit::xi));
    double eta = Robust.rms(clean.stream().mapToDouble(Misfit::eta));
    double z = Robust.rms(clean.stream().flatMapToDouble(Misfit::zs));
    List<String> flagged =
        flagged(survey, screening).mapToObj(i -> survey.station(i).id()).toList();
    counts(Group.STATIONS, survey.size(), flagged, screening.rejects());
    summary.put("cross_validation", "rms_xi_arcsec", xi);
    summary.put("cross_validation", "rms_eta_arcsec", eta);
    summary.put("cross_validation", "rms_standardised", expected ? z : Double.NaN);
    if (!Double.isNaN(z)) {
      monitor.note(
          Phrases.format(
              "Cross-validation of %s: rms %s in xi, %s in eta%s.",
              Phrases.count(clean.size(), "unflagged station"),
              arcseconds(xi),
              arcseconds(eta),
              expected ? Phrases.format(", %.2f times what the covariance expects", z) : ""));
    }
    suspects(survey, screening, misfits);
    warnIfFew(survey.size(), ObservationKind.DEFLECTION, screening);
    if (isUnobserved(survey, 0)) {
      monitor.warn("No station has xi: the slope from south to north is not observed.");
    } else if (isUnobserved(survey, 1)) {
      monitor.warn("No station has eta: the slope from west to east is not observed.");
    }
  }

  private static boolean isUnobserved(Survey survey, int axis) {
    return survey.stations().stream().noneMatch(s -> Components.counts(s, axis));
  }

  /** Names the suspected stations, which are among the first sites of the screening. */
  void suspects(Survey survey, Screening<?> screening, List<Misfit> misfits) {
    Worst worst = new Worst();
    flagged(survey, screening).forEach(i -> misfits.get(i).addTo(worst, survey.station(i).id()));
    suspects(worst, ObservationKind.DEFLECTION, screening.rejects());
  }

  private static IntStream flagged(Survey survey, Screening<?> screening) {
    return IntStream.range(0, survey.size()).filter(screening::isFlagged);
  }

  private void gravity(ObservedGroup survey, Screening<?> screening) {
    int[] sites = screening.all().sitesOf(survey.group());
    List<Misfit> clean = new ArrayList<>();
    List<String> flagged = new ArrayList<>();
    Worst worst = new Worst();
    for (int i = 0; i < sites.length; i++) {
      Misfit misfit = screening.misfits().get(sites[i]);
      if (screening.isFlagged(sites[i])) {
        flagged.add(survey.ids().apply(i));
        worst.add(survey.ids().apply(i), misfit.value(), "%+.1f mGal");
      } else {
        clean.add(misfit);
      }
    }
    counts(survey.group(), sites.length, flagged, screening.rejects());
    if (!clean.isEmpty()) {
      double rms = Robust.rms(clean.stream().mapToDouble(Misfit::value));
      double z = Robust.rms(clean.stream().flatMapToDouble(Misfit::zs));
      summary.put("cross_validation", "rms_gravity_mgal", rms);
      summary.put("cross_validation", "rms_gravity_standardised", z);
      monitor.note(
          Phrases.format(
              "Cross-validation of %s: rms %.2f mGal, %.2f times what the covariance expects.",
              Phrases.count(clean.size(), "unflagged gravity point"), rms, z));
    }
    suspects(worst, ObservationKind.GRAVITY, screening.rejects());
    warnIfFew(sites.length, ObservationKind.GRAVITY, screening);
  }

  /** Each survey has a noise of its own, so many sites of another kind do not make up for few. */
  private void warnIfFew(int count, ObservationKind kind, Screening<?> screening) {
    if (count < FEW) {
      monitor.warn(
          Phrases.count(count, kind.noun())
              + (screening.all().size() < FEW
                  ? " can hardly tell the covariance or show a blunder: take the standard errors as rough."
                  : " can hardly tell the noise of a survey or show a blunder: one may pass for noise or bias, and bend the geoid."));
    }
  }

  /** Records how many sites a group has, how many were used, and the names of the suspects. */
  void counts(Group group, int count, List<String> flagged, boolean rejected) {
    summary.put(group.name(), "count", count);
    summary.put(group.name(), "used", count - (rejected ? flagged.size() : 0));
    summary.put(group.name(), "flagged", List.copyOf(flagged));
  }

  /** Warns of the suspects among one kind, if there are any. */
  void suspects(Worst worst, ObservationKind kind, boolean rejected) {
    if (!worst.isEmpty()) {
      Message.of(
              "%s flagged on suspicion of a blunder, and %s: %s.",
              Phrases.count(worst.count(), kind.noun()),
              rejected ? "left out" : Message.of("still used[ ({reject} leaves them out)]"),
              worst)
          .warn(monitor);
    }
  }

  private static String arcseconds(double value) {
    return Double.isNaN(value) ? "unknown" : Phrases.format("%.2f\"", value);
  }
}
