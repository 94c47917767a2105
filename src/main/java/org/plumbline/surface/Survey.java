package org.plumbline.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.geodesic.Ellipsoid;

/** Stations placed on an ellipsoid, with the index that finds their neighbours. */
final class Survey {
  /** Statistics of the spacing are taken from this many stations at most. */
  private static final int SPACING_SAMPLE = 2000;

  private final Ellipsoid ellipsoid;
  private final List<Station> stations;
  private final List<Site> sites;
  private final SiteTree tree;

  Survey(Ellipsoid ellipsoid, List<Station> stations) {
    this(
        ellipsoid,
        stations,
        stations.stream().map(s -> Site.of(ellipsoid, s.lat(), s.lon())).toList());
  }

  private Survey(Ellipsoid ellipsoid, List<Station> stations, List<Site> sites) {
    this(ellipsoid, stations, sites, new SiteTree(sites));
  }

  private Survey(Ellipsoid ellipsoid, List<Station> stations, List<Site> sites, SiteTree tree) {
    this.ellipsoid = ellipsoid;
    this.stations = stations;
    this.sites = sites;
    this.tree = tree;
  }

  /** The stations whose index passes the test, of which there must be at least one. */
  Survey subset(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    if (kept.length == size()) {
      return this;
    }
    return new Survey(
        ellipsoid,
        Arrays.stream(kept).mapToObj(stations::get).toList(),
        Arrays.stream(kept).mapToObj(sites::get).toList());
  }

  /** Other observations at the same places. */
  Survey withStations(List<Station> replacements) {
    return new Survey(ellipsoid, replacements, sites, tree);
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  int size() {
    return stations.size();
  }

  List<Station> stations() {
    return stations;
  }

  Station station(int index) {
    return stations.get(index);
  }

  List<Site> sites() {
    return sites;
  }

  Site site(int index) {
    return sites.get(index);
  }

  SiteTree tree() {
    return tree;
  }

  /** The place in the middle of the stations. */
  Site centre() {
    return Site.under(ellipsoid, sites.stream().map(Site::up).reduce(Vector.ZERO, Vector::plus));
  }

  /** Metres from the middle of the stations to the farthest. */
  double radius() {
    return tree.root().radius();
  }

  /** The spacing, in metres, that this share of the stations does not exceed. */
  double spacing(double share) {
    double[] sorted =
        Arrays.stream(tree.sample(SPACING_SAMPLE)).mapToDouble(tree::spacing).sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
