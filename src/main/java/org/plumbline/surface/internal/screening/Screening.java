package org.plumbline.surface.internal.screening;

import java.util.BitSet;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFamily;
import org.plumbline.surface.internal.observation.ObservationSet;

/**
 * Observations with their covariance fitted and their blunders found. Immutable.
 *
 * @param <C> the form of the covariance
 */
public final class Screening<C extends Covariance> {
  private final ObservationSet all;
  private final CovarianceFamily<C> family;
  private final BlunderSearch.Outcome<C> outcome;
  private final boolean reject;
  private final C covariance;
  private final ObservationSet used;

  /**
   * Fits the covariance, screens the sites, and refits it without the suspects.
   *
   * @param reject whether the suspects are left out, and not only flagged
   */
  public Screening(
      ObservationSet all, CovarianceFamily<C> family, boolean reject, Monitor monitor) {
    this.all = all;
    this.family = family;
    this.reject = reject;
    C fittedToAll = family.fit(all, i -> true, null, monitor);
    outcome = new BlunderSearch<>(all, family, monitor).from(fittedToAll);
    BitSet rejected = reject ? outcome.flagged() : new BitSet();
    covariance = rejected.isEmpty() ? fittedToAll : outcome.covariance();
    used = all.subset(i -> !rejected.get(i));
  }

  /** Every site. The indices of this class count these. */
  public ObservationSet all() {
    return all;
  }

  /** The sites that are to be fitted. */
  public ObservationSet used() {
    return used;
  }

  public CovarianceFamily<C> family() {
    return family;
  }

  /** The covariance of the sites that are to be fitted. A suspect that stays in inflates it. */
  public C covariance() {
    return covariance;
  }

  /** The covariance of the sites that are not flagged, by which all were judged. */
  public C cleanCovariance() {
    return outcome.covariance();
  }

  /** Each site against its unflagged neighbours. */
  public List<Misfit> misfits() {
    return outcome.misfits();
  }

  /** Whether a site is a suspected blunder. */
  public boolean isFlagged(int site) {
    return outcome.flagged().get(site);
  }

  /** Whether a site is to be fitted. */
  public boolean isUsed(int site) {
    return !(reject && isFlagged(site));
  }

  /** Whether the suspects are left out. */
  public boolean rejects() {
    return reject;
  }

  /** A flagged site's misfit over the scatter around it; 0 for any other site. */
  public double score(int site) {
    return outcome.scores().getOrDefault(site, 0.0);
  }
}
