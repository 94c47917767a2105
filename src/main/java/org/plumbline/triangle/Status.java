package org.plumbline.triangle;

/** How far a solution can be trusted, or why there is none. */
public enum Status {
  /** The solution has the given elements or, if they were adjusted, agrees with them. */
  OK,
  /**
   * The elements barely fix the solution: its condition is above 10⁶, a side is one of several
   * shortest lines, or they lie just outside what is possible and it meets them only to 1 in 10⁷.
   */
  WEAK,
  /** The best fit to redundant elements that contradict one another. */
  MISFIT,
  /** No solution: too few elements are given. */
  INSUFFICIENT,
  /** No solution: some elements follow from the others, and what remains fixes no triangle. */
  DEPENDENT,
  /** No solution: no triangle of shortest lines has these elements. */
  IMPOSSIBLE
}
