package org.plumbline.surface.internal.collocation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.surface.internal.observation.Functional.ETA;
import static org.plumbline.surface.internal.observation.Functional.XI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Station;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.Estimand;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.testing.PointMasses;

class CollocationTest {
  private static final Ellipsoid WGS84 = Ellipsoid.WGS84;
  private static final double SECOND = Math.PI / 648_000;
  private static final Covariance MODEL =
      new MaternCovariance(new MaternKernel(6 * SECOND, 25_000, SECOND, 6_000), 0.3 * SECOND);

  /** A sum of heights at places: one for N, and a central difference for a slope. */
  private record Functional(List<Vector3D> places, double[] weights, double value, double sigma) {
    static Functional height(double lat, double lon, double value, double sigma) {
      return new Functional(
          List.of(PointMasses.position(lat, lon, 0)), new double[] {1}, value, sigma);
    }

    static Functional slope(Station s, double azimuth, double deflection) {
      var ahead = Geodesic.WGS84.Direct(s.lat(), s.lon(), azimuth, 4);
      var behind = Geodesic.WGS84.Direct(s.lat(), s.lon(), azimuth, -4);
      return new Functional(
          List.of(
              PointMasses.position(ahead.lat2, ahead.lon2, 0),
              PointMasses.position(behind.lat2, behind.lon2, 0)),
          new double[] {0.125, -0.125},
          -deflection * SECOND,
          0.3 * SECOND);
    }

    double with(Functional other) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        for (int j = 0; j < other.weights.length; j++) {
          double r = places.get(i).distance(other.places.get(j));
          sum += weights[i] * other.weights[j] * (matern(r, 6, 25_000) + matern(r, 1, 6_000));
        }
      }
      return sum;
    }

    private static double matern(double r, double arcseconds, double length) {
      double q = r / length;
      return 3 * Math.pow(arcseconds * SECOND * length, 2) * (1 + q + q * q / 3) * Math.exp(-q);
    }
  }

  @ParameterizedTest
  @CsvSource({"46,8", "-17,179.9", "89.9,0"})
  void onePatchIsTextbookKriging(double lat, double lon) {
    PointMasses field = new PointMasses(lat, lon, 50_000, 1);
    List<Station> stations = field.stations(25, 0.3, 2);
    List<ControlPoint> control = field.control(4, 0.02, 3);
    List<Functional> data = new ArrayList<>();
    control.forEach(p -> data.add(Functional.height(p.lat(), p.lon(), p.n(), p.sigma())));
    stations.forEach(
        s ->
            data.addAll(List.of(Functional.slope(s, 0, s.xi()), Functional.slope(s, 90, s.eta()))));
    int n = data.size();
    RealMatrix bordered = MatrixUtils.createRealMatrix(n + 1, n + 1);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        bordered.setEntry(
            i, j, data.get(i).with(data.get(j)) + (i == j ? Math.pow(data.get(i).sigma, 2) : 0));
      }
      bordered.setEntry(i, n, i < control.size() ? 1 : 0);
      bordered.setEntry(n, i, i < control.size() ? 1 : 0);
    }
    RealMatrix inverse = new LUDecomposition(bordered, 0).getSolver().getInverse();

    List<Site> targets = sites(field.control(20, 0, 4));
    Adjustment adjustment = adjust(stations, control, Patches.WHOLE);
    SurfacePoint[] ours = adjustment.at(targets, Monitor.SILENT);
    double[][] slopes =
        adjustment.estimate(
            targets,
            List.of(new Estimand(XI, Estimand.Where.SITE), new Estimand(ETA, Estimand.Where.SITE)),
            Monitor.SILENT);
    for (int t = 0; t < ours.length; t++) {
      Site site = targets.get(t);
      double[] height = krige(Functional.height(site.lat(), site.lon(), 0, 0), data, inverse);
      assertEquals(height[0], ours[t].n(), 1e-5);
      assertEquals(height[1], ours[t].sigma(), 1e-5);
      for (int axis = 0; axis < 2; axis++) {
        Station there = new Station("", site.lat(), site.lon(), 0, 0);
        double[] slope = krige(Functional.slope(there, 90 * axis, 0), data, inverse);
        assertEquals(-slope[0] / SECOND, slopes[axis][t], 1e-3);
        assertEquals(slope[1] / SECOND, slopes[2 + axis][t], 1e-3);
      }
    }
  }

  /** The estimate and its standard error, from the inverse of the bordered matrix. */
  private static double[] krige(Functional target, List<Functional> data, RealMatrix inverse) {
    int n = data.size();
    double constant = Arrays.stream(target.weights).sum();
    double[] k =
        IntStream.rangeClosed(0, n)
            .mapToDouble(i -> i < n ? data.get(i).with(target) : constant)
            .toArray();
    double[] weights = inverse.operate(k);
    double value = IntStream.range(0, n).mapToDouble(i -> weights[i] * data.get(i).value).sum();
    double explained = IntStream.rangeClosed(0, n).mapToDouble(i -> weights[i] * k[i]).sum();
    return new double[] {value, Math.sqrt(target.with(target) - explained)};
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "clusters", "traverses"})
  void patchesAgreeWithTheDenseSolution(String pattern) {
    PointMasses field = new PointMasses(46, 8, 100_000, 5);
    List<Station> stations = network(field, pattern);
    List<ControlPoint> control = field.control(6, 0.01, 7);
    List<Site> targets =
        stations.stream().limit(300).map(s -> Site.of(WGS84, s.lat() + 0.005, s.lon())).toList();
    SurfacePoint[] dense = adjust(stations, control, Integer.MAX_VALUE).at(targets, Monitor.SILENT);
    SurfacePoint[] patched = adjust(stations, control, 0).at(targets, Monitor.SILENT);
    SummaryStatistics apart = new SummaryStatistics();
    for (int t = 0; t < dense.length; t++) {
      apart.addValue((patched[t].n() - dense[t].n()) / dense[t].sigma());
      assertEquals(1, patched[t].sigma() / dense[t].sigma(), 0.3, "sigma at " + t);
    }
    assertTrue(
        apart.getQuadraticMean() < 0.4, "rms difference in sigmas: " + apart.getQuadraticMean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "clusters", "traverses"})
  void patchesLeaveNoSeamsAndDeflectionsAreTheSlopes(String pattern) {
    PointMasses field = new PointMasses(46, 8, 100_000, 5);
    List<Site> line =
        IntStream.range(0, 6000).mapToObj(i -> Site.of(WGS84, 45.4 + 2e-4 * i, 8.1)).toList();
    SurfacePoint[] p =
        adjust(network(field, pattern), field.control(6, 0.01, 7), 0).at(line, Monitor.SILENT);
    for (int i = 1; i < p.length; i++) {
      double rise =
          -(p[i].xi() + p[i - 1].xi()) / 2 * SECOND * line.get(i).distance(line.get(i - 1));
      assertEquals(rise, p[i].n() - p[i - 1].n(), 0.01 * p[i].sigma(), "step " + i);
      assertEquals(p[i - 1].sigma(), p[i].sigma(), 0.03 * p[i].sigma(), "sigma at step " + i);
    }
  }

  /** Far from the stations, patches that see nothing of each other would meet in a crease. */
  @ParameterizedTest
  @ValueSource(strings = {"clusters", "traverses"})
  void gapsHaveNoCreases(String pattern) {
    PointMasses field = new PointMasses(46, 8, 100_000, 5);
    List<Station> stations = network(field, pattern, 1500);
    List<ControlPoint> control = field.control(6, 0.01, 7);
    List<Site> targets =
        IntStream.range(0, 6 * 500)
            .mapToObj(i -> Site.of(WGS84, 45.5 + 2e-3 * (i % 500), 7.6 + 0.15 * (i / 500)))
            .toList();
    SurfacePoint[] dense = adjust(stations, control, Integer.MAX_VALUE).at(targets, Monitor.SILENT);
    SurfacePoint[] patched = adjust(stations, control, 0).at(targets, Monitor.SILENT);
    for (int t = 1; t < dense.length; t++) {
      double rise = patched[t].n() - patched[t - 1].n() - (dense[t].n() - dense[t - 1].n());
      assertEquals(
          0, rise / targets.get(t).distance(targets.get(t - 1)), 1.5 * SECOND, "slope at " + t);
      assertEquals(dense[t].n(), patched[t].n(), 0.5 * dense[t].sigma(), "height at " + t);
      assertEquals(1, patched[t].sigma() / dense[t].sigma(), 0.3, "sigma at " + t);
    }
  }

  private static List<Station> network(PointMasses field, String pattern) {
    return network(field, pattern, 480);
  }

  private static List<Station> network(PointMasses field, String pattern, int count) {
    Random random = new Random(6);
    List<double[]> towns = Stream.generate(() -> field.place(random, 0.9)).limit(5).toList();
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] p = field.place(random, 1);
      double along = 1.4 * random.nextDouble() - 0.7;
      if (pattern.equals("clusters") && i % 8 != 0) {
        p =
            new double[] {
              towns.get(i % 5)[0] + 0.02 * random.nextGaussian(),
              towns.get(i % 5)[1] + 0.03 * random.nextGaussian()
            };
      } else if (pattern.equals("traverses")) {
        double across = 0.5 * (i % 3 - 1);
        p =
            i % 2 == 0
                ? new double[] {46 + along, 8 + across}
                : new double[] {46 + across, 8 + along};
      }
      stations.add(field.station("S" + i, p[0], p[1], 0.3, random));
    }
    return stations;
  }

  private static Adjustment adjust(List<Station> stations, List<ControlPoint> control, int whole) {
    Survey survey = new Survey(WGS84, stations);
    SiteNetwork network = SiteNetwork.of(survey.observations(), sites(control));
    Collocation model =
        new Collocation(
            network, new SurfaceNodes(network, whole), MODEL, List.of(), Monitor.SILENT);
    return Ties.shift(model, control, WGS84);
  }

  private static List<Site> sites(List<ControlPoint> points) {
    return points.stream().map(p -> Site.of(WGS84, p.lat(), p.lon())).toList();
  }
}
