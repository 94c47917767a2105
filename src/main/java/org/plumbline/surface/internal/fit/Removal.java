package org.plumbline.surface.internal.fit;

import java.util.List;
import java.util.Optional;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;

/**
 * Every group of a problem less the known field.
 *
 * @param groups in the order of {@link GeoidProblem#groups}
 * @param stations the group of the stations again, if there is one
 */
public record Removal(List<ResidualGroup> groups, Optional<StationResiduals> stations) {
  /** Refuses an observation at which the known field has no value. */
  public static Removal of(GeoidProblem problem, Monitor monitor) {
    List<ResidualGroup> groups =
        problem.groups().stream().map(g -> ResidualGroup.of(g, problem.known(), monitor)).toList();
    return new Removal(
        groups,
        find(groups, Group.STATIONS)
            .map(group -> StationResiduals.of(problem.known(), problem.stations(), group)));
  }

  /** The residuals of a group, if the problem has it. */
  public Optional<ResidualGroup> of(Group group) {
    return find(groups, group);
  }

  /** The residuals of every group of a kind. */
  public List<ResidualGroup> of(ObservationKind kind) {
    return groups.stream().filter(g -> g.group().kind() == kind).toList();
  }

  /** The residual heights of a group of marks; none if the problem lacks it. */
  List<Observation> marks(Group group) {
    return of(group).stream()
        .flatMap(g -> g.set().bySite().stream())
        .map(own -> own.get(0))
        .toList();
  }

  private static Optional<ResidualGroup> find(List<ResidualGroup> groups, Group group) {
    return groups.stream().filter(g -> g.group().equals(group)).findFirst();
  }
}
