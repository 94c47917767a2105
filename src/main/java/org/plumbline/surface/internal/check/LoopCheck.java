package org.plumbline.surface.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.Loop;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.screening.TrapezoidLevelling;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.Triangulation;
import org.plumbline.surface.internal.support.Robust;

/** Villarceau's third theorem around each triangle of stations. */
final class LoopCheck {
  /** Real fields have longer tails than the normal law, so no limit is lower than this. */
  private static final double LEAST_LIMIT = 5;

  /** No instrument does better. Exact data would fail on misclosures that no survey could see. */
  private static final double LEAST_NOISE = 0.1 * Site.ARCSECOND;

  /** So many stations, two rings, tell the scatter at a place. */
  static final int NEIGHBOURS = 12;

  private LoopCheck() {}

  /** The Delaunay triangles of the stations that have both components. */
  static List<Loop> of(Survey survey, Screening<MaternCovariance> screening, Monitor monitor) {
    int[] whole =
        IntStream.range(0, survey.size())
            .filter(i -> Components.hasBoth(survey.station(i)))
            .toArray();
    if (whole.length < 3) {
      return List.of();
    }
    List<Triangulation.Triangle> triangles =
        new Triangulation(
                Arrays.stream(whole).mapToDouble(i -> survey.station(i).lat()).toArray(),
                Arrays.stream(whole).mapToDouble(i -> survey.station(i).lon()).toArray())
            .triangles();
    double[] roughness =
        Arrays.stream(whole).parallel().mapToDouble(i -> roughness(survey, screening, i)).toArray();
    double limit = Math.max(LEAST_LIMIT, Significance.limit(triangles.size(), Significance.KNOWN));
    MaternCovariance clean = screening.cleanCovariance();
    MaternCovariance covariance =
        new MaternCovariance(clean.kernel(), Math.max(clean.slopeNoise(), LEAST_NOISE));
    Geodesic geodesic = survey.ellipsoid().geodesic();
    return Parallel.map(
        triangles,
        t -> {
          int a = whole[t.a()];
          int b = whole[t.b()];
          int c = whole[t.c()];
          TrapezoidLevelling round = new TrapezoidLevelling(survey, geodesic, a, b, c, a);
          double scale = Math.max(roughness[t.a()], Math.max(roughness[t.b()], roughness[t.c()]));
          double expected = scale * round.expectedMisclosure(covariance);
          return new Loop(a, b, c, Significance.judge(round.sum(3), expected, limit));
        },
        monitor,
        "loops");
  }

  /** How much more the stations scatter here than the one covariance expects; at least 1. */
  private static double roughness(
      Survey survey, Screening<MaternCovariance> screening, int station) {
    DoubleStream z =
        Arrays.stream(survey.tree().nearest(survey.site(station).position(), NEIGHBOURS))
            .filter(i -> !screening.isFlagged(i))
            .mapToObj(screening.misfits()::get)
            .flatMapToDouble(Misfit::zs);
    return Math.max(1, Robust.scale(z));
  }
}
