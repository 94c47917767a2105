package org.plumbline.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.core.Monitor.SILENT;
import static org.plumbline.geodesic.Ellipsoid.GRS80;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.testing.Outside;

/** The stated errors beside the true ones, over repeated surveys. */
class MonteCarloTest {
  /** Latitude, azimuth and length. */
  private static final double[][] ROUTES = {
    {2, 20, 9e5}, {-35, 140, 12e5}, {48, 65, 8e5}, {60, 200, 15e5}, {25, 310, 2e6}, {70, 30, 6e5}
  };

  private final Random random = new Random(1753);

  @Test
  void eachSigmaOfAnArcIsPropagated() {
    for (Accuracy errors :
        List.of(new Accuracy(30, 0, 0, 0), new Accuracy(0, 1, 0, 0), new Accuracy(1, 0, 3, 3))) {
      for (boolean byAzimuth : List.of(false, true)) {
        Supplier<Figure> survey =
            () -> LineFit.ofArcs(arcs(errors, byAzimuth), GRS80, Hold.NONE, true, SILENT).figure();
        assertEquals(1, ratio(300, GRS80.a(), () -> survey.get().estimate(Ellipsoid::a)), 0.12);
        assertEquals(1, ratio(300, GRS80.f(), () -> survey.get().estimate(Ellipsoid::f)), 0.12);
      }
    }
  }

  /** Zigzag chains, each station with one error however many lines meet there. */
  @Test
  void linesThatShareStationsShareTheirErrors() {
    Accuracy errors = new Accuracy(1, 2, 3, 0.3);
    for (int sort = 0; sort < 3; sort++) {
      int chosen = sort;
      double ratio = ratio(150, GRS80.f(), () -> chains(errors, chosen).estimate(Ellipsoid::f));
      assertEquals(1, ratio, 0.15);
    }
  }

  /** Of arcs by longitudes (0), arcs by azimuths (1), or angles (2). */
  private Figure chains(Accuracy errors, int sort) {
    List<Arc> arcs = new ArrayList<>();
    List<Clairaut> angles = new ArrayList<>();
    for (double start : new double[] {5, 50}) {
      GeodesicData line = GRS80.geodesic().Direct(start, 0, 0, 0);
      double lat = observed(start, errors.lat());
      double lon = observed(0, errors.lon());
      for (double azimuth : new double[] {30, 50, 320, 40, 150}) {
        line = GRS80.geodesic().Direct(line.lat2, line.lon2, azimuth, 4e5);
        double lat2 = observed(line.lat2, errors.lat());
        double lon2 = observed(line.lon2, errors.lon());
        double azi12 = observed(azimuth, errors.azi());
        double s12 = line.s12 + errors.length() * random.nextGaussian();
        arcs.add(
            sort == 0
                ? Arc.between(lat, lat2, lon2 - lon, s12, errors)
                : Arc.towards(lat, azi12, lat2, s12, errors));
        angles.add(new Clairaut(lat, azi12, lat2, observed(line.azi2 + 180, errors.azi()), errors));
        lat = lat2;
        lon = lon2;
      }
    }
    return sort < 2
        ? LineFit.ofArcs(arcs, GRS80, Hold.NONE, true, SILENT).figure()
        : LineFit.ofAngles(angles, GRS80, Hold.NONE, true, SILENT).figure();
  }

  @Test
  void withoutSigmasTheScatterOfArcsGivesTheErrors() {
    Accuracy errors = new Accuracy(30, 0, 0, 0);
    Supplier<Estimate> b =
        () ->
            LineFit.ofArcs(arcs(errors, false), GRS80, Hold.NONE, false, SILENT)
                .figure()
                .estimate(Ellipsoid::b);
    assertEquals(1, ratio(600, GRS80.b(), b), 0.1);
  }

  @Test
  void standardisedCorrectionsHaveUnitVariance() {
    Accuracy errors = new Accuracy(5, 1, 2, 0);
    Supplier<Estimate> z =
        () ->
            new Estimate(
                LineFit.ofArcs(arcs(errors, false), GRS80, Hold.NONE, true, SILENT).standardised(4),
                1);
    assertEquals(1, ratio(600, 0, z), 0.1);
  }

  @Test
  void theFlatteningFromAngles() {
    for (Accuracy errors : List.of(new Accuracy(0, 1, 0, 0), new Accuracy(0, 0.2, 0, 2))) {
      Supplier<Estimate> all =
          () ->
              LineFit.ofAngles(angles(errors), GRS80, Hold.NONE, true, SILENT)
                  .figure()
                  .estimate(Ellipsoid::f);
      assertEquals(1, ratio(1000, GRS80.f(), all), 0.07);
      assertEquals(1, ratio(1000, GRS80.f(), () -> angles(errors).get(2).flattening()), 0.07);
    }
  }

  @Test
  void thePlannedErrorIsTheOneThatSurveysHave() {
    Accuracy errors = new Accuracy(0, 0.3, 0, 0.5);
    Plan plan = new Plan(GRS80, 48, 0, 2e5, errors);
    double[] route = {48, plan.bestAzimuth(), 2e5};
    double planned = plan.sigmaOfFlattening(route[1]);
    Supplier<Estimate> f = () -> new Estimate(angles(route, errors).flattening().value(), planned);
    assertEquals(1, ratio(2000, GRS80.f(), f), 0.05);
  }

  @Test
  void independentErrorsOfDeflections() {
    Supplier<DatumFit> survey =
        () -> {
          List<Deflection> stations = new ArrayList<>();
          for (int i = 0; i < 32; i++) {
            double sigma = i % 2 == 0 ? 1 : 4;
            double xi = sigma * random.nextGaussian();
            double eta = sigma * random.nextGaussian();
            stations.add(
                new Deflection(
                    random.nextDouble(30, 60), random.nextDouble(0, 40), xi, eta, sigma, sigma));
          }
          return new DatumFit(stations, GRS80, null, Hold.NONE, SILENT);
        };
    assertEquals(
        1, ratio(200, GRS80.a(), () -> formal(survey.get().figure().estimate(Ellipsoid::a))), 0.15);
    assertEquals(1, ratio(200, 0, () -> formal(survey.get().change(1))), 0.15);
  }

  /** The true geoid, about which the errors know only Kaula's rule. */
  @Test
  void networksOnEgm96() throws IOException {
    ByteBuffer gtx =
        ByteBuffer.wrap(Files.readAllBytes(Outside.file("/usr/share/proj/egm96_15.gtx")));
    for (int reach : new int[] {12, 40, 100}) {
      List<DatumFit> fits = Stream.generate(() -> network(gtx, reach)).limit(60).toList();
      List<Function<DatumFit, Estimate>> parameters =
          List.of(
              fit -> fit.figure().estimate(e -> e.a() - GRS80.a()),
              fit -> fit.figure().estimate(e -> e.f() - GRS80.f()),
              fit -> fit.change(0));
      for (var parameter : parameters) {
        double ratio = ratio(fits.size(), 0, fits.stream().map(parameter).iterator()::next);
        assertTrue(ratio > 0.6 && ratio < 1.3, reach + ": " + ratio);
        double formal =
            ratio(
                fits.size(), 0, fits.stream().map(parameter).map(e -> formal(e)).iterator()::next);
        assertTrue(formal > 1.5, reach + ": " + formal);
      }
    }
  }

  /** 100 stations on nodes of the 15′ grid, up to {@code reach} nodes from a random middle. */
  private DatumFit network(ByteBuffer gtx, int reach) {
    int middleRow = random.nextInt(160, 560);
    int middleColumn = random.nextInt(1440);
    IntBinaryOperator at = (row, column) -> 40 + 4 * (1440 * row + Math.floorMod(column, 1440));
    List<Deflection> stations = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      int r = middleRow + random.nextInt(-reach, reach + 1);
      int c = middleColumn + random.nextInt(-reach, reach + 1);
      double lat = r / 4.0 - 90;
      double north = gtx.getFloat(at.applyAsInt(r + 1, c)) - gtx.getFloat(at.applyAsInt(r - 1, c));
      double east = gtx.getFloat(at.applyAsInt(r, c + 1)) - gtx.getFloat(at.applyAsInt(r, c - 1));
      double xi = Accuracy.arcseconds(-2 * north / GRS80.meridianDegree(lat));
      double eta = Accuracy.arcseconds(-2 * east / GRS80.parallelDegree(lat));
      stations.add(new Deflection(lat, c / 4.0 - 180, xi, eta, Double.NaN, Double.NaN));
    }
    return new DatumFit(stations, GRS80, null, Hold.NONE, SILENT);
  }

  private static Estimate formal(Estimate estimate) {
    return new Estimate(estimate.value(), estimate.formal());
  }

  /** The root mean square of the true errors over that of the stated ones. */
  private static double ratio(int surveys, double truth, Supplier<Estimate> survey) {
    double actual = 0;
    double stated = 0;
    for (int i = 0; i < surveys; i++) {
      Estimate estimate = survey.get();
      actual += Math.pow(estimate.value() - truth, 2);
      stated += Math.pow(estimate.sigma(), 2);
    }

    return Math.sqrt(actual / stated);
  }

  private List<Arc> arcs(Accuracy errors, boolean byAzimuth) {
    List<Arc> arcs = new ArrayList<>();
    for (double[] route : ROUTES) {
      GeodesicData line = GRS80.geodesic().Direct(route[0], 0, route[1], route[2]);
      double lat1 = observed(line.lat1, errors.lat());
      double lat2 = observed(line.lat2, errors.lat());
      double s12 = line.s12 + errors.length() * random.nextGaussian();
      double dlon = observed(line.lon2, errors.lon()) - observed(0, errors.lon());
      arcs.add(
          byAzimuth
              ? Arc.towards(lat1, observed(line.azi1, errors.azi()), lat2, s12, errors)
              : Arc.between(lat1, lat2, dlon, s12, errors));
    }
    return arcs;
  }

  private List<Clairaut> angles(Accuracy errors) {
    return List.of(ROUTES).stream().map(route -> angles(route, errors)).toList();
  }

  private Clairaut angles(double[] route, Accuracy errors) {
    GeodesicData line = GRS80.geodesic().Direct(route[0], 0, route[1], route[2]);
    return new Clairaut(
        observed(line.lat1, errors.lat()),
        observed(line.azi1, errors.azi()),
        observed(line.lat2, errors.lat()),
        observed(line.azi2 + 180, errors.azi()),
        errors);
  }

  private double observed(double degrees, double sigma) {
    return degrees + sigma / 3600 * random.nextGaussian();
  }
}
