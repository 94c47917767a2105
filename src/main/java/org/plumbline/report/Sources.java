package org.plumbline.report;

/** What a geoid was made from, by its summary. */
record Sources(
    boolean stations,
    boolean gravity,
    boolean control,
    boolean terrain,
    boolean model,
    boolean reference) {
  static Sources of(SummaryValues summary) {
    return new Sources(
        summary.count("/stations/count") > 0,
        summary.count("/gravity/count") > 0,
        summary.count("/control/count") > 0,
        summary.has("/inputs/terrain"),
        summary.has("/inputs/model"),
        summary.has("/inputs/reference"));
  }

  boolean controlAlone() {
    return !stations && !gravity;
  }

  /** Whether this is a surface through the stations' slopes, with no masses and no gravity. */
  boolean slopesAlone() {
    return stations && !gravity && !terrain && !model;
  }

  /** What gives the geoid its shape, as a plural noun. */
  String observations() {
    return stations ? "stations" : gravity ? "gravity points" : "control points";
  }
}
