package org.plumbline.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.fit.Prerequisites;
import org.plumbline.surface.internal.fit.ProfileFit;
import org.plumbline.surface.internal.fit.StationResiduals;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.report.FitReporter;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/**
 * Profiles of the geoid: the integral of its slope along a line (Villarceau, eq. 29–35).
 *
 * <p>The slope between stations comes from collocation, held at zero where the line starts, so the
 * standard errors are those of N minus N at the start. Along a straight traverse the slope is then
 * a cubic spline through the observations, smoothed as far as their noise asks.
 *
 * <p>The pull of known masses is taken out at each station's height, and their share of the geoid
 * is put back at sea level.
 */
public final class Profiler {
  private final ProfileFit fit;

  /**
   * Learns the roughness of the field and the noise from the stations.
   *
   * @param reject whether suspected blunders are left out, and not only flagged
   */
  public Profiler(Ellipsoid ellipsoid, List<Station> stations, boolean reject, Monitor monitor) {
    this(ellipsoid, stations, reject, KnownMasses.NONE, monitor);
  }

  /** Learns the roughness and the noise from what the masses leave of the stations' deflections. */
  public Profiler(
      Ellipsoid ellipsoid,
      List<Station> stations,
      boolean reject,
      KnownMasses masses,
      Monitor monitor) {
    Prerequisites.STATIONS.check(stations.size());
    if (RepeatMerger.places(ellipsoid, stations, 2) < 2) {
      throw new BadInputException("too few stations: a profile needs them at 2 places or more");
    }
    StationResiduals residuals = StationResiduals.of(ellipsoid, stations, masses, monitor);
    fit = new ProfileFit(residuals, residuals.screen(reject, monitor), monitor);
    new FitReporter(new RunSummary(), monitor).profile(fit);
  }

  /**
   * The profile at each vertex of a course, and at each multiple of a step.
   *
   * @param step metres, or NaN for a round one that gives some hundreds of points
   */
  public List<ProfilePoint> along(Course course, double step) {
    double reach = fit.reach();
    Region used = fit.region();
    List<Course.Mark> marks = course.marks(step);
    List<Site> sites =
        marks.stream().map(m -> Site.of(used.ellipsoid(), m.lat(), m.lon())).toList();
    int[] near =
        IntStream.range(0, sites.size())
            .filter(i -> used.tree().any(sites.get(i).position(), reach))
            .toArray();
    String far = "more than " + Phrases.distance(reach) + " from every station";
    if (near.length == 0 || (near[0] > 0 && !course.isEndless())) {
      throw new BadInputException(
          (near.length == 0 ? "the whole line is " : "the line starts ")
              + far
              + "; check its coordinates and their order");
    }
    int last = course.isEndless() ? near[near.length - 1] : marks.size() - 1;
    List<Site> within = IntStream.of(near).mapToObj(sites::get).toList();
    List<SurfacePoint> known = fit.at(within, fit.knownBelow(within));
    List<ProfilePoint> points = new ArrayList<>();
    int next = 0;
    for (int i = near[0]; i <= last; i++) {
      Course.Mark mark = marks.get(i);
      boolean reached = next < near.length && near[next] == i;
      points.add(
          new ProfilePoint(
              mark.lat(),
              mark.lon(),
              mark.dist() - marks.get(near[0]).dist(),
              reached ? known.get(next++) : Components.UNKNOWN));
    }
    if (near.length < points.size()) {
      fit.monitor()
          .warn(
              Phrases.format(
                  "No value at %,d of the %,d points, being %s.",
                  points.size() - near.length, points.size(), far));
    }
    return points;
  }

  ProfileFit fit() {
    return fit;
  }
}
