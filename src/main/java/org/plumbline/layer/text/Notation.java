package org.plumbline.layer.text;

import org.jspecify.annotations.Nullable;

/**
 * How a table writes its numbers, as far as its headers do not say.
 *
 * @param angles the unit of latitudes, longitudes and other angles; degrees if null
 * @param deflections the unit of small angles; arcseconds if null
 * @param decimal the decimal mark; if null, either is read, and 1,234 is refused as ambiguous
 * @param heights the unit of heights; if null, that of the vertical CRS, or else metres
 * @param use the columns that the user picked
 */
public record Notation(
    @Nullable Unit angles,
    @Nullable Unit deflections,
    @Nullable Mark decimal,
    @Nullable Unit heights,
    ColumnChoices use) {
  /** Degrees and arcseconds. */
  public static final Notation USUAL = new Notation(null, null, null);

  /** With nothing said of heights and columns. */
  public Notation(@Nullable Unit angles, @Nullable Unit deflections, @Nullable Mark decimal) {
    this(angles, deflections, decimal, null, ColumnChoices.NONE);
  }

  public Notation withDecimal(@Nullable Mark mark) {
    return new Notation(angles, deflections, mark, heights, use);
  }

  public Notation withHeights(@Nullable Unit unit, ColumnChoices choices) {
    return new Notation(angles, deflections, decimal, unit, choices);
  }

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
