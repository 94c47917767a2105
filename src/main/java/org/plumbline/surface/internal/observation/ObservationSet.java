package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Parallel;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Observations of any groups, by site. Those of one site are of one group and stand or fall
 * together, as the two components of a station do.
 *
 * @param indexed the trees of single groups' sites that are built already
 */
public record ObservationSet(
    Region region, List<List<Observation>> bySite, Map<Group, SiteTree> indexed) {
  /** The observations at the sites of a region, in the same order. */
  public ObservationSet(Region region, List<List<Observation>> bySite) {
    this(region, bySite, Map.of());
  }

  /** Indexes the observations of one site or more. */
  public static ObservationSet of(Ellipsoid ellipsoid, List<List<Observation>> bySite) {
    return new ObservationSet(
        Region.of(ellipsoid, bySite.stream().map(own -> own.get(0).site()).toList()), bySite);
  }

  /** One set or more, each of one group, end to end. They keep their trees. */
  public static ObservationSet join(List<ObservationSet> sets) {
    if (sets.size() == 1) {
      return sets.get(0);
    }
    ObservationSet all =
        of(
            sets.get(0).region.ellipsoid(),
            sets.stream().flatMap(set -> set.bySite.stream()).toList());
    Map<Group, SiteTree> trees = new HashMap<>();
    sets.forEach(set -> trees.put(set.group(0), set.region.tree()));
    return new ObservationSet(all.region, all.bySite, trees);
  }

  /** The tree of a group's sites, whose indices count those of {@link #sitesOf(Group)}. */
  public SiteTree tree(Group group) {
    SiteTree tree = indexed.get(group);
    return tree != null ? tree : subset(i -> group(i).equals(group)).region.tree();
  }

  /** How many sites there are. */
  public int size() {
    return bySite.size();
  }

  public Group group(int site) {
    return bySite.get(site).get(0).group();
  }

  /** The groups that have a site, in the order of their first. */
  public List<Group> groups() {
    return IntStream.range(0, size())
        .filter(i -> i == 0 || !group(i).equals(group(i - 1)))
        .mapToObj(this::group)
        .distinct()
        .toList();
  }

  /** The indices of a group's sites, rising. */
  public int[] sitesOf(Group group) {
    return IntStream.range(0, size()).filter(i -> group(i).equals(group)).toArray();
  }

  /** The indices of the sites of all groups of a kind, rising. */
  public int[] sitesOf(ObservationKind kind) {
    return IntStream.range(0, size()).filter(i -> group(i).kind() == kind).toArray();
  }

  /** The observations of these sites, in that order. */
  public List<Observation> at(int[] sites) {
    List<Observation> all = new ArrayList<>();
    for (int site : sites) {
      all.addAll(bySite.get(site));
    }
    return all;
  }

  /** The sites that pass the test, of which there must be at least one. */
  public ObservationSet subset(IntPredicate keep) {
    List<List<Observation>> kept =
        IntStream.range(0, size()).filter(keep).mapToObj(bySite::get).toList();
    return kept.size() == size() ? this : of(region.ellipsoid(), kept);
  }

  /** What becomes of each observation. */
  public interface Change {
    /** The observation that takes this one's place at the site with this index. */
    Observation apply(int site, Observation observation);
  }

  /** Other observations at the same sites. */
  public ObservationSet map(Change change) {
    return new ObservationSet(
        region,
        Parallel.mapLight(
            size(),
            i -> {
              List<Observation> own = bySite.get(i);
              Observation[] changed = new Observation[own.size()];
              Arrays.setAll(changed, k -> change.apply(i, own.get(k)));
              return List.of(changed);
            }),
        indexed);
  }
}
