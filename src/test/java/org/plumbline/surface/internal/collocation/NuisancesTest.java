package org.plumbline.surface.internal.collocation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Position;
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
import org.plumbline.testing.BuriedMasses;

/** Groups with nuisances of their own, which the collocation knows only by their interface. */
class NuisancesTest {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final Group OLD = new Group("old", ObservationKind.GRAVITY, Group.Platform.GROUND);
  private static final Group NEW = new Group("new", ObservationKind.GRAVITY, Group.Platform.GROUND);

  @Test
  void eachSurveyHasItsOwnNoiseAndBiasAndOnlyItsPatchesCarryThat() {
    BuriedMasses field = new BuriedMasses(46, 8, 60_000, 3);
    Random random = new Random(1);
    List<List<Observation>> bySite = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      // The old survey has every sixth point, all in the western fifth.
      boolean old = i % 6 == 0;
      Position p =
          field.place((old ? 0.4 : 2) * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
      double error = old ? 14 + 2 * random.nextGaussian() : 0.5 * random.nextGaussian();
      Site site = Site.of(EARTH, p.lat(), p.lon()).at(p.height());
      double value = field.at(p).anomaly() + error;
      bySite.add(
          List.of(new Observation(site, Functional.ANOMALY, value, Double.NaN, old ? OLD : NEW)));
    }
    ObservationSet set = ObservationSet.of(EARTH, bySite);
    Nuisance bias = new GroupOffset(OLD, Prior.GRAVITY_BIAS);
    HarmonicCovariance covariance =
        new HarmonicFamily(SignalPrior.WHOLE, Double.POSITIVE_INFINITY, List.of(bias))
            .fit(set, i -> true, null, Monitor.SILENT);
    assertEquals(2, covariance.noise(OLD), 0.3);
    assertEquals(0.5, covariance.noise(NEW), 0.1);

    SiteNetwork network = SiteNetwork.of(set, List.of());
    NodeScheme nodes =
        new FloatingNodes(network, EARTH, new Resolution(0, 40, 120, 10, 3.5), Monitor.SILENT);
    Collocation model = new Collocation(network, nodes, covariance, List.of(bias), Monitor.SILENT);
    assertEquals(14, model.solve(Monitor.SILENT)[model.unknown(bias)], 0.5);
    for (int patch = 0; patch < model.patchCount(); patch++) {
      boolean carried =
          IntStream.of(model.piece(patch).unknowns()).anyMatch(u -> u == model.unknown(bias));
      int central = nodes.patches().core(patch).central();
      if (set.group(central).equals(OLD)) {
        assertTrue(carried);
      } else if (set.region().sites().get(central).lon() > 8.2) {
        assertFalse(carried);
      }
    }
  }
}
