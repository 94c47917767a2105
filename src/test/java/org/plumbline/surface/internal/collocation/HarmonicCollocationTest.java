package org.plumbline.surface.internal.collocation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Station;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicFamily;
import org.plumbline.surface.internal.covariance.SignalPrior;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.GroupOffset;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.testing.BuriedMasses;

/** The solution in patches, held against the dense one. */
class HarmonicCollocationTest {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final BuriedMasses FIELD = new BuriedMasses(46, 8, 80_000, 3);
  private static final int COUNT = Integer.getInteger("plumbline.gravityPoints", 1200);

  private static final Group GRAVITY =
      new Group("gravity", ObservationKind.GRAVITY, Group.Platform.GROUND);

  enum Layout {
    EVEN,
    CLUSTERED,
    GAPPY;

    double[] draw(Random random) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      if (this == CLUSTERED && random.nextInt(10) > 0) {
        int town = random.nextInt(5);
        return new double[] {
          0.7 * Math.cos(2.4 * town) + 0.06 * random.nextGaussian(),
          0.6 * Math.sin(2.4 * town) + 0.06 * random.nextGaussian()
        };
      }
      boolean lake = Math.hypot(x - 0.3, y - 0.2) < 0.4 || Math.abs(x + 0.55) < 0.12;
      return this == GAPPY && lake ? draw(random) : new double[] {x, y};
    }
  }

  private static Site site(Position p) {
    return Site.of(EARTH, p.lat(), p.lon()).at(p.height());
  }

  @ParameterizedTest
  @CsvSource({"EVEN,0", "CLUSTERED,12", "GAPPY,0", "GAPPY,12", "EVEN,1"})
  void patchesAgreeWithTheDenseSolution(Layout layout, int stationEvery) {
    Random random = new Random(layout.ordinal());
    List<List<Observation>> bySite = observe(layout, stationEvery, random);
    ObservationSet set = ObservationSet.of(EARTH, bySite);
    boolean gravity = stationEvery != 1;
    List<Nuisance> biases =
        gravity ? List.of(new GroupOffset(GRAVITY, Prior.GRAVITY_BIAS)) : List.of();
    HarmonicCovariance covariance =
        new HarmonicFamily(SignalPrior.WHOLE, Double.POSITIVE_INFINITY, biases)
            .fit(set, i -> true, null, Monitor.SILENT);
    assertEquals(gravity ? 0.5 : 0.3, covariance.noise(gravity ? GRAVITY : Group.STATIONS), 0.1);
    List<ControlPoint> control =
        FIELD.places(10, 1).stream()
            .map(
                p ->
                    new ControlPoint(
                        "", p.lat(), p.lon(), FIELD.n(p) + 0.01 * random.nextGaussian(), 0.01))
            .toList();
    List<Site> marks = control.stream().map(p -> Site.of(EARTH, p.lat(), p.lon())).toList();
    List<Position> probes = FIELD.places(200, 2);
    List<Site> targets = probes.stream().map(p -> site(p).at(0)).toList();

    Function<Resolution, SurfacePoint[]> solve =
        resolution -> {
          SiteNetwork network = SiteNetwork.of(set, marks);
          NodeScheme nodes = new FloatingNodes(network, EARTH, resolution, Monitor.SILENT);
          Collocation model = new Collocation(network, nodes, covariance, biases, Monitor.SILENT);
          assertEquals(resolution.whole() >= COUNT, model.patchCount() == 1);
          return Ties.shift(model, control, EARTH).at(targets, Monitor.SILENT);
        };
    SurfacePoint[] dense = solve.apply(new Resolution(Integer.MAX_VALUE, 80, 0, 10, 0));
    double z =
        Robust.rms(
            IntStream.range(0, probes.size())
                .mapToDouble(j -> (dense[j].n() - FIELD.n(probes.get(j))) / dense[j].sigma()));
    assertTrue(z > 0.4 && z < 1.6, "true over stated error " + z);
    // The resolutions of large networks are tried on this small one, where the dense solution is
    // known.
    for (int sites : new int[] {COUNT, 60_000, 600_000}) {
      assertClose(
          layout + " " + stationEvery + " as " + sites,
          solve.apply(Resolution.of(sites, gravity)),
          dense);
    }
  }

  private static void assertClose(String what, SurfacePoint[] fast, SurfacePoint[] dense) {
    double[] gaps =
        IntStream.range(0, fast.length)
            .mapToDouble(j -> Math.abs(fast[j].n() - dense[j].n()) / dense[j].sigma())
            .toArray();
    var ratios =
        IntStream.range(0, fast.length)
            .mapToDouble(j -> fast[j].sigma() / dense[j].sigma())
            .summaryStatistics();
    double rms = Robust.rms(Arrays.stream(gaps));
    String figures =
        Phrases.format(
            "%s: rms %.2f and worst %.2f sigma; sigma times %.2f to %.2f",
            what, rms, Arrays.stream(gaps).max().orElseThrow(), ratios.getMin(), ratios.getMax());
    System.out.println(figures);
    assertTrue(rms <= 0.3 && ratios.getMin() >= 0.7 && ratios.getMax() <= 1.3, figures);
  }

  /** Gravity, but for a station at every so-many-th site. */
  private static List<List<Observation>> observe(Layout layout, int stationEvery, Random random) {
    List<List<Observation>> bySite = new ArrayList<>();
    for (int i = 0; i < (stationEvery == 1 ? COUNT * 2 / 3 : COUNT); i++) {
      double[] xy = layout.draw(random);
      Position p = FIELD.place(xy[0], xy[1]);
      Observables truth = FIELD.at(p);
      double xi = truth.xi() - NormalField.GRS80.curvature(p.lat(), p.height());
      bySite.add(
          stationEvery > 0 && i % stationEvery == 0
              ? Observation.of(
                  new Station(
                      "",
                      p.lat(),
                      p.lon(),
                      xi + 0.3 * random.nextGaussian(),
                      truth.eta() + 0.3 * random.nextGaussian()),
                  site(p))
              : List.of(
                  new Observation(
                      site(p),
                      Functional.ANOMALY,
                      truth.anomaly() + 0.5 * random.nextGaussian(),
                      Double.NaN,
                      GRAVITY)));
    }
    return bySite;
  }
}
