package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Site;

/** Merges repeated stations, so that each place has one deflection with its full sigma. */
public final class RepeatMerger {
  /** Stations nearer than this share of the radius, 1.3 m on the Earth, are at one place. */
  private static final double SAME = 2e-7;

  private RepeatMerger() {}

  /** How many different places on the ground the stations stand at, counting up to {@code most}. */
  public static int places(Ellipsoid ellipsoid, List<Station> stations, int most) {
    List<Site> places = new ArrayList<>();
    for (int i = 0; i < stations.size() && places.size() < most; i++) {
      Site site = Site.of(ellipsoid, stations.get(i).lat(), stations.get(i).lon());
      if (places.stream().allMatch(place -> place.distance(site) > SAME * ellipsoid.a())) {
        places.add(site);
      }
    }
    return places.size();
  }

  /**
   * The weighted mean at each place, under the name of the first station there.
   *
   * @param noise in radians, which each observation has on top of its own sigma
   */
  public static Survey of(Survey survey, double noise) {
    List<Station> places = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int i = 0; i < survey.size(); i = taken.nextClearBit(i + 1)) {
      int[] group =
          survey
              .tree()
              .within(survey.site(i).position(), SAME * survey.ellipsoid().a())
              .filter(j -> !taken.get(j))
              .sorted()
              .toArray();
      Arrays.stream(group).forEach(taken::set);
      places.add(mean(survey.station(i).id(), new Slopes(survey, group), noise));
    }
    return places.size() == survey.size()
        ? survey.withStations(places)
        : new Survey(survey.ellipsoid(), places);
  }

  /** Slopes are projected on the first station's axes, since at a pole each has its own north. */
  private static Station mean(String id, Slopes slopes, double noise) {
    Site site = slopes.sites().get(0);
    double[] value = new double[2];
    double[] sigma = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double sum = 0;
      double weights = 0;
      double seen = 0;
      for (int i = 0; i < slopes.size(); i++) {
        double cos = slopes.direction(i).dot(site.axis(axis));
        double weight = 1 / (slopes.sigma(i) * slopes.sigma(i) + noise * noise);
        sum += weight * cos * slopes.values()[i];
        weights += weight * cos * cos;
        seen += cos * cos;
      }
      value[axis] = seen > 0.5 ? -sum / weights / Site.ARCSECOND : Double.NaN;
      sigma[axis] = seen > 0.5 ? 1 / Math.sqrt(weights) / Site.ARCSECOND : Double.NaN;
    }
    return new Station(id, site.lat(), site.lon(), value[0], value[1], sigma[0], sigma[1]);
  }
}
