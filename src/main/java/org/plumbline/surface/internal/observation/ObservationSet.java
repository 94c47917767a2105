package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.space.Region;

/**
 * Observations of any kinds, by site. Those of one site are of one kind and stand or fall together,
 * as the two components of a station do.
 */
public record ObservationSet(Region region, List<List<Observation>> bySite) {
  /** Of one site or more. */
  public static ObservationSet of(Ellipsoid ellipsoid, List<List<Observation>> bySite) {
    return new ObservationSet(
        Region.of(ellipsoid, bySite.stream().map(own -> own.get(0).site()).toList()), bySite);
  }

  public int size() {
    return bySite.size();
  }

  public Functional.Kind kind(int site) {
    return bySite.get(site).get(0).kind();
  }

  /** The sites of one kind. */
  public int[] sitesOf(Functional.Kind kind) {
    return IntStream.range(0, size()).filter(i -> kind(i) == kind).toArray();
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
}
