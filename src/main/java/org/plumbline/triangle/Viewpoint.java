package org.plumbline.triangle;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.plumbline.triangle.Solution.Corner;

/**
 * Three known points as seen from a trial station. Directions are in radians, clockwise from any
 * zero. A shift of the station is a complex number, north + i east, so its argument is an azimuth.
 */
final class Viewpoint {
  private static final int WANTED =
      GeodesicMask.STANDARD | GeodesicMask.REDUCEDLENGTH | GeodesicMask.GEODESICSCALE;

  private final Geodesic geodesic;
  private final List<Corner> known;
  final Corner station;
  final List<GeodesicData> sights;

  Viewpoint(Geodesic geodesic, List<Corner> known, Corner station) {
    this.geodesic = geodesic;
    this.known = known;
    this.station = station;
    sights =
        known.stream()
            .map(to -> geodesic.Inverse(station.lat(), station.lon(), to.lat(), to.lon(), WANTED))
            .toList();
  }

  Viewpoint moved(Complex shift) {
    GeodesicData way =
        geodesic.Direct(
            station.lat(), station.lon(), Math.toDegrees(shift.getArgument()), shift.abs());
    return new Viewpoint(geodesic, known, new Corner(way.lat2, way.lon2));
  }

  double azimuth(int i) {
    return toRadians(sights.get(i).azi1);
  }

  double meanSight() {
    return sights.stream().mapToDouble(sight -> sight.s12).sum() / 3;
  }

  /** The observed directions less those seen from here, both counted from that to point 1. */
  double[] misfits(double[] directions) {
    double[] misfits = new double[3];
    for (int i = 1; i < 3; i++) {
      misfits[i] = Angle.wrap(directions[i] - directions[0] - azimuth(i) + azimuth(0));
    }
    return misfits;
  }

  /** The shift that changes the directions by these small amounts, up to a common turn. */
  Complex response(double... changes) {
    Complex a = gradient(1).subtract(gradient(0));
    Complex b = gradient(2).subtract(gradient(0));
    Complex across =
        a.multiply(changes[2] - changes[0]).subtract(b.multiply(changes[1] - changes[0]));
    return across.multiply(Complex.I).divide(cross(a, b));
  }

  /**
   * The shift to the station that plane trigonometry gives on the equidistant map about this one.
   * It takes the directions for whole lines, so one of them may prove to point backwards.
   */
  Complex planeSolution(double[] directions) {
    // With these weights the three unit directions sum to 0, which eliminates the station.
    Complex weighted = Complex.ZERO;
    int best = 0;
    double[] weights = new double[3];
    for (int i = 0; i < 3; i++) {
      weights[i] = sin(directions[(i + 2) % 3] - directions[(i + 1) % 3]);
      weighted = weighted.add(onMap(i).multiply(unit(-directions[i])).multiply(weights[i]));
      best = Math.abs(weights[i]) > Math.abs(weights[best]) ? i : best;
    }
    // The argument of that sum orients the directions; the two that cut best then meet.
    int j = (best + 1) % 3;
    int k = (best + 2) % 3;
    Complex first = unit(directions[j] + weighted.getArgument());
    Complex second = unit(directions[k] + weighted.getArgument());
    return onMap(j).add(first.multiply(cross(onMap(k).subtract(onMap(j)), second) / weights[best]));
  }

  /** From the circle through the known points, or their line if they are in one. */
  double distanceFromCircle() {
    // The circle is a (x² + y²) + b x + c y + d = 0, with the station at the origin.
    double a = 0;
    double d = 0;
    Complex bc = Complex.ZERO;
    for (int i = 0; i < 3; i++) {
      Complex next = onMap((i + 1) % 3);
      Complex last = onMap((i + 2) % 3);
      double square = Math.pow(sights.get(i).s12, 2);
      a += cross(next, last);
      d -= square * cross(next, last);
      bc = bc.add(next.subtract(last).multiply(square));
    }
    return 2 * Math.abs(d) / (bc.abs() + Math.sqrt(Math.max(0, bc.abs() * bc.abs() - 4 * a * d)));
  }

  /** Of the direction to a known point, apart from the turn of the meridian, which all share. */
  private Complex gradient(int i) {
    return unit(azimuth(i) - Math.PI / 2).multiply(sights.get(i).M12 / sights.get(i).m12);
  }

  private Complex onMap(int i) {
    return ComplexUtils.polar2Complex(sights.get(i).s12, azimuth(i));
  }

  private static Complex unit(double azimuth) {
    return new Complex(cos(azimuth), sin(azimuth));
  }

  private static double cross(Complex a, Complex b) {
    return a.getReal() * b.getImaginary() - a.getImaginary() * b.getReal();
  }
}
