package org.plumbline.layer.crs.projection;

/**
 * A projection that is defined one way only, and is undone by Newton's method.
 *
 * @param lat0 where the search starts, on the central meridian
 */
record NewtonInverse(Forward forward, double lat0) implements Formulas {
  private static final int MOST_STEPS = 40;
  private static final double METRES = 1e-7;
  private static final double STEP_RADIANS = 1e-7;

  /** From radians to metres east and north. */
  interface Forward {
    double[] at(double lambda, double phi);
  }

  @Override
  public void project(double[] xy) {
    System.arraycopy(forward.at(Math.toRadians(xy[0]), Math.toRadians(xy[1])), 0, xy, 0, 2);
  }

  @Override
  public void unproject(double[] xy) {
    double lambda = 0;
    double phi = Math.toRadians(lat0);
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] here = forward.at(lambda, phi);
      double dx = xy[0] - here[0];
      double dy = xy[1] - here[1];
      if (Math.hypot(dx, dy) < METRES && Math.abs(lambda) < Math.PI + STEP_RADIANS) {
        xy[0] = Math.toDegrees(lambda);
        xy[1] = Math.toDegrees(phi);
        return;
      }
      double[] east = forward.at(lambda + STEP_RADIANS, phi);
      double[] north = forward.at(lambda, phi + STEP_RADIANS);
      double xEast = east[0] - here[0];
      double yEast = east[1] - here[1];
      double xNorth = north[0] - here[0];
      double yNorth = north[1] - here[1];
      double step = STEP_RADIANS / (xEast * yNorth - xNorth * yEast);
      lambda += step * (dx * yNorth - dy * xNorth);
      double next = phi + step * (dy * xEast - dx * yEast);
      phi = Math.abs(next) < Math.PI / 2 ? next : (phi + Math.copySign(Math.PI / 2, next)) / 2;
    }
    xy[0] = Double.NaN;
  }
}
