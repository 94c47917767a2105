package org.plumbline.layer.text;

import org.jspecify.annotations.Nullable;

/**
 * How a table writes its numbers, as far as its headers do not say.
 *
 * @param angles the unit of latitudes, longitudes and other angles; degrees if null
 * @param deflections the unit of small angles; arcseconds if null
 * @param decimal the decimal mark; if null, either is read, and 1,234 is refused as ambiguous
 */
public record Notation(@Nullable Unit angles, @Nullable Unit deflections, @Nullable Mark decimal) {
  /** Degrees and arcseconds. */
  public static final Notation USUAL = new Notation(null, null, null);

  /** A decimal mark. */
  public enum Mark {
    POINT,
    COMMA,
    /** A comma that only the numbers suggest, which does not make 1.234 a thousand. */
    LIKELY_COMMA;

    public boolean isComma() {
      return this != POINT;
    }
  }
}
