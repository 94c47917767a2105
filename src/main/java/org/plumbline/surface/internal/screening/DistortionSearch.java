package org.plumbline.surface.internal.screening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternFamily;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Distortion.Kind;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Villarceau's third theorem for the field as a whole. A common fault hides in the single loops,
 * since it passes for noise, so each kind is undone in turn, by the size that is most likely, and
 * the likelihoods are compared. It is the whole deflection that a fault turns, so the pull of any
 * known masses is taken out only after the fault is undone.
 */
public final class DistortionSearch {
  /** The gain in −2 log likelihood that convicts: five standard deviations. */
  private static final double CONVINCING = 25;

  /** The loss in it that rules a reading out. */
  private static final double HOPELESS = 200;

  private static final List<Distortion> GROSS =
      List.of(
          new Distortion(Kind.TURN, Math.PI / 2, 0),
          new Distortion(Kind.MIRROR, 0, 0),
          new Distortion(Kind.MIRROR, Math.PI / 2, 0));

  /** Fewer stations show no fault. */
  public static final int FEWEST = 10;

  /** Stations in a block: enough to close many loops, and quick to factorise. */
  private static final int BLOCK = 200;

  /** A fault is common to all stations, so a sample of the blocks shows it. */
  private static final int MOST_BLOCKS = 8;

  /** The circle is searched in so many steps, of 0.01°. */
  private static final int ANGLES = 36_000;

  private final Survey survey;

  /** The known masses' deflections at the same stations. */
  private final @Nullable Survey pull;

  private final Monitor monitor;
  private final List<int[]> blocks;

  /** The last covariance, and its factor for each block. A fault changes only the values. */
  private @Nullable MaternCovariance factorised;

  private List<Cholesky> factors = List.of();

  /** A fault, and −2 log likelihood without it. */
  private record Trial(Distortion fault, MaternCovariance covariance, double deviance) {}

  private DistortionSearch(Survey survey, @Nullable Survey pull, Monitor monitor) {
    this.survey = survey;
    this.pull = pull;
    this.monitor = monitor;
    List<SiteTree.Cell> cells = survey.tree().cells(BLOCK);
    int count = Math.min(cells.size(), MOST_BLOCKS);
    blocks =
        IntStream.range(0, count)
            .mapToObj(b -> cells.get(b * cells.size() / count).members())
            .toList();
  }

  /**
   * The fault that the sound stations with both components show, if any.
   *
   * @param asGiven the covariance that fits them as they are
   */
  public static Optional<Distortion> of(
      Survey survey, IntPredicate sound, MaternCovariance asGiven, Monitor monitor) {
    return of(survey, survey, sound, asGiven, monitor);
  }

  /**
   * The fault that the sound stations with both components show beside known masses, if any.
   *
   * @param rest what they leave of the survey, which is the survey itself if there are none
   * @param asGiven the covariance that fits that
   */
  public static Optional<Distortion> of(
      Survey survey, Survey rest, IntPredicate sound, MaternCovariance asGiven, Monitor monitor) {
    IntPredicate witness = sound.and(i -> Components.hasBoth(survey.station(i)));
    if (IntStream.range(0, survey.size()).filter(witness).count() < FEWEST) {
      return Optional.empty();
    }
    Survey pull = rest.equals(survey) ? null : minus(survey, rest).subset(witness);
    return new DistortionSearch(survey.subset(witness), pull, monitor).search(asGiven);
  }

  private static Survey minus(Survey a, Survey b) {
    return a.withStations(
        IntStream.range(0, a.size())
            .mapToObj(
                i ->
                    Components.withDeflection(
                        a.station(i),
                        a.station(i).xi() - b.station(i).xi(),
                        a.station(i).eta() - b.station(i).eta()))
            .toList());
  }

  private Optional<Distortion> search(MaternCovariance asGiven) {
    List<Trial> trials = new ArrayList<>();
    trials.add(estimate(Kind.TURN, asGiven));
    trials.add(estimate(Kind.SWIRL, asGiven));
    trials.add(estimate(Kind.MIRROR, asGiven));
    double unchanged = products(asGiven, survey, survey).deviance(1, 0);
    // After a gross fault the covariance as given is mostly noise, and too blunt to show it. It
    // is not so blunt as to condemn the right reading, so the hopeless ones are spared a refit.
    for (Distortion gross : GROSS) {
      Survey undone = gross.undo(survey);
      if (products(asGiven, undone, undone).deviance(1, 0) < unchanged + HOPELESS) {
        trials.add(refit(gross));
      }
    }
    for (int round = 0; round < 2 && best(trials).deviance < unchanged - CONVINCING / 4; round++) {
      trials.replaceAll(trial -> best(List.of(trial, refit(trial.fault))));
    }
    Trial best = best(trials);
    Distortion fault = best.fault;
    boolean distinct = fault.kind() == Kind.MIRROR || Math.abs(fault.size()) > 4 * fault.sigma();
    return best.deviance < unchanged - CONVINCING && distinct
        ? Optional.of(fault)
        : Optional.empty();
  }

  private static Trial best(List<Trial> trials) {
    return Collections.min(trials, Comparator.comparingDouble(Trial::deviance));
  }

  private Trial refit(Distortion guess) {
    Survey undone = guess.undo(survey);
    Survey rest = pull == null ? undone : minus(undone, pull);
    return estimate(guess.kind(), MaternFamily.fit(rest, monitor));
  }

  /** Undoing a fault mixes two fields p and q, so its best size follows from their products. */
  private Trial estimate(Kind kind, MaternCovariance covariance) {
    Survey p = new Distortion(kind, 0, 0).undo(survey);
    if (kind == Kind.SWIRL) {
      Survey nil =
          p.withStations(
              p.stations().stream().map(s -> Components.withDeflection(s, 0, 0)).toList());
      Products m = products(covariance, p, new Distortion(kind, 1, 0).undo(nil));
      double rate = (m.qk - m.pq) / m.qq;
      return new Trial(
          new Distortion(kind, rate, 1 / Math.sqrt(m.qq)), covariance, m.deviance(1, rate));
    }
    Products m = products(covariance, p, new Distortion(kind, Math.PI / 2, 0).undo(survey));
    double angle = pull == null ? Math.atan2(-2 * m.pq, m.qq - m.pp) / 2 : m.bestAngle();
    double sigma =
        1 / Math.sqrt(pull == null ? Math.hypot(2 * m.pq, m.qq - m.pp) : m.information(angle));
    return new Trial(
        new Distortion(kind, angle, sigma),
        covariance,
        m.deviance(Math.cos(angle), Math.sin(angle)));
  }

  /** pᵀK⁻¹p, pᵀK⁻¹q and so on, with k the masses' pull, and log det K. */
  private record Products(
      double pp, double pq, double qq, double pk, double qk, double kk, double logDeterminant) {
    Products plus(Products o) {
      return new Products(
          pp + o.pp,
          pq + o.pq,
          qq + o.qq,
          pk + o.pk,
          qk + o.qk,
          kk + o.kk,
          logDeterminant + o.logDeterminant);
    }

    /** −2 log likelihood of the field a p + b q − k. */
    double deviance(double a, double b) {
      return a * a * pp
          + 2 * a * b * pq
          + b * b * qq
          + logDeterminant
          + (kk - 2 * (a * pk + b * qk));
    }

    /** The pull tells a field from its reverse, so the whole circle counts. */
    double bestAngle() {
      double best = 0;
      double least = deviance(1, 0);
      for (int step = 0; step < ANGLES; step++) {
        double angle = Math.PI * (2.0 * step / ANGLES - 1);
        double deviance = deviance(Math.cos(angle), Math.sin(angle));
        if (deviance < least) {
          least = deviance;
          best = angle;
        }
      }
      return best;
    }

    /** Half the second derivative of the deviance by the angle. */
    double information(double angle) {
      return (qq - pp) * Math.cos(2 * angle)
          - 2 * pq * Math.sin(2 * angle)
          + pk * Math.cos(angle)
          + qk * Math.sin(angle);
    }
  }

  private Products products(MaternCovariance covariance, Survey first, Survey second) {
    if (!covariance.equals(factorised)) {
      factors =
          Parallel.map(
              blocks,
              block -> new Cholesky(covariance.matrix(new Slopes(survey, block))),
              monitor,
              "rotation");
      factorised = covariance;
    }
    return IntStream.range(0, blocks.size())
        .mapToObj(
            b -> {
              int[] block = blocks.get(b);
              Slopes slopes = new Slopes(first, block);
              Cholesky factor = factors.get(b);
              double[] p = factor.whiten(slopes.values());
              double[] q = factor.whiten(new Slopes(second, block).values());
              double[] k =
                  pull == null
                      ? new double[p.length]
                      : factor.whiten(new Slopes(pull, block).values());
              return new Products(
                  DenseKernels.dot(p, p),
                  DenseKernels.dot(p, q),
                  DenseKernels.dot(q, q),
                  DenseKernels.dot(p, k),
                  DenseKernels.dot(q, k),
                  DenseKernels.dot(k, k),
                  factor.logDeterminant());
            })
        .reduce(Products::plus)
        .orElseThrow();
  }
}
