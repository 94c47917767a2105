package org.plumbline.triangle;

/** How far a solution can be trusted, or why there is none. */
public enum Status {
  /** The solution has the given elements or, if they were adjusted, agrees with them. */
  OK,
  /** The elements barely fix the solution; its remarks say why. */
  WEAK,
  /** The best fit to redundant elements that contradict one another. */
  MISFIT,
  /** No solution: elements are missing. */
  INSUFFICIENT,
  /** No solution: some elements follow from the others, and what remains fixes no triangle. */
  DEPENDENT,
  /** No solution: no triangle of shortest lines has these elements. */
  IMPOSSIBLE
}
