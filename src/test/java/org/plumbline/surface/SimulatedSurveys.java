package org.plumbline.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.testing.BuriedMasses;

/** Stations, gravity and marks on one field that is known in closed form, with seeded noise. */
final class SimulatedSurveys {
  static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final double LAT = 46;

  private final BuriedMasses field;
  private final Random random;

  /** The surveys reach {@code half} metres from their centre each way. */
  SimulatedSurveys(double half, long seed) {
    field = new BuriedMasses(LAT, 8, half, seed);
    random = new Random(seed);
  }

  List<Position> places(int count) {
    return field.places(count, random.nextLong());
  }

  /** Deflections with 0.3″ of noise and a bias, in arcseconds. */
  List<Station> stations(List<Position> places, double biasXi, double biasEta) {
    List<Station> stations = new ArrayList<>();
    for (Position p : places) {
      Observables truth = field.at(p);
      double xi = truth.xi() + biasXi + 0.3 * random.nextGaussian();
      double eta = truth.eta() + biasEta + 0.3 * random.nextGaussian();
      stations.add(
          new Station("S" + stations.size(), p.lat(), p.lon(), xi, eta, 0.3, 0.3, p.height()));
    }
    return stations;
  }

  /** Anomalies with 0.5 mGal of noise. */
  List<GravityPoint> gravity(int count) {
    List<GravityPoint> points = new ArrayList<>();
    for (Position p : places(count)) {
      double anomaly = field.at(p).anomaly() + 0.5 * random.nextGaussian();
      points.add(
          new GravityPoint(
              "G" + points.size(),
              p.lat(),
              p.lon(),
              p.height(),
              GravityPoint.Kind.ANOMALY,
              anomaly,
              0.5));
    }
    return points;
  }

  /** Marks with 1 cm of noise and no sigma, on a datum that rises northwards by so many mm/km. */
  List<ControlPoint> marks(int count, double rise) {
    List<ControlPoint> marks = new ArrayList<>();
    for (Position p : places(count)) {
      double north = Math.toRadians(p.lat() - LAT) * EARTH.meridianRadius(LAT);
      double n = field.n(p) + rise * 1e-6 * north + 0.01 * random.nextGaussian();
      marks.add(new ControlPoint("C" + marks.size(), p.lat(), p.lon(), n, Double.NaN));
    }
    return marks;
  }

  static double figure(Geoid geoid, String section, String name) {
    return ((Number) geoid.summary().get(section).get(name)).doubleValue();
  }
}
