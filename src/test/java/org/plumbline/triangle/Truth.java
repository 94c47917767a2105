package org.plumbline.triangle;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.plumbline.triangle.Solution.Corner;

/** The elements of a triangle straight from GeographicLib, sharing no code with the solver. */
record Truth(Geodesic earth, List<Corner> corners) {
  double of(Element element) {
    return isUnsigned(element) ? abs(signed(element)) : signed(element);
  }

  private static boolean isUnsigned(Element element) {
    return element.family() == Element.Family.ANGLE || element.family() == Element.Family.PSI;
  }

  private double signed(Element element) {
    String name = element.name();
    int j = name.charAt(name.length() - 1) - '1';
    char before = name.charAt(name.length() - 2);
    int i = Character.isDigit(before) ? before - '1' : j;
    Corner p = corners.get(i);
    Corner q = corners.get(j);
    return switch (element.family()) {
      case LAT -> p.lat();
      case LON -> p.lon();
      case DLON -> turn(q.lon() - p.lon());
      case S -> line(p, q).s12;
      case AZI -> line(p, q).azi1;
      case ANGLE ->
          turn(line(p, corners.get((i + 1) % 3)).azi1 - line(p, corners.get((i + 2) % 3)).azi1);
      case FOOT -> footLatitude(p, q);
      case PERP -> Math.copySign(drop(p, q).s12, turn(q.lon() - p.lon()));
      case MERID ->
          Math.IEEEremainder(
              fromEquator(footLatitude(p, q)) - fromEquator(p.lat()), 4 * fromEquator(90));
      case PSI -> turn(line(q, p).azi1 - drop(p, q).azi2 - 180);
    };
  }

  /** This triangle's element less the value, with whole turns removed from an angle. */
  double minus(Element element, double value) {
    return element.family().isLength() ? of(element) - value : turn(of(element) - value);
  }

  /** The derivatives of an element by a metre north and east at each vertex, by differences. */
  double[] gradient(Element element) {
    double[] gradient = new double[2 * corners.size()];
    double sign = isUnsigned(element) ? Math.copySign(1, signed(element)) : 1;
    double h = 1e-3 * shortestSide() * Math.min(1, Math.cbrt(1e3 / shortestSide()));
    for (int k = 0; k < gradient.length; k++) {
      // Signed angles, and half turns removed, carry a difference across the kinks at 0° and 90°.
      double change = moved(k, h).signed(element) - moved(k, -h).signed(element);
      gradient[k] =
          sign * (element.family().isLength() ? change : Math.IEEEremainder(change, 180)) / (2 * h);
    }
    return gradient;
  }

  private Truth moved(int coordinate, double metres) {
    Corner[] moved = corners.toArray(Corner[]::new);
    moved[coordinate / 2] = travel(earth, moved[coordinate / 2], 90 * (coordinate % 2), metres);
    return new Truth(earth, List.of(moved));
  }

  static Corner travel(Geodesic earth, Corner from, double azimuth, double metres) {
    GeodesicData line = earth.Direct(from.lat(), from.lon(), azimuth, metres);
    return new Corner(line.lat2, line.lon2);
  }

  double shortestSide() {
    double shortest = Double.MAX_VALUE;
    for (int i = 0; i < corners.size(); i++) {
      shortest =
          Math.min(shortest, line(corners.get(i), corners.get((i + 1) % corners.size())).s12);
    }
    return shortest;
  }

  /** The largest distance between corresponding vertices. */
  double distance(Solution solution) {
    double most = 0;
    for (int i = 0; i < corners.size(); i++) {
      most = Math.max(most, line(corners.get(i), solution.corners().get(i)).s12);
    }
    return most;
  }

  private GeodesicData line(Corner p, Corner q) {
    return earth.Inverse(p.lat(), p.lon(), q.lat(), q.lon());
  }

  /** To q from the foot: the place on the meridian, in q's hemisphere, where the angle is right. */
  private GeodesicData drop(Corner p, Corner q) {
    double dlon = turn(q.lon() - p.lon());
    GeodesicLine meridian = earth.Line(0, p.lon(), q.lat() < 0 ? 180 : 0);
    UnivariateFunction ahead =
        arc -> {
          GeodesicData at = meridian.Position(arc);
          GeodesicData line = earth.Inverse(at.lat2, at.lon2, q.lat(), q.lon());
          return Math.sin(toRadians(line.a12)) * Math.cos(toRadians(line.azi1 - at.azi2));
        };
    GeodesicData at =
        meridian.Position(
            new BrentSolver(1e-16, 1e-9, 0).solve(200, ahead, 0, 2 * fromEquator(90)));
    Corner foot = new Corner(at.lat2, at.lon2);
    double east = Math.copySign(90, dlon) * (abs(turn(foot.lon() - p.lon())) < 90 ? 1 : -1);
    return earth.Direct(foot.lat(), foot.lon(), east, line(foot, q).s12);
  }

  private double footLatitude(Corner p, Corner q) {
    GeodesicData drop = drop(p, q);
    return abs(turn(drop.lon1 - p.lon())) < 90
        ? drop.lat1
        : Math.copySign(180, drop.lat1) - drop.lat1;
  }

  private double fromEquator(double lat) {
    return abs(lat) > 90
        ? Math.copySign(2 * fromEquator(90) - fromEquator(180 - abs(lat)), lat)
        : Math.copySign(earth.Inverse(0, 0, lat, 0).s12, lat);
  }

  private static double turn(double degrees) {
    return Math.IEEEremainder(degrees, 360);
  }
}
