package org.plumbline.layer.geoid;

import java.util.Locale;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.grid.Coverages.Trait;
import org.plumbline.layer.table.Column;

/**
 * The surface that heights above sea level count from. The two lie decimetres apart in mountains,
 * and metres in the Himalaya.
 */
public enum HeightSystem {
  /** N, with orthometric heights. */
  GEOID,
  /** ζ, with normal heights. */
  QUASIGEOID;

  /** Null for no name. */
  public static @Nullable HeightSystem named(@Nullable String name) {
    if (name == null || name.isBlank()) {
      return null;
    }
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "geoid" -> GEOID;
      case "quasigeoid", "quasi-geoid" -> QUASIGEOID;
      default ->
          throw new BadInputException("the surface '" + name + "' is neither geoid nor quasigeoid");
    };
  }

  /** What the grid says that it is, else what was asked for, else the geoid. Refuses a clash. */
  static HeightSystem of(GridCoverage2D grid, @Nullable HeightSystem asked) {
    HeightSystem own = Trait.QUASIGEOID.of(grid) ? QUASIGEOID : Trait.GEOID.of(grid) ? GEOID : null;
    if (own != null && asked != null && own != asked) {
      throw new BadInputException(
          Message.of(
              "%s says that it is a %s, but {surface} asks for the %s",
              grid.getName(), own, asked));
    }
    return own != null ? own : asked != null ? asked : GEOID;
  }

  /** The name of its own height above the ellipsoid. */
  String separation() {
    return this == GEOID ? HeightColumns.N.name() : HeightColumns.ZETA.name();
  }

  /** The heights that count from it. */
  Column levelled() {
    return this == GEOID ? HeightColumns.H_ORTHO : HeightColumns.H_NORMAL;
  }

  HeightSystem other() {
    return this == GEOID ? QUASIGEOID : GEOID;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
