package org.plumbline.geodesic;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.plumbline.core.BadInputException;

/**
 * Geodesics on any surface of revolution (Thune, art. 1–2).
 *
 * <p>The meridian is a smooth curve r(u), z(u) of any parameter u: r is the distance from the axis
 * and z the height along it. With m = √(r′² + z′²), α the azimuth from the direction of growing u,
 * and the constant c = r sin α, a geodesic obeys du/ds = cos α / m, dλ/ds = c / r² and d(cos α)/ds
 * = c² r′ / (m r³). This form is regular where the line turns back and along a meridian.
 */
public final class SurfaceOfRevolution {
  private static final double ACCURACY = 1e-14;
  private static final int MOST_EVALUATIONS = 2_000_000;

  private final UnaryOperator<DerivativeStructure> radius;
  private final UnaryOperator<DerivativeStructure> height;

  /**
   * A place on the surface and a heading there.
   *
   * @param u the parameter of the meridian curve
   * @param lon in degrees; it counts whole turns round the axis
   * @param azi in degrees, from growing u towards growing longitude
   */
  public record Place(double u, double lon, double azi) {}

  /**
   * The surface with this meridian curve, which is differentiated automatically. A sphere is {@code
   * u -> u.cos()}, {@code u -> u.sin()}.
   */
  public SurfaceOfRevolution(
      UnaryOperator<DerivativeStructure> radius, UnaryOperator<DerivativeStructure> height) {
    this.radius = radius;
    this.height = height;
  }

  /**
   * Follows the geodesic from a place off the axis for a length s, backwards if that is negative. A
   * meridian that passes through the axis goes on at the same longitude with a negative r.
   */
  public Place trace(Place start, double s) {
    double r = radius.apply(variable(start.u)).getValue();
    if (!(Math.abs(r) > 0 && Double.isFinite(r + s + start.lon + start.azi))) {
      throw new BadInputException(
          "cannot trace a length of " + s + " from " + start + ", where r is " + r);
    }
    if (s == 0) {
      return start;
    }
    double c = start.azi % 180 == 0 ? 0 : r * Math.sin(Math.toRadians(start.azi));
    double[] state = {start.u, 0, Math.cos(Math.toRadians(start.azi))};
    // Time runs from 0 to 1, so that the integrator's bounds do not depend on the unit of length.
    var integrator = new DormandPrince853Integrator(1e-15, 1, ACCURACY, ACCURACY);
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    try {
      integrator.integrate(new Equations(c, s), 0, state, 1, state);
    } catch (MathIllegalArgumentException | MathIllegalStateException e) {
      throw new BadInputException(
          "the geodesic from " + start + " is too long or turns too sharply to trace", e);
    }
    double sin = c == 0 ? 0 : c / radius.apply(variable(state[0])).getValue();
    double azi = Geodesics.azimuth(Math.toDegrees(Math.atan2(sin, state[2])));
    return new Place(state[0], start.lon + Math.toDegrees(state[1]), azi);
  }

  private static DerivativeStructure variable(double u) {
    return new DerivativeStructure(1, 1, 0, u);
  }

  /** The state is u, λ and cos α. */
  private final class Equations implements FirstOrderDifferentialEquations {
    private final double c;
    private final double length;

    Equations(double c, double length) {
      this.c = c;
      this.length = length;
    }

    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void computeDerivatives(double t, double[] state, double[] rate) {
      DerivativeStructure u = variable(state[0]);
      DerivativeStructure r = radius.apply(u);
      double m = Math.hypot(r.getPartialDerivative(1), height.apply(u).getPartialDerivative(1));
      if (!(m > 0 && Double.isFinite(m))) {
        throw new BadInputException("the meridian curve has no tangent at u = " + state[0]);
      }
      rate[0] = length * state[2] / m;
      rate[1] = c == 0 ? 0 : length * c / (r.getValue() * r.getValue());
      rate[2] = c == 0 ? 0 : rate[1] * c * r.getPartialDerivative(1) / (m * r.getValue());
    }
  }
}
