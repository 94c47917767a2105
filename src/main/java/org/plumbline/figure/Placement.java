package org.plumbline.figure;

import static org.plumbline.figure.Arc.cos;
import static org.plumbline.figure.Arc.sin;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.core.internal.Cartesian;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A new ellipsoid set against an old one, with their axes parallel so that Laplace's equation goes
 * on holding. Vectors have z along the axis and x towards longitude 0.
 *
 * @param centre of the new ellipsoid, from that of the old
 */
record Placement(Ellipsoid old, Ellipsoid ellipsoid, Vector3D centre) {
  /** The placement that passes through the origin with its normal tilted by these radians. */
  static Placement through(
      Ellipsoid old, Ellipsoid ellipsoid, double lat, double lon, double north, double east) {
    Vector3D up = up(lat, lon);
    Vector3D tilted = up.add(north, north(lat, lon)).add(east, east(lon)).normalize();
    return new Placement(old, ellipsoid, foot(old, up).subtract(foot(ellipsoid, tilted)));
  }

  /** A point of the old ellipsoid as the new one sees it. */
  Restated restate(Deflection d) {
    Vector3D up = up(d.lat(), d.lon());
    Vector3D point = foot(old, up).subtract(centre);
    Vector3D normal = up;
    double height = 0;
    // The foot lies one height down the normal; each round gains a factor of f times height / a.
    for (int i = 0; i < 4; i++) {
      Vector3D foot = point.subtract(height, normal);
      normal =
          new Vector3D(foot.getX(), foot.getY(), foot.getZ() / (1 - ellipsoid.e2())).normalize();
      height = point.subtract(foot(ellipsoid, normal)).dotProduct(normal);
    }
    return new Restated(
        Math.toDegrees(normal.getDelta()),
        Math.toDegrees(normal.getAlpha()),
        d.xi() - Accuracy.arcseconds(normal.dotProduct(north(d.lat(), d.lon()))),
        d.eta() - Accuracy.arcseconds(normal.dotProduct(east(d.lon()))),
        height);
  }

  static Vector3D up(double lat, double lon) {
    return new Vector3D(Math.toRadians(lon), Math.toRadians(lat));
  }

  static Vector3D north(double lat, double lon) {
    return new Vector3D(-sin(lat) * cos(lon), -sin(lat) * sin(lon), cos(lat));
  }

  static Vector3D east(double lon) {
    return new Vector3D(-sin(lon), cos(lon), 0);
  }

  /** The point of an ellipsoid that has this normal. */
  private static Vector3D foot(Ellipsoid on, Vector3D normal) {
    Vector foot =
        Cartesian.foot(on.a(), on.e2(), new Vector(normal.getX(), normal.getY(), normal.getZ()));
    return new Vector3D(foot.x(), foot.y(), foot.z());
  }
}
