package org.plumbline.triangle;

import java.util.Comparator;
import java.util.List;

/**
 * All solutions of one problem.
 *
 * @param status the reason if there is no solution, else the best status among them
 * @param solutions the best fit first; equally good ones by their longest side, shortest first
 */
public record Answer(Status status, List<Solution> solutions) {
  /** Copies the list. */
  public Answer {
    solutions = List.copyOf(solutions);
  }

  static Answer none(Status reason) {
    return new Answer(reason, List.of());
  }

  static Answer of(List<Solution> solutions) {
    return new Answer(
        solutions.stream()
            .map(Solution::status)
            .min(Comparator.naturalOrder())
            .orElse(Status.IMPOSSIBLE),
        solutions);
  }
}
