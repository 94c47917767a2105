package org.plumbline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Station;

/**
 * A geoid in closed form on WGS 84: by Bruns' formula each buried mass raises it by k / distance,
 * and deflects the plumb line by the horizontal part of its pull. It covers a disc.
 */
public final class PointMasses {
  private static final double ARCSECONDS = 648_000 / Math.PI;

  private final double centreLat;
  private final double centreLon;
  private final double radius;
  private final List<Vector3D> places = new ArrayList<>();
  private final List<Double> strengths = new ArrayList<>();

  /** Forty masses under a disc of this radius in metres; deflections come to several arcseconds. */
  public PointMasses(double lat, double lon, double radius, long seed) {
    centreLat = lat;
    centreLon = lon;
    this.radius = radius;
    Random random = new Random(seed);
    for (int i = 0; i < 40; i++) {
      double[] place = place(random, 1.3);
      double depth = radius * (0.2 + 0.3 * random.nextDouble());
      places.add(position(place[0], place[1], -depth));
      strengths.add(6 / ARCSECONDS * depth * depth * random.nextGaussian());
    }
  }

  /** Metres. */
  public double n(double lat, double lon) {
    double n = 0;
    for (int i = 0; i < places.size(); i++) {
      n += strengths.get(i) / position(lat, lon, 0).distance(places.get(i));
    }
    return n;
  }

  /** Arcseconds. A mass to the north pulls the plumb bob north, and so the zenith south. */
  public double xi(double lat, double lon) {
    return -ARCSECONDS
        * pull(lat, lon).dotProduct(new Vector3D(Math.toRadians(lon), Math.toRadians(lat + 90)));
  }

  /** Arcseconds. */
  public double eta(double lat, double lon) {
    return -ARCSECONDS * pull(lat, lon).dotProduct(new Vector3D(Math.toRadians(lon + 90), 0));
  }

  /** Latitude and longitude, uniformly within this share of the radius. */
  public double[] place(Random random, double share) {
    double distance = share * radius * Math.sqrt(random.nextDouble());
    GeodesicData to =
        Geodesic.WGS84.Direct(centreLat, centreLon, 360 * random.nextDouble(), distance);
    return new double[] {to.lat2, to.lon2};
  }

  /** Stations S1, S2, … with noise in arcseconds and no sigmas. */
  public List<Station> stations(int count, double noise, long seed) {
    Random random = new Random(seed);
    List<Station> stations = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double[] p = place(random, 1);
      stations.add(station("S" + i, p[0], p[1], noise, random));
    }
    return stations;
  }

  public Station station(String id, double lat, double lon, double noise, Random random) {
    return new Station(
        id,
        lat,
        lon,
        xi(lat, lon) + noise * random.nextGaussian(),
        eta(lat, lon) + noise * random.nextGaussian());
  }

  /** Points C1, C2, … with noise in metres, which is also their sigma. */
  public List<ControlPoint> control(int count, double noise, long seed) {
    Random random = new Random(seed);
    List<ControlPoint> points = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double[] p = place(random, 0.9);
      points.add(
          new ControlPoint(
              "C" + i, p[0], p[1], n(p[0], p[1]) + noise * random.nextGaussian(), noise));
    }
    return points;
  }

  public static String csv(List<Station> stations) {
    var text = new StringBuilder("id,lat,lon,xi,eta\n");
    for (Station s : stations) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.10f,%.10f,%.6f,%.6f\n",
              s.id(),
              s.lat(),
              s.lon(),
              s.xi(),
              s.eta()));
    }
    return text.toString();
  }

  /** Cartesian coordinates on WGS 84. */
  public static Vector3D position(double lat, double lon, double height) {
    double f = Geodesic.WGS84.Flattening();
    double e2 = f * (2 - f);
    Vector3D up = new Vector3D(Math.toRadians(lon), Math.toRadians(lat));
    double nu = Geodesic.WGS84.EquatorialRadius() / Math.sqrt(1 - e2 * up.getZ() * up.getZ());
    return up.scalarMultiply(nu + height).subtract(new Vector3D(0, 0, nu * e2 * up.getZ()));
  }

  private Vector3D pull(double lat, double lon) {
    Vector3D sum = Vector3D.ZERO;
    for (int i = 0; i < places.size(); i++) {
      Vector3D towards = places.get(i).subtract(position(lat, lon, 0));
      sum = sum.add(strengths.get(i) / Math.pow(towards.getNorm(), 3), towards);
    }
    return sum;
  }
}
