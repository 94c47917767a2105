package org.plumbline.triangle;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** Which triangle the elements belong to. */
public enum Kind {
  /** Euler's: the north pole and vertices 1 and 2. Three elements of side 12 fix it. */
  POLAR(2),
  /** Thune's: vertex 1, the foot of the perpendicular from 2, and 2. Three elements fix it. */
  RIGHT(2),
  /** Vertices 1, 2 and 3. Five elements fix it. */
  GENERAL(3);

  /** How many vertices are unknown. */
  final int vertices;

  Kind(int vertices) {
    this.vertices = vertices;
  }

  /** The kind with this name, in any case; {@link #GENERAL} for null. */
  public static Kind parse(@Nullable String name) {
    for (Kind kind : values()) {
      if (kind.name().equalsIgnoreCase(name == null ? "general" : name.strip())) {
        return kind;
      }
    }
    throw new BadInputException("the kind must be polar, right or general, not '" + name + "'");
  }

  /** How many independent elements fix the triangle, not counting the first longitude. */
  public int needed() {
    return 2 * vertices - 1;
  }

  /** The elements that can be given, which are also those of a solution. */
  public List<Element> elements() {
    return Arrays.stream(Element.values())
        .filter(
            e -> vertices == 3 || (e.from < 2 && e.to < 2 && e.family() != Element.Family.ANGLE))
        .toList();
  }
}
