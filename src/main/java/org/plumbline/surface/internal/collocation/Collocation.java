package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.covariance.Kernel;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.space.Site;

/**
 * Least-squares collocation of any observations under any kernel, in time proportional to their
 * number.
 *
 * <p>The unknowns are heights at nodes, and the nuisances. Their joint density with the
 * observations is a product of small factors (Vecchia's approximation), which a {@link NodeScheme}
 * lays out. That makes the normal equations sparse, while every loop still closes and errors still
 * travel across the network. With a single patch nothing is left out, and the result is exactly the
 * dense solution.
 */
public final class Collocation implements SurfaceModel {
  private final NodeScheme scheme;
  private final PatchStore store;
  private final List<Site> unknowns;
  private final List<NormalTerm> equations;

  /** Chooses the nodes to suit the kernel and the size of the network. */
  public Collocation(
      SiteNetwork network, Covariance covariance, List<Nuisance> nuisances, Monitor monitor) {
    this(network, scheme(network, covariance.kernel(), monitor), covariance, nuisances, monitor);
  }

  Collocation(
      SiteNetwork network,
      NodeScheme scheme,
      Covariance covariance,
      List<Nuisance> nuisances,
      Monitor monitor) {
    this.scheme = scheme;
    store = new PatchStore(network, scheme, covariance, nuisances);
    Site middle = network.points().site(network.points().root().central());
    unknowns = new ArrayList<>(scheme.nodes());
    equations = new ArrayList<>(scheme.terms(store, monitor));
    for (Nuisance nuisance : nuisances) {
      unknowns.add(middle);
      equations.add(
          new NormalTerm(
              new int[] {unknown(nuisance)},
              new double[][] {{1 / nuisance.prior().value()}},
              new double[1]));
    }
  }

  private static NodeScheme scheme(SiteNetwork network, Kernel kernel, Monitor monitor) {
    if (kernel instanceof HarmonicKernel harmonic) {
      int sites = network.bySite().isEmpty() ? network.size() : network.bySite().size();
      return new FloatingNodes(
          network, harmonic.ellipsoid(), Resolution.of(sites, network.hasGravity()), monitor);
    }
    return new SurfaceNodes(network, Patches.WHOLE);
  }

  /** The index among the unknowns of one of this collocation's nuisances. */
  public int unknown(Nuisance nuisance) {
    return store.unknown(nuisance);
  }

  public int patchCount() {
    return scheme.patches().count();
  }

  @Override
  public List<Site> unknowns() {
    return unknowns;
  }

  @Override
  public List<NormalTerm> equations() {
    return equations;
  }

  @Override
  public List<Cover> cover(List<Site> targets) {
    return scheme.patches().cover(targets);
  }

  @Override
  public Piece piece(int index) {
    return store.patch(index);
  }
}
