package org.plumbline.surface.internal.villarceau;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GeoidSolver;
import org.plumbline.surface.Method;
import org.plumbline.surface.Overlap;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.covariance.Roughness;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.villarceau.LocalProjection.Spot;
import org.plumbline.testing.PointMasses;

/** What is particular to one method, and the quick kernels against their plain formulas. */
class MethodPartsTest {
  private static final Ellipsoid EARTH = Ellipsoid.WGS84;
  private static final PointMasses FIELD = new PointMasses(46, 8, 60_000, 11);
  private static final MaternKernel KERNEL = new MaternKernel(3e-5, 30_000, 1e-5, 5000);

  @ParameterizedTest
  @NullSource
  @EnumSource
  void aChartsRatesAreItsDerivatives(Coordinates coordinates) {
    LocalProjection chart = new LocalProjection(EARTH, Site.of(EARTH, 60, 179), coordinates);
    Spot spot = chart.at(Site.of(EARTH, 61.5, -178));
    for (int axis = 0; axis < 2; axis++) {
      var step = Geodesic.WGS84.Direct(61.5, -178, 90 * axis, 1);
      Spot next = chart.at(Site.of(EARTH, step.lat2, step.lon2));
      assertEquals(next.x() - spot.x(), spot.dx(axis), 1e-6);
      assertEquals(next.y() - spot.y(), spot.dy(axis), 1e-6);
    }
  }

  @Test
  void linearCoordinatesAreArcs() {
    Spot spot =
        new LocalProjection(EARTH, Site.of(EARTH, 45, 0), Coordinates.LINEAR)
            .at(Site.of(EARTH, 47, 1));
    assertEquals(Geodesic.WGS84.Inverse(45, 0, 47, 0).s12, spot.y(), 1e-3);
    assertEquals(1000 * Geodesic.WGS84.Inverse(47, 0, 47, 0.001).s12, spot.x(), 1e-3);
  }

  @Test
  void anglesFitASurfaceThatIsAPolynomialInThem() {
    // N = 2000 s t metres, with s and t in radians from 60° N, 0° E.
    Random random = new Random(1);
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      double lat = random.nextDouble(58, 62);
      double lon = random.nextDouble(-4, 4);
      double p = EARTH.primeVerticalRadius(lat) * Math.cos(Math.toRadians(lat));
      double xi = -2000 * Math.toRadians(lon) / EARTH.meridianRadius(lat) / Site.ARCSECOND;
      double eta = -2000 * Math.toRadians(lat - 60) / p / Site.ARCSECOND;
      stations.add(new Station("S" + i, lat, lon, xi, eta, 0.001, 0.001));
    }
    Survey places = new Survey(EARTH, stations);
    Roughness smooth = new Roughness(KERNEL, 100);
    double truth = 2000 * Math.toRadians(3) * Math.toRadians(1.5);
    double[] errors = new double[2];
    for (Coordinates kind : Coordinates.values()) {
      double[] n =
          new PolynomialRecipe(2, 40, kind, smooth)
              .field(places, List.of(Site.of(EARTH, 60, 0), Site.of(EARTH, 61.5, 3)))[0];
      errors[kind.ordinal()] = Math.abs(n[1] - n[0] - truth);
    }
    assertTrue(errors[0] < 1e-5 && errors[1] > 1e-3, Arrays.toString(errors));
  }

  @Test
  void aBlunderShowsInTheOverlaps() {
    List<Station> stations = new ArrayList<>(FIELD.stations(150, 0.05, 3));
    double clean = medianOverlap(stations);
    stations.add(new Station("wrong", 46, 8, FIELD.xi(46, 8) + 40, FIELD.eta(46, 8)));
    double spoilt = medianOverlap(stations);
    assertTrue(clean < 0.01 && spoilt > 3 * clean, clean + " and then " + spoilt);
  }

  /** The median disagreement of the patches within 30 km of the centre. */
  private static double medianOverlap(List<Station> stations) {
    Geoid geoid = new GeoidSolver(EARTH).method(Method.POLYNOMIAL).solve(stations);
    double[] near =
        geoid.overlaps().stream()
            .filter(o -> Geodesic.WGS84.Inverse(46, 8, o.first().lat(), o.first().lon()).s12 < 3e4)
            .mapToDouble(Overlap::rms)
            .sorted()
            .toArray();
    return near[near.length / 2];
  }

  @Test
  void anEquilateralTriangleSharesItsMisclosureEqually() {
    var b = Geodesic.WGS84.Direct(0, 0, 0, 10_000);
    var c = Geodesic.WGS84.Direct(0, 0, 60, 10_000);
    Survey places =
        new Survey(
            EARTH,
            List.of(
                new Station("A", 0, 0, 0, 0, 0.3, 0.3),
                new Station("B", b.lat2, b.lon2, 6, 0, 0.3, 0.3),
                new Station("C", c.lat2, c.lon2, 0, 0, 0.3, 0.3)));
    // In units of 10 km times 1″, A to B rises by −3, B to C by +1.5 and C to A by 0.
    double unit = 10_000 * Math.toRadians(1 / 3600.0);
    double[] n =
        AstroLevellingModel.recipe(new Roughness(KERNEL, 10_000)).field(places, places.sites())[0];
    assertEquals(-2.5 * unit, n[1] - n[0], 1e-5);
    assertEquals(2 * unit, n[2] - n[1], 1e-5);
  }

  @Test
  void theTrapezoidRulesVarianceIsThatOfItsFourTerms() {
    Survey ends =
        new Survey(
            EARTH,
            List.of(
                new Station("A", 0, 0, 0, Double.NaN), new Station("B", 0.1, 0, 0, Double.NaN)));
    double r = ends.site(0).distance(ends.site(1));
    List<Observation> terms = Observation.of(ends.sites(), Functional.HEIGHT);
    terms.addAll(Observation.of(ends.sites(), Functional.XI));
    var k = KERNEL.sources(terms).matrix();
    double[] rule = {-1, 1, r / 2 * Site.ARCSECOND, r / 2 * Site.ARCSECOND};
    double sum = 0;
    for (int i = 0; i < 16; i++) {
      sum += rule[i / 4] * rule[i % 4] * k.get(Math.max(i / 4, i % 4), Math.min(i / 4, i % 4));
    }
    assertEquals(sum, KERNEL.levellingVariance(r), 1e-3 * sum);
  }

  @Test
  void theLinearTermsShowAnErrorOfTheDatum() {
    List<Station> stations = FIELD.stations(90, 0.2, 12);
    GeoidSolver solver = new GeoidSolver(EARTH).method(Method.FOURIER);
    Map<String, Object> clean = solver.solve(stations).summary().get("linear_terms");
    Map<String, Object> biased =
        solver
            .solve(
                stations.stream()
                    .map(s -> Components.withDeflection(s, s.xi() + 8, s.eta() - 5))
                    .toList())
            .summary()
            .get("linear_terms");
    for (var bias : Map.of("xi_arcsec", 8, "eta_arcsec", -5).entrySet()) {
      double sigma = (double) biased.get("sigma_" + bias.getKey());
      double change = (double) biased.get(bias.getKey()) - (double) clean.get(bias.getKey());
      assertTrue(sigma > 0.05 && sigma < 1.5, biased.toString());
      assertEquals(bias.getValue(), change, sigma);
    }
  }

  @Property(tries = 12, seed = "1")
  void theSeriesSolvesThePlainNormalEquations(
      @ForAll @IntRange(min = 2, max = 20) int count, @ForAll boolean polar) {
    Survey places =
        RepeatMerger.of(
            new Survey(
                EARTH, new PointMasses(polar ? 89 : 50, 180, 200_000, count).stations(30, 1, 2)),
            1e-6);
    Waves waves = new Waves(places, 20_000, count);
    double[] priors = new double[waves.size()];
    Arrays.fill(priors, 1);
    RealMatrix normal = MatrixUtils.createRealIdentityMatrix(waves.size());
    var right = MatrixUtils.createRealVector(new double[waves.size()]);
    for (int i = 0; i < 2 * places.size(); i++) {
      var row =
          MatrixUtils.createRealVector(waves.terms(places.site(i / 2))[1 + i % 2]).mapMultiply(1e6);
      normal = normal.add(row.outerProduct(row));
      right =
          right.add(
              row.mapMultiply(
                  -1e6 * Components.component(places.station(i / 2), i % 2) * Site.ARCSECOND));
    }
    FourierEquations equations = new FourierEquations(waves, places, 0);
    assertArrayEquals(
        new LUDecomposition(normal).getSolver().solve(right).toArray(),
        equations.factor(priors).solve(equations.right()),
        1e-5);

    Site site = places.site(0);
    double[] terms = waves.terms(site)[0];
    Arrays.fill(terms, 0, Waves.LINEAR, 0);
    double plain = DenseKernels.dot(terms, normal.operate(terms));
    assertEquals(
        plain,
        WaveProducts.quadraticForm(waves, normal.getData()).value(waves.chart().at(site)),
        1e-9 * plain);
  }

  @Test
  void noFoldSeesAStationThatItPredictsNorItsRepeat() {
    List<Station> stations = new ArrayList<>(FIELD.stations(23, 0, 1));
    stations.addAll(FIELD.stations(23, 0, 1));
    Survey survey = new Survey(EARTH, stations);
    var validation =
        new CrossValidation(
            survey, RepeatMerger.of(survey, 1e-6), i -> false, 1e-12, Monitor.SILENT);
    // This method gives a slope of one radian at any place that it was told of.
    var result =
        validation.of(
            (places, targets) -> {
              assertEquals(18.5, places.size(), 0.5);
              double[] known =
                  targets.stream()
                      .mapToDouble(t -> places.tree().any(t.position(), 1) ? 1 : 0)
                      .toArray();
              return new double[][] {new double[known.length], known, known};
            });
    for (int i = 0; i < stations.size(); i++) {
      assertEquals(stations.get(i).xi(), result.misfits().get(i).xi());
    }
  }
}
