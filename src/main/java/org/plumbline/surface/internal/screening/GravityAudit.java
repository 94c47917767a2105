package org.plumbline.surface.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.internal.known.Ground;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;
import org.plumbline.surface.internal.support.Robust;

/**
 * Looks for the ordinary mistakes in a set of gravity points.
 *
 * <p>Between neighbours on land the free-air anomaly rises by the Bouguer plate, about 0.11 mGal
 * for each metre of height. Each mistake gives that rate a value of its own.
 */
public final class GravityAudit {
  /** So many pairs fix the median rate far more closely than the mistakes differ. */
  private static final int SAMPLE = 5000;

  /** The median of fewer pairs is too uncertain to tell one mistake from another. */
  private static final int FEWEST_PAIRS = 20;

  /** Metres. Farther apart, isostasy takes the rate away. */
  private static final double FARTHEST = 20_000;

  /** Metres. A smaller rise gives under 1 mGal, which noise hides. */
  private static final double LEAST_RISE = 10;

  /** mGal. No survey is so level, and 1,000 mGal in m/s² are still below it. */
  private static final double SMALLEST = 0.01;

  /** mGal. Few surveys are so level, and 500 mGal in Gal are still below it. */
  private static final double SUSPICIOUSLY_SMALL = 0.5;

  /** Metres above the terrain: more than a DEM errs, and less than a survey flies. */
  private static final double ALOFT = 100;

  private final IntFunction<String> ids;
  private final List<Site> sites;
  private final SiteTree tree;
  private final double[] values;
  private final Ground ground;
  private final boolean airborne;

  /** The median rate in mGal a metre, and three times its standard error. */
  private record Rate(double value, double margin) {
    boolean isWithin(double low, double high) {
      return value - margin > low && value + margin < high;
    }
  }

  /**
   * @param survey the anomalies or disturbances of one group, with nothing removed
   * @param ids the name of the site at each index
   */
  public GravityAudit(ObservationSet survey, IntFunction<String> ids, Ground ground) {
    this.ids = ids;
    this.ground = ground;
    sites = survey.region().sites();
    tree = survey.region().tree();
    values = survey.bySite().stream().mapToDouble(own -> own.get(0).value()).toArray();
    airborne = survey.group(0).platform() == Group.Platform.AIR;
  }

  /** What carried one survey: an aircraft, if nine of its sites in ten are aloft. */
  public static Group.Platform platform(List<Site> sites, Ground ground) {
    long aloft =
        sites.stream().filter(s -> s.height() - ground.height(s.lat(), s.lon()) > ALOFT).count();
    return aloft > 0.9 * sites.size() ? Group.Platform.AIR : Group.Platform.GROUND;
  }

  /**
   * Refuses a wrong unit, and warns of the rest.
   *
   * @param given whether the user gave anomalies or disturbances, and not gravity to be reduced
   */
  public void report(boolean given, Monitor monitor) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);

    if (given && values.length >= FEWEST_PAIRS && largest > 0 && largest < SUSPICIOUSLY_SMALL) {
      String finding = "no gravity value is above " + Phrases.digits(largest, 2) + " mGal";
      if (largest < SMALLEST) {
        throw new BadInputException(
            finding + "; if they are in m/s², say so in the heading, as in 'anomaly [m/s²]'");
      }
      monitor.warn(
          "Check the unit: "
              + finding
              + ". If they are in Gal, say so in the heading, as in 'anomaly [Gal]'.");
    }
    if (airborne) {
      monitor.note("The gravity points lie above the terrain, and are taken to be airborne.");
    }
    ships(monitor);
    rate().flatMap(rate -> diagnosis(rate, given)).ifPresent(message -> message.warn(monitor));
  }

  private void ships(Monitor monitor) {
    Worst deep = new Worst();
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      boolean sea = ground.height(site.lat(), site.lon()) == 0;
      if (site.height() < (sea ? -30 : -100) || (sea && !airborne && site.height() > ALOFT)) {
        deep.add(ids.apply(i), site.height(), "%.0f m");
      }
    }
    if (!deep.isEmpty()) {
      monitor.warn(
          Phrases.format(
              "%s seem to have the depth of the sea as their height: %s. A ship's gravimeter is at height 0.",
              Phrases.count(deep.count(), "gravity point"), deep));
    }
  }

  private Optional<Rate> rate() {
    if (sites.size() < FEWEST_PAIRS) {
      return Optional.empty();
    }

    List<double[]> pairs = new ArrayList<>();
    for (int i : tree.sample(SAMPLE)) {
      for (int j : tree.nearest(tree.position(i), 1, 1)) {
        double rise = sites.get(j).height() - sites.get(i).height();
        if (Math.abs(rise) >= LEAST_RISE && sites.get(i).distance(sites.get(j)) < FARTHEST) {
          pairs.add(new double[] {Math.abs(rise), (values[j] - values[i]) / rise});
        }
      }
    }
    if (pairs.size() < FEWEST_PAIRS) {
      return Optional.empty();
    }
    // The steeper half tell most. Two neighbours often make the same pair, so half of those count.
    pairs.sort(Comparator.comparingDouble(pair -> -pair[0]));
    double[] rates =
        pairs.stream().limit(pairs.size() / 2).mapToDouble(pair -> pair[1]).sorted().toArray();
    double median = rates[rates.length / 2];
    double scatter = Robust.scale(Arrays.stream(rates).map(r -> r - median));
    return Optional.of(new Rate(median, 3 * 1.25 * scatter / Math.sqrt(rates.length / 2.0)));
  }

  /**
   * The plate gives 0.11 mGal a metre. Heights in feet give 0.25 if the gravity was reduced with
   * them and 0.034 if not; Bouguer anomalies give nought, and depths a negative rate.
   */
  private Optional<Message> diagnosis(Rate rate, boolean given) {
    Message cause;
    if (rate.isWithin(0.17, 0.4)) {
      cause =
          given
              ? Message.text("Were they reduced with heights in feet, taken for metres?")
              : Message.of("The heights seem to be in feet; say so with {heights}.");
    } else if (airborne || !rate.isWithin(Double.NEGATIVE_INFINITY, 0.05)) {
      return Optional.empty();
    } else if (rate.value > 0.02) {
      cause =
          Message.of(
              "Unless the ground is ice, the heights seem to be in feet; say so with {heights}.");
    } else if (rate.value > -0.02) {
      String bouguer =
          given
              ? "These look like Bouguer anomalies, which give a wrong geoid; give the free-air anomalies."
              : "Check the heights.";
      cause =
          Message.text(
              bouguer + (ground.isKnown() ? "" : " For airborne gravity it is as it should be."));
    } else {
      cause =
          Message.text(
              "Are the heights the depths under a ship, whose gravimeter is at height 0, or is a sign reversed?");
    }
    return Optional.of(
        Message.of(
            "Between neighbours the gravity anomaly changes by %+.3f mGal for each metre of height, where on land a free-air anomaly gains about 0.11. %s",
            rate.value, cause));
  }
}
