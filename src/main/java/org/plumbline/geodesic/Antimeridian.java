package org.plumbline.geodesic;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** What a drawing does where it crosses the meridian of 180°. */
public enum Antimeridian {
  /** Splits the geometry there, so that every longitude lies in [−180, 180]. */
  CUT,
  /** Lets the longitude run on past ±180, so that the geometry stays in one piece. */
  UNROLL;

  /** Reads {@code cut} or {@code unroll} in any case; null means {@code cut}. */
  public static Antimeridian parse(@Nullable String word) {
    for (Antimeridian choice : values()) {
      if (word == null || choice.name().equalsIgnoreCase(word.strip())) {
        return choice;
      }
    }
    throw new BadInputException("antimeridian must be cut or unroll, not '" + word + "'");
  }
}
