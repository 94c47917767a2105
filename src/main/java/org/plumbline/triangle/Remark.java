package org.plumbline.triangle;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something to know about a solution, or why there is none.
 *
 * @param cause in words, free of this problem's numbers, so that like problems can be told together
 * @param figure the number that goes with it, in words; empty if there is none
 * @param size ranks remarks of one cause: the larger, the worse
 * @param warning whether it is a reason for distrust
 */
public record Remark(String cause, String figure, double size, boolean warning) {
  static Remark warning(String cause) {
    return new Remark(cause, "", 0, true);
  }

  static Remark warning(String cause, String figure, double size) {
    return new Remark(cause, figure, size, true);
  }

  /** The causes with their figures, as one text. */
  public static String text(List<Remark> remarks) {
    return remarks.stream()
        .map(r -> r.figure.isEmpty() ? r.cause : r.cause + " (" + r.figure + ")")
        .collect(Collectors.joining("; "));
  }
}
