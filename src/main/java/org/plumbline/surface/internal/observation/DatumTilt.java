package org.plumbline.surface.internal.observation;

import java.util.List;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.space.Site;

/**
 * The one form of every tilt: the change that a horizontal shift of the datum makes, N = shift ·
 * normal. Unlike a strictly constant bias in ξ and η it is the slope of a surface everywhere, the
 * poles included. A unit of it rises by one arcsecond at the centre.
 */
public final class DatumTilt {
  /** Sites span a plane if their figure is this wide for its length; else noise rules the tilt. */
  private static final double NARROWEST = 0.01;

  private final Ellipsoid ellipsoid;
  private final Vector[] shifts = new Vector[2];

  public DatumTilt(Ellipsoid ellipsoid, Site centre) {
    this.ellipsoid = ellipsoid;
    for (int axis = 0; axis < 2; axis++) {
      shifts[axis] = centre.axis(axis).times(radius(centre, axis) * Site.ARCSECOND);
    }
  }

  /**
   * What a unit tilt adds to a functional, in that functional's unit. A datum has no mass, so it
   * adds no gravity.
   *
   * @param axis 0 for a rise northwards, 1 for a rise eastwards
   */
  public double partial(int axis, Site site, Functional functional) {
    if (functional == Functional.HEIGHT) {
      return shifts[axis].dot(site.up());
    }
    int along = functional.axis();
    return along < 0
        ? 0
        : -shifts[axis].dot(site.axis(along)) / radius(site, along) / Site.ARCSECOND;
  }

  /** Whether heights at these sites tell a tilt, which takes three of them off one line. */
  public boolean isDeterminedBy(List<Site> sites) {
    if (sites.size() < 3) {
      return false;
    }
    var scatter = new StorelessCovariance(2, false);
    for (Site site : sites) {
      scatter.increment(
          new double[] {partial(0, site, Functional.HEIGHT), partial(1, site, Functional.HEIGHT)});
    }
    double[][] s = scatter.getData();
    double trace = s[0][0] + s[1][1];
    return s[0][0] * s[1][1] - s[0][1] * s[0][1] > NARROWEST * NARROWEST * trace * trace;
  }

  private double radius(Site site, int axis) {
    return axis == 0
        ? ellipsoid.meridianRadius(site.lat())
        : ellipsoid.primeVerticalRadius(site.lat());
  }
}
