package org.plumbline.operation;

/** What sort of value a parameter has, which tells a front end how to ask for it. */
public enum ValueKind {
  /** On or off, and off unless it is given. */
  FLAG,
  NUMBER,
  INTEGER,
  TEXT,
  /** One of the parameter's {@linkplain Parameter#choices choices}. */
  CHOICE,
  /** Any number of texts, which follow one flag on the command line. */
  WORDS,
  /** A file or a folder to write. */
  DESTINATION,
  CRS,
  /** A rectangle in a CRS. */
  EXTENT,
  /** Rows, with or without geometry. */
  TABLE,
  /** A grid of geoid heights or height anomalies. */
  GEOID_GRID,
  /** A grid of the heights of the ground. */
  TERRAIN_GRID,
  /** A grid of free-air anomalies. */
  ANOMALY_GRID,
  /** A grid of standard errors. */
  SIGMA_GRID,
  /** A grid of any other values, which can only be an output. */
  GRID,
  /** A global gravity model, which the user names and the front end loads. */
  MODEL;

  /** Whether the value is a raster. */
  public boolean isGrid() {
    return switch (this) {
      case GEOID_GRID, TERRAIN_GRID, ANOMALY_GRID, SIGMA_GRID, GRID -> true;
      default -> false;
    };
  }

  /** Whether the value is data that a front end fetches, as opposed to a setting. */
  public boolean isData() {
    return this == TABLE || this == MODEL || isGrid();
  }
}
