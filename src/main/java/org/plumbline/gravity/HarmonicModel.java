package org.plumbline.gravity;

import java.util.Locale;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.internal.harmonic.HarmonicField;
import org.plumbline.gravity.internal.harmonic.HarmonicSeries;

/**
 * A global gravity model: the attraction V = GM/r · Σ (R/r)ⁿ (Cₙₘ cos mλ + Sₙₘ sin mλ) Pₙₘ(sin ψ),
 * where ψ is the geocentric latitude and Pₙₘ are the fully normalised functions of geodesy, without
 * the Condon–Shortley sign. Immutable. {@link GfcReader} reads one from a file.
 */
public final class HarmonicModel {
  private final String name;
  private final TideSystem tideSystem;
  private final HarmonicSeries series;

  /**
   * A model from its coefficients, which are copied.
   *
   * @param gm m³/s²
   * @param radius R, metres
   * @param c Cₙₘ as {@code c[n][m]} for m ≤ n, from C₀₀ = 1 to degree 2 at least
   * @param s Sₙₘ likewise
   */
  public HarmonicModel(
      String name, double gm, double radius, TideSystem tideSystem, double[][] c, double[][] s) {
    this(name, tideSystem, checked(gm, radius, c, s));
  }

  private HarmonicModel(String name, TideSystem tideSystem, HarmonicSeries series) {
    this.name = name;
    this.tideSystem = tideSystem;
    this.series = series;
  }

  private static HarmonicSeries checked(double gm, double radius, double[][] c, double[][] s) {
    if (!(gm > 0 && radius > 0 && Double.isFinite(gm + radius))) {
      throw new BadInputException(
          "a model's GM and radius must be positive, not " + gm + " and " + radius);
    }
    if (c.length != s.length) {
      throw new BadInputException(
          "C goes to degree " + (c.length - 1) + ", but S to " + (s.length - 1));
    }
    requireDegree(c.length - 1);
    for (int n = 0; n < c.length; n++) {
      for (int m = 0; m <= n; m++) {
        if (m >= c[n].length || m >= s[n].length || !Double.isFinite(c[n][m] + s[n][m])) {
          throw new BadInputException(
              "the coefficient of degree " + n + " and order " + m + " is absent or no number");
        }
      }
    }
    return HarmonicSeries.of(gm, radius, c, s);
  }

  static void requireDegree(int degree) {
    if (degree < 2) {
      throw new BadInputException("a model's degree must be at least 2, not " + degree);
    }
  }

  public String name() {
    return name;
  }

  /** The mass times the constant of gravitation, m³/s². */
  public double gm() {
    return series.gm();
  }

  /** R, to which the coefficients are scaled, in metres. */
  public double radius() {
    return series.radius();
  }

  public TideSystem tideSystem() {
    return tideSystem;
  }

  /** The highest degree. Half the shortest wave is about 20,000 km over it. */
  public int degree() {
    return series.degree();
  }

  /** Cₙₘ, for 0 ≤ m ≤ n ≤ {@link #degree}. */
  public double c(int n, int m) {
    return series.cosine(n, m);
  }

  /** Sₙₘ, for 0 ≤ m ≤ n ≤ {@link #degree}. */
  public double s(int n, int m) {
    return series.sine(n, m);
  }

  /** The model without its terms above a degree, which is at least 2. */
  public HarmonicModel truncated(int degree) {
    requireDegree(degree);
    return degree >= degree()
        ? this
        : new HarmonicModel(name, tideSystem, series.truncated(degree));
  }

  /**
   * The disturbing potential: this model less the normal field's attraction, both to this model's
   * degree. It keeps the term of degree 0, the difference of the two GM over r, so T/γ at sea level
   * is the height of the surface that has the ellipsoid's potential. The tide system stays the
   * model's. Inside the rock, down to 20 km below the ellipsoid, the outer field is continued.
   *
   * <p>Where it is quicker, many points are interpolated from a lattice. That errs by less than a
   * millionth of what the highest degrees contribute, so a point's last digits depend on its
   * company, though never on the number of cores.
   *
   * @throws BadInputException if the two are not of the same planet
   */
  public GravityField less(NormalField normal) {
    double mass = normal.gm() / gm();
    double size = normal.ellipsoid().a() / radius();
    if (Math.abs(mass - 1) > 0.02 || Math.abs(size - 1) > 0.02) {
      throw new BadInputException(
          Phrases.format(
              "the model %s is of another planet, or not in metres: its GM is %.4g m³/s² and its"
                  + " radius %.0f m, where %s has %.4g and %.0f",
              name, gm(), radius(), normal.name(), normal.gm(), normal.ellipsoid().a()));
    }
    double[] zonals = new double[degree() + 1];
    for (int n = 0; n < zonals.length; n++) {
      zonals[n] = c(n, 0) + mass * Math.pow(size, n) * normal.zonal(n) / Math.sqrt(2 * n + 1);
    }
    return new HarmonicField(series.withZonals(zonals), normal.ellipsoid());
  }

  /** One sentence on the conventions of {@link #less}, which move geoid heights by decimetres. */
  public String conventions(NormalField normal) {
    double degreeZero =
        (gm() * c(0, 0) - normal.gm())
            / (normal.ellipsoid().centralRadius(45) * normal.gravity(45, 0));
    return Phrases.format(
        "%s to degree %d, %s, less the normal field of %s; the geoid has that ellipsoid's potential,"
            + " and heights include %+.3f m for the difference in GM",
        name,
        degree(),
        tideSystem == TideSystem.UNKNOWN
            ? "tide system not stated"
            : tideSystem.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        normal.name(),
        degreeZero);
  }
}
