package org.plumbline.surface.internal.fit;

import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.covariance.Kernel;
import org.plumbline.surface.internal.known.Ground;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.space.Region;

/**
 * How far a geoid reaches from its observations, and how fine a grid it needs. Lengths are in
 * metres.
 *
 * @param askedReach as the user gave it, or NaN
 * @param leastReach of a reach that is chosen
 * @param leastSpacing that the sites are taken to have, which is also the grid's margin
 * @param fineness nodes to one spacing of the sites
 * @param coarsest the longest step that keeps the detail of the known field
 */
public record Coverage(
    double askedReach, double leastReach, double leastSpacing, int fineness, double coarsest) {

  /** With so many nodes to a spacing of stations, reading between them costs about a millimetre. */
  private static final int FINENESS = 6;

  /** A known geoid holds everywhere, and the standard errors grow away from the marks. */
  private static final double REACH_OF_A_FIELD = 100_000;

  /** The reach and the margin of a lone mark that has nothing else: about a building site. */
  private static final double LONE_MARK = 1000;

  /** The margin around marks that correct a known field, over which a rover would use them. */
  private static final double MARKS_MARGIN = 5000;

  /** About half the step of the national geoids, so that their detail survives. */
  private static final double KNOWN_DETAIL = 1000;

  /** 15″. At sea level the field of finer hills than this is under a millimetre. */
  private static final double TERRAIN_DETAIL = 470;

  static final Coverage AROUND_OBSERVATIONS =
      new Coverage(Double.NaN, 0, 0, FINENESS, Double.POSITIVE_INFINITY);

  /** The coverage where marks are all that is observed. */
  static Coverage aroundMarks(KnownField known) {
    return new Coverage(
        Double.NaN,
        known.longWaves().isPresent() ? REACH_OF_A_FIELD : LONE_MARK,
        known.parts().isEmpty() ? LONE_MARK : MARKS_MARGIN,
        FINENESS,
        Double.POSITIVE_INFINITY);
  }

  /** Gravity comes dense, and N is far smoother than it, so one node to a spacing serves. */
  Coverage withDenseSites() {
    return new Coverage(askedReach, leastReach, leastSpacing, 1, coarsest);
  }

  Coverage resolvingTerrain(Ground ground) {
    return new Coverage(
        askedReach, leastReach, leastSpacing, fineness, Math.max(TERRAIN_DETAIL, ground.step()));
  }

  Coverage resolvingKnownField() {
    return new Coverage(askedReach, leastReach, leastSpacing, fineness, KNOWN_DETAIL);
  }

  Coverage withReach(double asked) {
    return new Coverage(asked, leastReach, leastSpacing, fineness, coarsest);
  }

  /** Whether the reach is left to the data. */
  public boolean choosesReach() {
    return Double.isNaN(askedReach);
  }

  /** How far from these sites the geoid has a value. */
  double reach(Region used, Kernel kernel) {
    return choosesReach() ? Math.max(leastReach, ExtrapolationLimit.of(used, kernel)) : askedReach;
  }

  /** The usual distance between these sites. */
  double spacing(Region used) {
    return Math.max(leastSpacing, used.spacing(0.5));
  }

  /** The step that resolves both sites of this spacing and what was removed from them. */
  double detail(double spacing) {
    return Math.min(coarsest, spacing / fineness);
  }
}
