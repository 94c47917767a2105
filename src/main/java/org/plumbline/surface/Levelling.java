package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.check.Significance;
import org.plumbline.surface.internal.sight.HeightDatum;
import org.plumbline.surface.internal.sight.TrigLevellingAdjustment;
import org.plumbline.surface.internal.sight.TrigLevellingAdjustment.Tie;

/**
 * Villarceau's second theorem. Zenith distances, once referred to the normal, give differences of
 * h; spirit levelling gives H; and N = h − H. The sights are adjusted by least squares for the
 * heights, the refraction and corrections to the deflections.
 *
 * @param heights one for each station, in order
 * @param sights one for each leg, in order
 * @param relative whether no height was known, so that N has mean zero (his minimum of ΣN²)
 */
public record Levelling(List<Height> heights, List<SightFit> sights, boolean relative) {
  private static final Limit SIGHTS = new Limit("sights", "sights", 200_000);

  /** A coefficient of its own, and the mean one, count as found with a sigma below these. */
  private static final double OWN_FOUND = 1;

  private static final double MEAN_FOUND = 0.1;

  /** Standard deviations beyond which a figure is not put down to chance. */
  private static final double SURE = 4;

  /**
   * A station.
   *
   * @param mark its height, if known, helps to fix the constant and nothing else; its deflection is
   *     needed only if a sight starts here
   * @param hOrtho the levelled height in metres, taken as exact; NaN if there is none
   * @param sigmaXi arcseconds; NaN for 1″
   * @param sigmaEta likewise
   */
  public record Point(String id, Landmark mark, double hOrtho, double sigmaXi, double sigmaEta) {}

  /**
   * A sight between two stations, which are given by index.
   *
   * @param sight without a distance, the coordinates give it
   * @param sigma of the zenith distance in arcseconds; NaN for 1″
   */
  public record Leg(int from, int to, Sight sight, double sigma) {}

  /** Above the ellipsoid, with its standard error against the known heights; metres. */
  public record Height(double h, double sigma) {}

  /**
   * A sight after the adjustment.
   *
   * @param k its coefficient of refraction
   * @param residual observed minus adjusted zenith distance, arcseconds
   * @param z that in its own standard deviations; NaN if nothing checks the sight
   * @param flagged whether it is too large for chance, and the worst at both its stations
   */
  public record SightFit(double k, double sigmaK, double residual, double z, boolean flagged) {}

  /** Adjusts the sights. Each station must be an end of one. */
  public static Levelling adjust(
      Ellipsoid ellipsoid,
      List<Point> points,
      List<Leg> legs,
      Refraction refraction,
      Monitor monitor) {
    SIGHTS.check(legs.size());
    requireJoined(points, legs);
    HeightDatum datum = new HeightDatum(points, legs);
    Tie tie = refraction.scope() == Refraction.Scope.COMMON ? Tie.MEAN : Tie.FREE;
    TrigLevellingAdjustment network =
        new TrigLevellingAdjustment(ellipsoid, points, legs, refraction, datum);
    network.adjust(tie, monitor);
    if (tie == Tie.FREE
        && IntStream.range(0, legs.size()).anyMatch(i -> network.sigmaK(i) > OWN_FOUND)) {
      network.adjust(Tie.MEAN, monitor);
      tie = Tie.MEAN;
      monitor.note(
          "Not every coefficient of refraction can be found by itself, so each is drawn towards their mean.");
    }
    if (tie == Tie.MEAN && network.sigmaMeanK() > MEAN_FOUND) {
      network.adjust(Tie.USUAL, monitor);
      Message.of(
              "The sights cannot tell the refraction, so k is taken to be near %s, as sigma allows for. Observe reciprocal sights, or give k with {refraction}.",
              TrigLevellingAdjustment.USUAL_K)
          .warn(monitor);
    }
    double scale = Math.max(1, network.unitSigma());
    double[] sigmas = datum.sigmas(network.equations());
    List<Height> heights =
        IntStream.range(0, points.size())
            .mapToObj(i -> new Height(network.height(i), scale * sigmas[i]))
            .toList();
    Levelling result =
        new Levelling(heights, fits(network, points.size(), legs, scale), datum.isRelative());
    result.report(network, points, legs, monitor);
    return result;
  }

  private static void requireJoined(List<Point> points, List<Leg> legs) {
    if (legs.isEmpty()) {
      throw new BadInputException("there are no sights");
    }
    BitSet sighted = new BitSet();
    for (Leg leg : legs) {
      sighted.set(Indices.check("station", leg.from(), points.size()));
      sighted.set(Indices.check("station", leg.to(), points.size()));
      if (leg.from() == leg.to()) {
        throw new BadInputException(
            "a sight runs from " + points.get(leg.to()).id() + " to itself");
      }
    }
    int alone = sighted.nextClearBit(0);
    if (alone < points.size()) {
      throw new BadInputException("station " + points.get(alone).id() + " is an end of no sight");
    }
  }

  private static List<SightFit> fits(
      TrigLevellingAdjustment network, int stations, List<Leg> legs, double scale) {
    double[] z = IntStream.range(0, legs.size()).mapToDouble(network::standardised).toArray();
    double[] worst = new double[stations];
    for (int i = 0; i < z.length; i++) {
      for (int end : new int[] {legs.get(i).from(), legs.get(i).to()}) {
        worst[end] = Math.abs(z[i]) > worst[end] ? Math.abs(z[i]) : worst[end];
      }
    }
    double limit = Significance.limit(z.length, Significance.KNOWN);
    List<SightFit> fits = new ArrayList<>();
    for (int i = 0; i < z.length; i++) {
      // The two sights of a line share one check, so neither can be told from the other.
      double near = 0.99 * Math.max(worst[legs.get(i).from()], worst[legs.get(i).to()]);
      boolean flagged = Math.abs(z[i]) > Math.max(limit, near);
      fits.add(
          new SightFit(
              network.k(i), scale * network.sigmaK(i), network.residual(i), z[i], flagged));
    }
    return List.copyOf(fits);
  }

  private void report(
      TrigLevellingAdjustment network, List<Point> points, List<Leg> legs, Monitor monitor) {
    var k = sights.stream().mapToDouble(SightFit::k).summaryStatistics();
    monitor.note(
        Phrases.format(
            "%s between %s; k is %.3f on average, from %.3f to %.3f.",
            Phrases.count(legs.size(), "sight"),
            Phrases.count(points.size(), "station"),
            k.getAverage(),
            k.getMin(),
            k.getMax()));
    if (network.redundancy() > 0) {
      monitor.note(
          Phrases.format(
              "With %s of freedom, the residuals are %.2f times what the sigmas expect%s.",
              Phrases.count(network.redundancy(), "degree"),
              network.unitSigma(),
              network.unitSigma() > 1 ? ", and the standard errors are raised to match" : ""));
    } else {
      monitor.note("No sight is checked by another, so a blunder would not show.");
    }
    Worst flagged = new Worst();
    Worst bent = new Worst();
    Set<Set<Integer>> lines = new HashSet<>();
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      SightFit fit = sights.get(i);
      String name = points.get(leg.from()).id() + " to " + points.get(leg.to()).id();
      if (fit.flagged()) {
        flagged.add(name, fit.residual(), "%+.1f\"");
      }
      // The sigma is not raised to match the residuals, or a gross mistake would excuse itself.
      if (Math.abs(fit.k()) > Refraction.UNUSUAL + SURE * network.sigmaK(i)
          && lines.add(Set.of(leg.from(), leg.to()))) {
        bent.add(name, fit.k(), "%.1f");
      }
    }
    if (!bent.isEmpty()) {
      monitor.warn(
          "The coefficient of refraction is far from the usual 0.13, and hardly that of any air: "
              + bent
              + (network.isHeld()
                  ? ". Is it in per cent?"
                  : ". Check the unit of the zenith distances, from and to, hi and ht."));
    }
    if (!flagged.isEmpty()) {
      monitor.warn("Suspected blunders, which are still used: " + flagged + ".");
    } else if (network.unitSigma() > SURE) {
      monitor.warn(
          Phrases.format(
              "The sights disagree %.1f times more than their sigmas allow. Check those, the"
                  + " refraction, and the signs of the deflections.",
              network.unitSigma()));
    }
  }
}
