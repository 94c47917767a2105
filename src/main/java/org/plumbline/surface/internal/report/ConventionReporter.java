package org.plumbline.surface.internal.report;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.GravityPoint;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what the results refer to: the normal field, the model's conventions, and the surfaces. */
record ConventionReporter(GeoidProblem problem, RunSummary summary, Monitor monitor) {
  /** Metres of N − ζ that are worth a warning, being more than a good mark's error. */
  private static final double NOTICEABLE = 0.01;

  /** m/s², near enough for the size of a warning. */
  private static final double GRAVITY = 9.81;

  void report() {
    KnownField known = problem.known();
    if (known.usesHeights()) {
      masses(known.normal(), known.masses());
      gravity(known.normal());
    }
    new ObservationReporter(monitor).hills(known, problem.stations());
    if (known.ground().isKnown()) {
      twoSurfaces();
    } else {
      oneSurface().ifPresent(text -> monitor.warn(describeSurfaces(text)));
    }
  }

  private void masses(NormalField normal, KnownMasses masses) {
    summary.put("conventions", "normal_field", normal.name());
    summary.put(
        "conventions", "deflections_at", masses.deflectionsAt().name().toLowerCase(Locale.ROOT));
    HarmonicModel model = masses.model();
    if (model != null) {
      summary.put("conventions", "model", model.conventions(normal));
      summary.put("conventions", "model_degree", model.degree());
      monitor.note(model.conventions(normal));
    }
    Terrain terrain = masses.terrain();
    if (terrain != null) {
      summary.put("conventions", "density_kg_m3", terrain.density());
      summary.put(
          "conventions",
          "terrain",
          model == null ? "all rock above sea level" : "the part that the model lacks");
    }
  }

  private void gravity(NormalField normal) {
    if (problem.gravity().isEmpty()) {
      return;
    }
    String text =
        problem.gravity().stream().anyMatch(p -> p.kind() == GravityPoint.Kind.OBSERVED)
            ? "Observed gravity was reduced with the normal gravity of "
                + normal.name()
                + ", and the atmosphere's 0.87 mGal (at sea level) was added."
            : "Gravity is taken to refer to "
                + normal.name()
                + ", with the atmospheric correction applied.";
    summary.put("conventions", "gravity", text);
    monitor.note(text);
    if (problem.known().longWaves().isEmpty()) {
      Message.of(
              "Gravity in one region cannot tell the geoid's long waves, as the standard errors show, nor a bias beyond about 1 mGal. {model} supplies both.")
          .note(monitor);
    }
  }

  private void twoSurfaces() {
    String text =
        "geoid.tif is N, for orthometric heights; quasigeoid.tif is the height anomaly on the terrain, for normal heights.";
    if (problem.gravity().isEmpty() && problem.known().longWaves().isEmpty()) {
      text +=
          " Only gravity or a model tells the regional anomaly, on which their difference depends: without them it may be 5 to 10 cm off in high mountains, so trust the surface that the control is on.";
    }
    monitor.note(describeSurfaces(Message.text(text)));
  }

  private String describeSurfaces(Message words) {
    String text = words.spelledFor(monitor);
    summary.put("surfaces", "description", text);
    return text;
  }

  /** What the lack of a terrain does to the result, if that is worth a warning. */
  private Optional<Message> oneSurface() {
    double highest =
        Stream.of(
                problem.stations().stream().mapToDouble(Station::height),
                problem.gravity().stream().mapToDouble(GravityPoint::height),
                problem.control().stream().mapToDouble(ControlPoint::height))
            .flatMapToDouble(heights -> heights)
            .filter(height -> height > 0)
            .max()
            .orElse(0);
    // The Bouguer plate's share of N − ζ.
    double apart = 2 * Math.PI * Terrain.G * Terrain.STANDARD_DENSITY * highest * highest / GRAVITY;
    String size =
        highest > 0
            ? Phrases.format("about %.2f m at the highest observation", apart)
            : "about 0.1 m at a height of 1,000 m, and 0.5 m at 2,000 m";
    if (problem.isOnQuasigeoid()) {
      return Optional.of(
          Message.of(
              "The control is on the quasigeoid, so the result is a QUASIGEOID, for normal heights. Without {terrain} the geoid cannot be told from it, and geoid.tif holds the same values as quasigeoid.tif. The true geoid differs by %s.",
              size));
    }
    if (problem.control().stream().anyMatch(p -> p.surface() == HeightSurface.QUASIGEOID)) {
      return Optional.of(
          Message.of(
              "The control MIXES the geoid and the quasigeoid, and without {terrain} they are taken for one surface. They differ by %s.",
              size));
    }
    if (problem.known().usesHeights() && apart > NOTICEABLE) {
      return Optional.of(
          Message.of(
              "Without {terrain} the field is continued down to sea level as if through air, which puts the geoid too high under mountains: by %s.",
              size));
    }
    return Optional.empty();
  }
}
