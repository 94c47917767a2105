package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * The sites of a collocation: those that have observations, and after them the marks, whose heights
 * will be tied to it.
 *
 * @param points the index of them all, in that order
 */
public record SiteNetwork(List<List<Observation>> bySite, List<Site> marks, SiteTree points) {
  /** Observations with any marks. Without marks it takes over the observations' own index. */
  public static SiteNetwork of(ObservationSet observations, List<Site> marks) {
    Region region = observations.region();
    return new SiteNetwork(
        observations.bySite(),
        marks,
        marks.isEmpty()
            ? region.tree()
            : new SiteTree(Stream.concat(region.sites().stream(), marks.stream()).toList()));
  }

  /** One mark or more, and no observation. */
  public static SiteNetwork ofMarks(List<Site> marks) {
    return new SiteNetwork(List.of(), marks, new SiteTree(marks));
  }

  /** How many points there are, marks included. */
  int size() {
    return points.root().size();
  }

  boolean isObserved(int point) {
    return point < bySite.size();
  }

  /** The observations at these points, in that order. */
  List<Observation> at(int[] observed) {
    List<Observation> all = new ArrayList<>();
    for (int point : observed) {
      all.addAll(bySite.get(point));
    }
    return all;
  }

  /** Whether any observation is of gravity, which acts far. */
  boolean hasGravity() {
    return bySite.stream().anyMatch(own -> own.get(0).kind() == ObservationKind.GRAVITY);
  }
}
