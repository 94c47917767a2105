package org.plumbline.surface.internal.observation;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** Stations placed on an ellipsoid, with the index that finds their neighbours. */
public final class Survey {
  private final Region region;
  private final List<Station> stations;

  public Survey(Ellipsoid ellipsoid, List<Station> stations) {
    this(
        Region.of(
            ellipsoid, stations.stream().map(s -> Site.of(ellipsoid, s.lat(), s.lon())).toList()),
        stations);
  }

  /** Stations at the sites of a region, in the same order. */
  public Survey(Region region, List<Station> stations) {
    this.region = region;
    this.stations = stations;
  }

  public Region region() {
    return region;
  }

  /** The components of the stations. It is a view, which makes them when they are asked for. */
  public ObservationSet observations() {
    return new ObservationSet(
        region,
        new AbstractList<>() {
          @Override
          public List<Observation> get(int index) {
            return Observation.of(station(index), site(index));
          }

          @Override
          public int size() {
            return stations.size();
          }
        });
  }

  /** The stations whose index passes the test, of which there must be at least one. */
  public Survey subset(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    if (kept.length == size()) {
      return this;
    }
    return new Survey(
        Region.of(ellipsoid(), Arrays.stream(kept).mapToObj(this::site).toList()),
        Arrays.stream(kept).mapToObj(stations::get).toList());
  }

  /** Other observations at the same places. */
  public Survey withStations(List<Station> replacements) {
    return new Survey(region, replacements);
  }

  public Ellipsoid ellipsoid() {
    return region.ellipsoid();
  }

  public int size() {
    return stations.size();
  }

  public List<Station> stations() {
    return stations;
  }

  public Station station(int index) {
    return stations.get(index);
  }

  public List<Site> sites() {
    return region.sites();
  }

  public Site site(int index) {
    return region.sites().get(index);
  }

  public SiteTree tree() {
    return region.tree();
  }

  /** The place in the middle of the stations. */
  public Site centre() {
    return region.centre();
  }

  /** Metres from the middle of the stations to the farthest. */
  public double radius() {
    return region.radius();
  }

  /** The spacing, in metres, that this share of the stations does not exceed. */
  public double spacing(double share) {
    return region.spacing(share);
  }
}
