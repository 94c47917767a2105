package org.plumbline.gravity.internal.harmonic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.Position;

/** A series as a field. For each call it picks the quickest {@link Summation} for those points. */
public final class HarmonicField implements GravityField {
  /** Below any ground. The terms grow without bound downwards. */
  private static final double LOWEST = -20_000;

  private static final int MOST_LEVELS = 24;
  private static final double MOST_BYTES = 96e6;
  private static final int[] ROW_WIDTHS = {4, 6, 8, 12, 16, 24, 36};

  /** Fewer circles than this cost less than any lattice. */
  private static final int FEW = 32;

  private final HarmonicSeries series;
  private final Ellipsoid ellipsoid;

  /**
   * The degree of the shortest wave in geodetic latitude, with a margin that guards the longest.
   */
  private final double bandwidth;

  /** The field at heights above this ellipsoid, in the axes of its normal. */
  public HarmonicField(HarmonicSeries series, Ellipsoid ellipsoid) {
    this.series = series;
    this.ellipsoid = ellipsoid;
    bandwidth = series.degree() * (1 + 3 * Math.abs(ellipsoid.f())) + 16;
  }

  @Override
  public List<Disturbance> at(List<Position> points, Monitor monitor) {
    if (points.isEmpty()) {
      return List.of();
    }
    PointSet all = PointSet.of(points);
    if (all.lowest() < LOWEST) {
      throw new BadInputException(
          Phrases.format(
              "a global model does not hold at a height of %.0f m; the least is %.0f m",
              all.lowest(), LOWEST));
    }
    List<Summation> parts = new ArrayList<>();
    plan(all, parts);
    double total = parts.stream().mapToDouble(Summation::cost).sum();
    Disturbance[] results = new Disturbance[points.size()];
    double done = 0;
    for (Summation part : parts) {
      double before = done;
      double cost = part.cost();
      part.run(
          results,
          fraction ->
              monitor.progress(
                  "Summing the model", Math.min(1, (before + fraction * cost) / total)));
      done += cost;
    }
    return List.of(results);
  }

  /** Points that span too much height or too large a lattice are taken in halves. */
  private void plan(PointSet points, List<Summation> parts) {
    Summation direct = new DirectSummation(series, ellipsoid, points);
    if (points.size() < FEW) {
      parts.add(direct);
      return;
    }
    double low = points.lowest();
    double high = points.highest();
    int levels = LatticeAxis.levels(bandwidth, (high - low) / (ellipsoid.b() + low), MOST_LEVELS);
    if (levels > MOST_LEVELS) {
      double middle = low / 2 + high / 2;
      split(points, i -> points.height[i] < middle, direct, parts);
      return;
    }
    LatticeSummation lattice = cheapestLattice(points, LatticeAxis.chebyshev(low, high, levels));
    double south = points.lat[0];
    double north = points.lat[points.size() - 1];
    if (direct.cost() <= lattice.cost()) {
      parts.add(direct);
    } else if (lattice.bytes() <= MOST_BYTES) {
      parts.add(lattice);
    } else {
      split(points, i -> points.lat[i] < (south + north) / 2, direct, parts);
    }
  }

  private void split(PointSet points, IntPredicate first, Summation whole, List<Summation> parts) {
    PointSet one = points.where(first);
    PointSet other = points.where(first.negate());
    List<Summation> halves = new ArrayList<>();
    if (one.size() > 0 && other.size() > 0) {
      plan(one, halves);
      plan(other, halves);
    }
    boolean gain = !halves.stream().allMatch(DirectSummation.class::isInstance);
    parts.addAll(gain ? halves : List.of(whole));
  }

  private LatticeSummation cheapestLattice(PointSet points, LatticeAxis levels) {
    double[] latitudes = points.latitudes();
    List<LatticeAxis> rowChoices = new ArrayList<>(List.of(LatticeAxis.exact(latitudes)));
    for (int width : ROW_WIDTHS) {
      rowChoices.add(LatticeAxis.uniform(latitudes, LatticeAxis.step(bandwidth, width), width));
    }
    List<LatticeSummation> choices = new ArrayList<>();
    int least = LatticeColumns.leastTurn(series.degree());
    for (int turn = least; turn <= 2 * least; turn *= 2) {
      LatticeColumns columns = new LatticeColumns(points.lon, series.degree(), turn);
      for (LatticeAxis rows : rowChoices) {
        choices.add(new LatticeSummation(series, ellipsoid, points, rows, levels, columns));
      }
    }
    return Collections.min(choices, Comparator.comparingDouble(Summation::cost));
  }
}
