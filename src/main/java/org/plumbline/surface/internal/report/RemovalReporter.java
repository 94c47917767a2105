package org.plumbline.surface.internal.report;

import java.util.List;
import java.util.Optional;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.fit.Removal;
import org.plumbline.surface.internal.fit.ResidualGroup;
import org.plumbline.surface.internal.fit.StationResiduals;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.known.KnownPart;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what each part of the known field took out of the observations. */
public record RemovalReporter(KnownField known, RunSummary summary, Monitor monitor) {
  void report(Removal removal) {
    if (known.parts().isEmpty()) {
      return;
    }
    for (ResidualGroup group : removal.groups()) {
      if (!Double.isNaN(group.spreads().get(0))) {
        spreads(group);
      }
    }
    known
        .longWaves()
        .ifPresent(part -> removal.of(Group.CONTROL).ifPresent(marks -> misses(marks, part)));
  }

  private void spreads(ResidualGroup residual) {
    ObservationKind kind = residual.group().kind();
    String name = kind == ObservationKind.DEFLECTION ? "deflections" : residual.group().name();
    String format =
        switch (kind) {
          case DEFLECTION -> "%.2f\"";
          case GRAVITY -> "%.1f mGal";
          case MARK -> "%.3f m";
        };
    List<Double> spreads = residual.spreads();
    summary.put("removed", name + "_observed_" + kind.unit(), spreads.get(0));
    String measure = kind == ObservationKind.MARK ? "standard deviation" : "rms";
    StringBuilder text =
        new StringBuilder(
            Phrases.format("The %s of the %s is " + format, measure, name, spreads.get(0)));
    for (int k = 0; k < known.parts().size(); k++) {
      String part = known.parts().get(k).name();
      summary.put("removed", name + "_after_" + part + "_" + kind.unit(), spreads.get(k + 1));
      text.append(Phrases.format(", after the %s " + format, part, spreads.get(k + 1)));
    }
    if (known.usesHeights()) {
      monitor.note(text + ".");
    }
  }

  private void misses(ResidualGroup control, KnownPart longWaves) {
    double mean = control.values().average().orElseThrow();
    double rms = Robust.rms(control.values());
    summary.put("control", "mean_before_m", mean);
    summary.put("control", "rms_before_m", rms);
    summary.put("control", "sd_before_m", control.spreads().get(known.parts().size()));
    monitor.note(
        Phrases.format(
            "Before the fit, the control misses the %s by %.3f m rms, with a mean of %+.3f m.",
            known.usesHeights() ? "known field" : longWaves.name(), rms, mean));
  }

  /** What was taken out of some stations, in a sentence; empty if nothing was. */
  public static Optional<String> inWords(StationResiduals stations) {
    KnownField field = stations.field();
    List<Double> spreads = stations.group().spreads();
    return field.parts().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Phrases.format(
                "Known masses: the rms of the deflections is %.2f\", after %s %.2f\".",
                spreads.get(0), field.describe(), spreads.get(field.parts().size())));
  }
}
