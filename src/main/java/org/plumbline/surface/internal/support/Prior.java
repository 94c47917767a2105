package org.plumbline.surface.internal.support;

/**
 * What a fit expects before it has seen the observations. Every such number stands here, and those
 * that a run used go into its summary.
 *
 * @param name the key in the summary, which ends in the unit
 */
public record Prior(String name, double value) {
  /** The noise of a mark: what GNSS on a levelled benchmark usually achieves. */
  public static final Prior MARK_NOISE = new Prior("control_noise_m", 0.02);

  /** The noise of a deflection: what a zenith camera or a good theodolite achieves. */
  public static final Prior DEFLECTION_NOISE = new Prior("deflection_noise_arcsec", 0.5);

  /** The noise of gravity: that of a regional survey, in which 3 m of height make 1 mGal. */
  public static final Prior GRAVITY_NOISE = new Prior("gravity_noise_mgal", 1);

  /**
   * The share of the usual noise that is expected on top of sigmas that the user gave. It is a
   * judgement: small, so that honest sigmas stand, and not nought, so that the data can raise it.
   */
  public static final Prior EXTRA_NOISE = new Prior("extra_noise_share", 0.1);

  /** A gravity survey's bias beside a global model. It admits the Potsdam datum's 14 mGal. */
  public static final Prior GRAVITY_BIAS = new Prior("gravity_bias_mgal", 10);

  /**
   * A gravity survey's bias without a model, as on a modern gravity datum. A wider one could not be
   * told from a regional anomaly, and made the stated error of ζ more than twice the true one in
   * the simulated Alps.
   */
  public static final Prior MODERN_GRAVITY_BIAS = new Prior("gravity_bias_mgal", 1);

  /** What gravity may gain on a hill beyond the known field: near half the Bouguer plate's 112. */
  public static final Prior RELIEF_RATE = new Prior("relief_mgal_per_km", 50);

  /** How that gain varies from range to range: the plate of a density that is off by 100 kg/m³. */
  public static final Prior RELIEF_VARIATION = new Prior("relief_variation_mgal_per_km", 4);

  /** How far the rock stays much the same. It is a judgement of the width of a mountain range. */
  public static final Prior RELIEF_LENGTH = new Prior("relief_length_km", 20);

  /**
   * A bias of deflections that is to be fitted. It is a datum shift of 3 km, so it says nothing.
   */
  public static final Prior DEFLECTION_BIAS = new Prior("deflection_bias_arcsec", 100);

  /**
   * A bias of deflections that is not to be fitted. It is far below what any network can tell, yet
   * leaves the digits from which the observations' own estimate is recovered.
   */
  public static final Prior HELD_DEFLECTION_BIAS = new Prior("held_deflection_bias_arcsec", 1e-4);

  /** The level of marks about their median: so much wider than their scatter as to say nothing. */
  public static final Prior MARK_SHIFT = new Prior("control_shift_m", 10);

  /** The slope of marks. It admits that of the geoid itself in high mountains. */
  public static final Prior MARK_TILT = new Prior("control_tilt_arcsec", 30);

  /**
   * The rms slope from each depth of a harmonic field. Six depths then give the 3″ to 4″ that
   * deflections have outside mountains.
   */
  public static final Prior FIELD_SLOPE = new Prior("field_slope_arcsec", 1.5);

  /**
   * The slope from each depth that a national geoid leaves: a fifth of the field's, by judgement.
   */
  public static final Prior SLOPE_BEYOND_GEOID = new Prior("field_slope_arcsec", 0.3);

  /** The most rms height from each depth that a national geoid leaves, as such geoids claim. */
  public static final Prior HEIGHT_BEYOND_GEOID = new Prior("field_height_m", 0.02);

  /**
   * The most rms height from each depth that a global model leaves. It was set after seeing the
   * marks of Auvergne.
   */
  public static final Prior HEIGHT_BEYOND_MODEL = new Prior("field_height_m", 0.06);

  /**
   * Waves from deeper than this are those that satellites see better than ground gravity does. It
   * was set after seeing the marks of Auvergne.
   */
  public static final Prior SATELLITE_DEPTH = new Prior("satellite_depth_km", 60);

  /**
   * The rms of all observed slopes over that of a Matérn covariance's short waves. By judgement
   * those have about a tenth of the variance.
   */
  public static final Prior SHORT_SLOPE_DIVISOR = new Prior("slope_over_short_slope", 3);

  /** The length of those short waves in spacings of the stations: just too short to resolve. */
  public static final Prior SHORT_LENGTH = new Prior("short_length_spacings", 0.5);

  /**
   * The least length of the long waves in spacings: the shortest that the stations resolve. They
   * are expected midway, in logarithms, between that and the network's radius.
   */
  public static final Prior LEAST_LONG_LENGTH = new Prior("least_long_length_spacings", 2);

  // The widths are standard deviations of natural logarithms. They are judgements, wide enough for
  // some tens of observations to overrule them.

  /** The width of each parameter of a Matérn covariance: a factor of 4.5. */
  public static final Prior MATERN_WIDTH = new Prior("log_width", 1.5);

  /** The width of the size that all depths of a harmonic field share: a factor of 3.3. */
  public static final Prior LEVEL_WIDTH = new Prior("log_level_width", 1.2);

  /** The width of one depth's size against the others: a factor of 2.7. */
  public static final Prior SHAPE_WIDTH = new Prior("log_shape_width", 1);

  /** The correlation of neighbouring depths' sizes, since real spectra are smooth. */
  public static final Prior DEPTH_CORRELATION = new Prior("depth_correlation", 0.6);

  /** The width of a depth at which the model is believed: 1 %, which holds it. */
  public static final Prior HELD_WIDTH = new Prior("log_held_width", 0.01);

  /** The width of a noise and of the relief's variation: a factor of 2.7. */
  public static final Prior NOISE_WIDTH = new Prior("log_noise_width", 1);
}
