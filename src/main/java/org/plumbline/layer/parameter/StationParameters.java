package org.plumbline.layer.parameter;

import org.plumbline.operation.Parameter;

/** The parameters of an operation that fits a surface to stations. */
public final class StationParameters {
  /** The start of the help of a table of stations. */
  public static final String COLUMNS =
      "Points, or rows with lat and lon, that have xi and eta (arcseconds, astronomic minus geodetic), or astro_lat with astro_lon or with astro_azi and geod_azi. Optionally id, height, and sigma or sigma_xi and sigma_eta.";

  public static final Parameter<Boolean> REJECT =
      Parameter.flag("reject")
          .label("Reject blunders")
          .usual()
          .help("Leave suspected blunders out, and do not only flag them.");

  /** In the form that {@code Anchor.parse} reads. */
  public static final Parameter<String> ANCHOR =
      Parameter.text("anchor")
          .placeholder("ID=N")
          .usual()
          .help("Hold the geoid at N metres at the station ID, as in S12=47.31.");

  private StationParameters() {}
}
