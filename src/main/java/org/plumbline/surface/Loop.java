package org.plumbline.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.screening.TrapezoidLevelling;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.Triangulation;
import org.plumbline.surface.internal.support.Robust;

/**
 * Villarceau's third theorem around a triangle of stations: the sum of dN is zero (eq. 20 bis).
 *
 * @param a the index of a station
 * @param b the next one, anticlockwise
 * @param c the last one
 * @param misclosure the sum by the trapezoid rule, in metres
 */
public record Loop(int a, int b, int c, Misclosure misclosure) {
  /** Real fields have longer tails than the normal law, so no limit is lower than this. */
  private static final double LEAST_LIMIT = 5;

  /** No instrument does better. Exact data would fail on misclosures that no survey could see. */
  private static final double LEAST_NOISE = 0.1 * Site.ARCSECOND;

  /** So many stations tell the scatter at a place. */
  static final int NEIGHBOURS = 12;

  /** The Delaunay triangles of the stations that have both components. */
  static List<Loop> all(Survey survey, StationScreen screen, Monitor monitor) {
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
        Arrays.stream(whole).parallel().mapToDouble(i -> roughness(survey, screen, i)).toArray();
    double limit = Math.max(LEAST_LIMIT, Misclosure.limit(triangles.size(), Misclosure.KNOWN));
    Covariance covariance =
        screen.covariance().withNoise(Math.max(screen.covariance().noise(), LEAST_NOISE));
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
          return new Loop(a, b, c, Misclosure.of(round.sum(3), expected, limit));
        },
        monitor,
        "loops");
  }

  /** How much more the stations scatter here than the one covariance expects; at least 1. */
  private static double roughness(Survey survey, StationScreen screen, int station) {
    DoubleStream z =
        Arrays.stream(survey.tree().nearest(survey.site(station).position(), NEIGHBOURS))
            .filter(i -> !screen.flagged().get(i))
            .mapToObj(screen.misfits()::get)
            .flatMapToDouble(misfit -> DoubleStream.of(misfit.zXi(), misfit.zEta()));
    return Math.max(1, Robust.scale(z.filter(value -> !Double.isNaN(value))));
  }
}
