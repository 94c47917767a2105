package org.plumbline.surface.internal.fit;

import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.Method;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.observation.RepeatMerger;

/** Refuses, before any work, the settings that cannot give a geoid. */
public final class Prerequisites {
  /** The most stations that any fit or check takes. */
  public static final Limit STATIONS = new Limit("stations", "stations", 2_000_000);

  private static final Limit GRAVITY = new Limit("gravity", "gravity points", 5_000_000);
  private static final Limit CONTROL = new Limit("control", "control points", 100_000);

  /** Fewer places span no area. */
  private static final int FEWEST_PLACES = 3;

  private Prerequisites() {}

  static void require(FitSettings settings, List<Station> stations) {
    STATIONS.check(stations.size());
    GRAVITY.check(settings.gravity.size());
    CONTROL.check(settings.control.size());
    requireEnough(settings, stations);
    requireConsistent(settings, stations);
  }

  private static void requireEnough(FitSettings settings, List<Station> stations) {
    boolean gravity = !settings.gravity.isEmpty();
    int places = RepeatMerger.places(settings.ellipsoid, stations, FEWEST_PLACES);
    boolean needed = settings.method != Method.COLLOCATION || settings.compare;
    if (stations.isEmpty() && needed && (gravity || !settings.control.isEmpty())) {
      throw new BadInputException(
          "Villarceau's methods fit deflections, and there are no stations; collocation can do without");
    }
    if (places < FEWEST_PLACES
        && (needed || (!gravity && (places > 0 || settings.control.isEmpty())))) {
      throw new BadInputException(
          Phrases.format(
              "too few stations: a geoid needs them at %d different places or more, and there are %d",
              FEWEST_PLACES, places));
    }
    if (gravity && settings.gravity.size() + places < FEWEST_PLACES) {
      throw new BadInputException(
          "too few gravity points: a geoid needs " + FEWEST_PLACES + " or more");
    }
  }

  private static void requireConsistent(FitSettings settings, List<Station> stations) {
    boolean gravity = !settings.gravity.isEmpty();
    if (settings.reference != null && (gravity || !settings.masses.isEmpty())) {
      throw new BadInputException(
          Message.of(
              "{reference} cannot go with {terrain}, {model} or {gravity}: a grid knows the field on one surface only, and holds an unknown share of the terrain. Give a global model with {model} in its place"));
    }
    if (gravity && settings.method != Method.COLLOCATION) {
      throw new BadInputException(
          "the "
              + VillarceauMethods.name(settings.method)
              + " method fits deflections alone; gravity takes collocation");
    }
    if (settings.fitTilt && settings.control.isEmpty()) {
      if (stations.isEmpty()) {
        throw new BadInputException("a tilt needs stations or control: gravity has none to fit");
      }
      if (!gravity && settings.reference == null && settings.masses.model() == null) {
        throw new BadInputException(
            "a tilt can be fitted only with control or a reference, a model or gravity: deflections alone cannot tell a bias from a sloping geoid");
      }
    }
  }
}
