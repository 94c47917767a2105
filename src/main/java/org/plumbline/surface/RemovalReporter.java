package org.plumbline.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what each step took out of the observations, and what the two surfaces then mean. */
record RemovalReporter(Settings settings, Remainder rest, RunSummary summary, Monitor monitor) {
  /** Metres of N − ζ that are worth a warning. */
  private static final double NOTICEABLE = 0.01;

  void report() {
    if (settings.reference() != null || !settings.masses().isEmpty()) {
      steps();
    }
    if (rest.known.usesHeights()) {
      conventions();
    }
    if (rest.known.hasTerrain()) {
      twoSurfaces();
    } else {
      oneSurface();
    }
  }

  private void steps() {
    step(
        "deflections",
        "arcsec",
        "rms",
        "%.2f\"",
        Robust.rms(components(rest.observed)),
        Robust.rms(
            IntStream.range(0, rest.observed.size())
                .boxed()
                .flatMapToDouble(
                    i ->
                        DoubleStream.of(
                            rest.observed.get(i).xi() - rest.atStations.get(i).model().xi(),
                            rest.observed.get(i).eta() - rest.atStations.get(i).model().eta()))),
        Robust.rms(components(rest.stations)));
    step(
        "gravity",
        "mgal",
        "rms",
        "%.1f mGal",
        Robust.rms(Arrays.stream(rest.reduced)),
        Robust.rms(Arrays.stream(rest.gravityLessModel)),
        Robust.rms(rest.gravity.stream().mapToDouble(Observation::value)));
    List<ControlPoint> given = settings.control();
    double[] left = rest.control.stream().mapToDouble(ControlPoint::n).toArray();
    step(
        "control",
        "m",
        "standard deviation",
        "%.3f m",
        deviation(given.stream().mapToDouble(ControlPoint::n).toArray()),
        deviation(
            IntStream.range(0, given.size())
                .mapToDouble(i -> given.get(i).n() - rest.atControl.get(i).model().zeta())
                .toArray()),
        deviation(left));
    if (left.length > 0 && (settings.reference() != null || settings.masses().model() != null)) {
      double mean = Arrays.stream(left).average().orElseThrow();
      double rms = Robust.rms(Arrays.stream(left));
      summary.put("control", "mean_before_m", mean);
      summary.put("control", "rms_before_m", rms);
      summary.put("control", "sd_before_m", deviation(left));
      monitor.note(
          Phrases.format(
              "Before the fit, the control misses the %s by %.3f m rms, with a mean of %+.3f m.",
              settings.reference() != null ? "reference" : "known field", rms, mean));
    }
  }

  private static DoubleStream components(List<Station> stations) {
    return stations.stream().flatMapToDouble(s -> DoubleStream.of(s.xi(), s.eta()));
  }

  private static double deviation(double[] values) {
    return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }

  private void step(
      String kind,
      String unit,
      String measure,
      String format,
      double observed,
      double lessModel,
      double lessAll) {
    if (Double.isNaN(observed)) {
      return;
    }
    summary.put("removed", kind + "_observed_" + unit, observed);
    StringBuilder text =
        new StringBuilder(Phrases.format("The %s of the %s is " + format, measure, kind, observed));
    if (settings.reference() != null || settings.masses().model() != null) {
      String name = settings.reference() != null ? "reference" : "model";
      summary.put("removed", kind + "_after_" + name + "_" + unit, lessModel);
      text.append(Phrases.format(", after the %s " + format, name, lessModel));
    }
    if (rest.known.hasTerrain()) {
      summary.put("removed", kind + "_after_terrain_" + unit, lessAll);
      text.append(Phrases.format(", after the terrain " + format, lessAll));
    }
    if (rest.known.usesHeights()) {
      monitor.note(text + ".");
    }
  }

  private void conventions() {
    NormalField normal = rest.known.normal();
    summary.put("conventions", "normal_field", normal.name());
    summary.put(
        "conventions",
        "deflections_at",
        settings.masses().deflectionsAt().name().toLowerCase(Locale.ROOT));
    HarmonicModel model = settings.masses().model();
    if (model != null) {
      summary.put("conventions", "model", model.conventions(normal));
      summary.put("conventions", "model_degree", model.degree());
      monitor.note(model.conventions(normal));
    }
    Terrain terrain = settings.masses().terrain();
    if (terrain != null) {
      summary.put("conventions", "density_kg_m3", terrain.density());
      summary.put(
          "conventions",
          "terrain",
          model == null ? "all rock above sea level" : "the part that the model lacks");
    }
    if (!settings.gravity().isEmpty()) {
      String gravity =
          settings.gravity().stream().anyMatch(p -> p.kind() == GravityPoint.Kind.OBSERVED)
              ? "Observed gravity was reduced with the normal gravity of "
                  + normal.name()
                  + ", and the atmosphere's 0.87 mGal (at sea level) was added."
              : "Gravity is taken to refer to "
                  + normal.name()
                  + ", with the atmospheric correction applied.";
      summary.put("conventions", "gravity", gravity);
      monitor.note(gravity);
      if (model == null) {
        monitor.note(
            "Gravity in one region cannot tell the geoid's long waves, as the standard errors show, nor a bias beyond about 1 mGal. --model supplies both.");
      }
    }
  }

  private void twoSurfaces() {
    String text =
        "geoid.tif is N, for orthometric heights; quasigeoid.tif is the height anomaly on the terrain, for normal heights.";
    if (settings.gravity().isEmpty() && settings.masses().model() == null) {
      text +=
          " Only gravity or a model tells the regional anomaly, on which their difference depends: without them it may be 5 to 10 cm off in high mountains, so trust the surface that the control is on.";
    }
    summary.put("surfaces", "description", text);
    monitor.note(text);
  }

  private void oneSurface() {
    StationRemainder.adviseTerrain(rest.observed, monitor);
    long normal =
        settings.control().stream().filter(p -> p.surface() == HeightSurface.QUASIGEOID).count();
    double highest =
        heights(
                Stream.of(
                        rest.observed.stream().mapToDouble(Station::height),
                        settings.gravity().stream().mapToDouble(GravityPoint::height),
                        settings.control().stream().mapToDouble(ControlPoint::height))
                    .flatMapToDouble(s -> s))
            .getMax();
    // The Bouguer plate's share of N − ζ.
    double apart = 2 * Math.PI * Terrain.G * Terrain.STANDARD_DENSITY * highest * highest / 9.81;
    String size =
        highest > 0
            ? Phrases.format("about %.2f m at the highest observation", apart)
            : "about 0.1 m at a height of 1,000 m, and 0.5 m at 2,000 m";
    String text;
    if (normal == settings.control().size() && normal > 0) {
      text =
          "The control is on the quasigeoid, so the result is a QUASIGEOID, for normal heights. Without --terrain the geoid cannot be told from it, and geoid.tif holds the same values as quasigeoid.tif. The true geoid differs by "
              + size
              + ".";
    } else if (normal > 0) {
      text =
          "The control MIXES the geoid and the quasigeoid, and without --terrain they are taken for one surface. They differ by "
              + size
              + ".";
    } else if (rest.known.usesHeights() && highest > 0 && apart > NOTICEABLE) {
      text =
          "Without --terrain the field is continued down to sea level as if through air, which puts the geoid too high under mountains: by "
              + size
              + ".";
    } else {
      return;
    }
    summary.put("surfaces", "description", text);
    monitor.warn(text);
  }

  private static DoubleSummaryStatistics heights(DoubleStream heights) {
    return heights.filter(h -> !Double.isNaN(h)).summaryStatistics();
  }
}
