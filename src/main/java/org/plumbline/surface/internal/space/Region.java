package org.plumbline.surface.internal.space;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;

/** The places of any observations, with the index that finds their neighbours. */
public record Region(Ellipsoid ellipsoid, List<Site> sites, SiteTree tree) {
  /** Statistics of the spacing are taken from this many sites at most. */
  private static final int SPACING_SAMPLE = 2000;

  /** Indexes one site or more. */
  public static Region of(Ellipsoid ellipsoid, List<Site> sites) {
    return new Region(ellipsoid, sites, new SiteTree(sites));
  }

  public int size() {
    return sites.size();
  }

  /** The place in the middle of the sites. */
  public Site centre() {
    return centreOf(ellipsoid, sites);
  }

  /** The place in the middle of any sites. */
  public static Site centreOf(Ellipsoid ellipsoid, List<Site> sites) {
    return Site.under(ellipsoid, sites.stream().map(Site::up).reduce(Vector.ZERO, Vector::plus));
  }

  /** Metres from the middle of the sites to the farthest. */
  public double radius() {
    return tree.root().radius();
  }

  /** The spacing, in metres, that this share of the sites does not exceed. */
  public double spacing(double share) {
    double[] sorted =
        Arrays.stream(tree.sample(SPACING_SAMPLE)).mapToDouble(tree::spacing).sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
