package org.plumbline.surface.internal.observation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** Stations placed on an ellipsoid, with the index that finds their neighbours. */
public final class Survey {
  /** Statistics of the spacing are taken from this many stations at most. */
  private static final int SPACING_SAMPLE = 2000;

  private final Ellipsoid ellipsoid;
  private final List<Station> stations;
  private final List<Site> sites;
  private final SiteTree tree;

  public Survey(Ellipsoid ellipsoid, List<Station> stations) {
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
  public Survey subset(IntPredicate keep) {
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
  public Survey withStations(List<Station> replacements) {
    return new Survey(ellipsoid, replacements, sites, tree);
  }

  public Ellipsoid ellipsoid() {
    return ellipsoid;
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
    return sites;
  }

  public Site site(int index) {
    return sites.get(index);
  }

  public SiteTree tree() {
    return tree;
  }

  /** The place in the middle of the stations. */
  public Site centre() {
    return Site.under(ellipsoid, sites.stream().map(Site::up).reduce(Vector.ZERO, Vector::plus));
  }

  /** Metres from the middle of the stations to the farthest. */
  public double radius() {
    return tree.root().radius();
  }

  /** The spacing, in metres, that this share of the stations does not exceed. */
  public double spacing(double share) {
    double[] sorted =
        Arrays.stream(tree.sample(SPACING_SAMPLE)).mapToDouble(tree::spacing).sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
