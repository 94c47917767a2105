package org.plumbline.figure;

import static org.plumbline.core.internal.Phrases.digits;
import static org.plumbline.core.internal.Phrases.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Worst;
import org.plumbline.geodesic.Ellipsoid;

/**
 * Finds the lines that no flattening and no deflection of the vertical can explain, and the slip
 * that would. Least squares cannot: a few lines bend the ellipsoid to suit the wrong one.
 */
final class GrossErrors {
  /** A flattening, or a share of the length of an arc, well beyond what the Earth has. */
  private static final double SHARE = 0.03;

  /** Arcseconds: a large deflection of the vertical. */
  private static final double DEFLECTION = 30;

  private static final double GON = 0.9;

  /** The Earth's mean radius in metres, kilometres, feet and toises. */
  private static final List<Double> RADII = List.of(6371e3, 6371.0, 20902e3, 3269e3);

  private GrossErrors() {}

  static boolean isGross(Line line, Ellipsoid on) {
    double usual =
        line instanceof Arc arc
            ? SHARE * arc.s12() + 2 * Accuracy.radians(DEFLECTION) * on.a()
            : ((Clairaut) line).misclosureFrom(SHARE, DEFLECTION, on);
    return !(Math.abs(line.misclosure(on)) < usual + 5 * line.sigma(on));
  }

  /** The sentence that names the lines which are gross on an ellipsoid near the true one. */
  static Optional<String> among(List<? extends Line> lines, List<LineNames> names, Ellipsoid on) {
    Worst worst = new Worst();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      String name = names.get(i).line();
      if (isGross(line, on)) {
        double share = Math.abs(line.misclosure(on)) / (line instanceof Arc arc ? arc.s12() : 1);
        String size = Double.isFinite(share) ? "by " + digits(100 * share, 2) + " %" : "wholly";
        worst.add(share, () -> format("%s (%s%s)", name, size, slip(line, on)));
      }
    }
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of("These lines are off by more than a flattening explains: " + worst + ".");
  }

  /** What to say if the arcs' radius is the Earth's, or the reference's, but for a slip of unit. */
  static Optional<Message> ofRadius(double radius, Ellipsoid reference) {
    double[] ratios =
        DoubleStream.concat(
                RADII.stream().mapToDouble(r -> r),
                DoubleStream.of(reference.a() * (1 - reference.f() / 3)))
            .map(known -> radius / known)
            .toArray();
    if (DoubleStream.of(ratios).anyMatch(ratio -> Math.abs(ratio - 1) < SHARE)) {
      return Optional.empty();
    } else if (DoubleStream.of(ratios).anyMatch(ratio -> Math.abs(ratio / GON - 1) < 0.009)) {
      return Optional.of(
          Message.of(
              "The arcs give 9/10 of the Earth's radius. Are the latitudes in gon ({angles} gon)?"));
    } else if (DoubleStream.of(ratios).anyMatch(ratio -> Math.abs(ratio * GON - 1) < 0.009)) {
      return Optional.of(
          Message.of(
              "The arcs give 10/9 of the Earth's radius. Are the latitudes in degrees, though read as gon?"));
    }
    return Optional.empty();
  }

  private static String slip(Line line, Ellipsoid on) {
    Map<String, Supplier<Line>> slips =
        line instanceof Arc arc ? slips(arc) : slips((Clairaut) line);
    List<String> fitting =
        slips.entrySet().stream()
            .filter(slip -> mends(slip.getValue(), on))
            .map(Map.Entry::getKey)
            .toList();
    if (fitting.isEmpty() && line instanceof Arc arc && Math.abs(arc.dlon12) > 0) {
      return arc.misclosure(on) > arc.s12() ? ": has a longitude lost its sign?" : "";
    }
    return fitting.isEmpty() ? "" : ": " + String.join(" Or ", fitting);
  }

  private static boolean mends(Supplier<Line> undone, Ellipsoid on) {
    try {
      return !isGross(undone.get(), on);
    } catch (BadInputException e) {
      // Undone, it is no line at all, so this slip did not happen.
      return false;
    }
  }

  private static Map<String, Supplier<Line>> slips(Arc a) {
    Map<String, Supplier<Line>> slips = new LinkedHashMap<>();
    slips.put("has lat1 the wrong sign?", () -> a.with(-a.lat1, a.lat2, a.dlon12, a.azi12, 1));
    slips.put("has lat2 the wrong sign?", () -> a.with(a.lat1, -a.lat2, a.dlon12, a.azi12, 1));
    slips.put("are its ends swapped?", () -> a.with(a.lat2, a.lat1, a.dlon12, a.azi12, 1));
    slips.put(
        "is azi12 the back azimuth?", () -> a.with(a.lat1, a.lat2, a.dlon12, a.azi12 + 180, 1));
    slips.put("is azi12 in gon?", () -> a.with(a.lat1, a.lat2, a.dlon12, GON * a.azi12, 1));
    slips.put(
        "are its angles in gon?",
        () -> a.with(GON * a.lat1, GON * a.lat2, GON * a.dlon12, GON * a.azi12, 1));
    slips.put("is it in kilometres?", () -> a.with(a.lat1, a.lat2, a.dlon12, a.azi12, 1000));
    slips.put("is it in feet?", () -> a.with(a.lat1, a.lat2, a.dlon12, a.azi12, 0.3048));
    return slips;
  }

  private static Map<String, Supplier<Line>> slips(Clairaut c) {
    Map<String, Supplier<Line>> slips = new LinkedHashMap<>();
    slips.put(
        "are its ends swapped?",
        () -> new Clairaut(c.lat2(), c.azi12(), c.lat1(), c.azi21(), c.accuracy()));
    slips.put(
        "are its azimuths in gon?",
        () -> new Clairaut(c.lat1(), GON * c.azi12(), c.lat2(), GON * c.azi21(), c.accuracy()));
    slips.put(
        "are all its angles in gon?",
        () ->
            new Clairaut(
                GON * c.lat1(), GON * c.azi12(), GON * c.lat2(), GON * c.azi21(), c.accuracy()));
    return slips;
  }
}
