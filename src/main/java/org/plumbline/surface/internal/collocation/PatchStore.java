package org.plumbline.surface.internal.collocation;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;

/** Makes the patches of a collocation, and keeps what is worth keeping of them. */
final class PatchStore {
  /**
   * So many patches keep their factors, since a small run asks for all of its own many times. Each
   * is a megabyte or so, and gives way if memory runs short.
   */
  private static final int MOST_KEPT = 128;

  private final SiteNetwork network;
  private final NodeScheme scheme;
  private final Covariance covariance;
  private final List<Nuisance> nuisances;
  private final Patch.Weights[] weights;
  private final Map<Integer, SoftReference<Patch>> kept = new ConcurrentHashMap<>();

  PatchStore(
      SiteNetwork network, NodeScheme scheme, Covariance covariance, List<Nuisance> nuisances) {
    this.network = network;
    this.scheme = scheme;
    this.covariance = covariance;
    this.nuisances = nuisances;
    weights = new Patch.Weights[scheme.patches().count()];
    Arrays.setAll(weights, p -> new Patch.Weights());
  }

  /** The index of a nuisance among the unknowns, where they follow the nodes. */
  int unknown(Nuisance nuisance) {
    int index = nuisances.indexOf(nuisance);
    if (index < 0) {
      throw new IllegalArgumentException(nuisance + " is no unknown of this collocation");
    }
    return scheme.nodes().size() + index;
  }

  Patch patch(int index) {
    SoftReference<Patch> earlier = kept.get(index);
    Patch patch = earlier == null ? null : earlier.get();
    if (patch == null) {
      PatchValues values = values(index, scheme.view(index).sites);
      patch =
          new Patch(values, scheme.nodesFirst() ? 0 : values.observations.size(), weights[index]);
      if (earlier != null || kept.size() < MOST_KEPT) {
        kept.put(index, new SoftReference<>(patch));
      }
    }
    return patch;
  }

  /**
   * A patch's nodes with the observations at some of its sites. Its unknowns are those of the whole
   * patch, which carries only the nuisances that it feels.
   */
  PatchValues values(int patch, int[] sites) {
    NodeScheme.View view = scheme.view(patch);
    List<Observation> seen = network.at(view.sites);
    return values(
        view.nodes, network.at(sites), nuisances.stream().filter(n -> n.isFeltBy(seen)).toList());
  }

  /** Some nodes with no observation. */
  PatchValues nodes(int[] nodes) {
    return values(nodes, List.of(), List.of());
  }

  private PatchValues values(int[] nodes, List<Observation> observations, List<Nuisance> felt) {
    return new PatchValues(
        covariance,
        IntStream.concat(Arrays.stream(nodes), felt.stream().mapToInt(this::unknown)).toArray(),
        Arrays.stream(nodes).mapToObj(scheme.nodes()::get).toList(),
        observations,
        felt);
  }
}
