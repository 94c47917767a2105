package org.plumbline.triangle;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All solutions of one problem.
 *
 * @param status the reason if there is no solution, else the best status among them
 * @param solutions the best fit first; equally good ones by their longest side, shortest first
 * @param warnings why there is no solution, or none above suspicion; empty if there is one
 */
public record Answer(Status status, List<Solution> solutions, List<Remark> warnings) {
  /** Copies the lists. */
  public Answer {
    solutions = List.copyOf(solutions);
    warnings = List.copyOf(warnings);
  }

  /** An answer without warnings. */
  public Answer(Status status, List<Solution> solutions) {
    this(status, solutions, List.of());
  }

  static Answer none(Status status, Remark reason) {
    return new Answer(status, List.of(), List.of(reason));
  }

  /** Of one solution or more. The most trusted of them speaks for all. */
  static Answer of(List<Solution> solutions) {
    Solution best =
        solutions.stream()
            .min(Comparator.comparing(Solution::status).thenComparing(s -> !warnings(s).isEmpty()))
            .orElseThrow();
    return new Answer(best.status(), solutions, warnings(best));
  }

  /** The same with further remarks on the problem, which hold for each solution. */
  Answer with(List<Remark> remarks) {
    return new Answer(
        status,
        solutions.stream().map(solution -> solution.with(remarks)).toList(),
        Stream.concat(warnings.stream(), remarks.stream()).toList());
  }

  private static List<Remark> warnings(Solution solution) {
    return solution.remarks().stream().filter(Remark::warning).toList();
  }
}
