package org.plumbline.layer.figure;

import java.util.Locale;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.figure.Estimate;
import org.plumbline.figure.Figure;
import org.plumbline.figure.Hold;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;

/** The table of a fit's parameters, one a row. */
final class Parameters {
  private final ResultLayer layer;
  private final Figure figure;
  private boolean lacksErrors;

  /** How far a value rests on the observations. */
  enum Status {
    FITTED,
    /** Fitted, but see {@link Figure#isWeak}. */
    WEAK,
    /** Kept from the reference ellipsoid on request. */
    HELD,
    /** Kept because the observations cannot tell it. */
    UNDETERMINED
  }

  Parameters(WorkingCrs frame, Figure figure) {
    this.figure = figure;
    layer =
        ResultLayer.named("ellipsoid", frame)
            .texts("parameter")
            .numbers("value", "sigma", "formal")
            .texts("status");
  }

  /** Adds a and b. {@code asked} is what the user held. */
  Parameters size(Hold asked) {
    Status a = status(figure.held().a(), asked.a());
    add("a", figure.estimate(Ellipsoid::a), a);
    return add("b", figure.estimate(Ellipsoid::b), figure.held().a() ? flattening(asked) : a);
  }

  /** Adds the flattening, Euler's δ = (a² − b²)/(a² + b²), and their inverses. */
  Parameters shape(Hold asked) {
    Status status = flattening(asked);
    Estimate f = figure.estimate(Ellipsoid::f);
    Estimate delta = figure.estimate(e -> delta(e.f()));
    add("f", f, status).add("rf", f.inverse(), status);
    return add("delta", delta, status).add("rdelta", delta.inverse(), status);
  }

  Parameters add(String name, Estimate estimate, Status status) {
    boolean kept = status == Status.HELD || status == Status.UNDETERMINED;
    String word = status.name().toLowerCase(Locale.ROOT);
    lacksErrors |= !kept && Double.isFinite(estimate.value()) && Double.isNaN(estimate.sigma());
    Estimate shown = kept ? new Estimate(estimate.value(), Double.NaN) : estimate;
    layer.add(null, null, name, shown.value(), shown.sigma(), shown.formal(), word);
    return this;
  }

  /** Adds a number that describes the fit. */
  Parameters fact(String name, double value) {
    layer.add(null, null, name, value, null, null, null);
    return this;
  }

  /** Ends the table, and tells the result in the form that {@code --ellipsoid} takes. */
  SimpleFeatureCollection features(boolean sized, Monitor monitor) {
    Estimate a = figure.estimate(Ellipsoid::a);
    Estimate f = figure.estimate(Ellipsoid::f);
    String shape = f.value() == 0 ? "f = 0" : "1/f = " + text(f.inverse());
    monitor.note((sized ? "a = " + text(a) + ", " : "") + shape);
    if (sized) {
      Message.of("To compute on it: {ellipsoid} a=%s,f=%s", a.value(), f.value()).note(monitor);
    }
    if (figure.isWeak()) {
      String lopsided =
          String.format(
              Locale.ROOT,
              " Go by f = %.5f ± %.5f, as the error of 1/f is lopsided.",
              f.value(),
              f.sigma());
      monitor.warn("The ellipsoid is weakly determined." + (figure.held().f() ? "" : lopsided));
    }
    if (lacksErrors) {
      monitor.warn(
          "No observation is spare, so the errors are unknown. Give more rows, or sigmas for arcs and angles.");
    }
    return fact("dof", figure.redundancy()).layer.features();
  }

  static double delta(double f) {
    return f * (2 - f) / (2 - f * (2 - f));
  }

  private Status flattening(Hold asked) {
    return status(figure.held().f(), asked.f());
  }

  private Status status(boolean held, boolean asked) {
    if (held) {
      return asked ? Status.HELD : Status.UNDETERMINED;
    }
    return figure.isWeak() ? Status.WEAK : Status.FITTED;
  }

  private static String text(Estimate estimate) {
    String error = estimate.sigma() > 0 ? " ± %.3f" : "";
    return String.format(Locale.ROOT, "%.3f" + error, estimate.value(), estimate.sigma());
  }
}
