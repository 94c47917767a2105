package org.plumbline.surface.internal.collocation;

import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.space.Site;

/**
 * Where the nodes of a {@link Collocation} stand, which of them each patch sees, and how the joint
 * density of nodes and observations is cut into small factors.
 */
interface NodeScheme {
  Patches patches();

  /** The places whose heights are the unknowns. */
  List<Site> nodes();

  View view(int patch);

  /** Whether a patch must list its nodes before its observations, for the sake of its factor. */
  boolean nodesFirst();

  /** The factors of the joint density, as normal equations. */
  List<NormalTerm> terms(PatchStore store, Monitor monitor);

  /** What a patch sees. */
  final class View {
    /** Indices among the nodes. */
    final int[] nodes;

    /** Indices among the network's observed points. */
    final int[] sites;

    View(int[] nodes, int[] sites) {
      this.nodes = nodes;
      this.sites = sites;
    }
  }
}
