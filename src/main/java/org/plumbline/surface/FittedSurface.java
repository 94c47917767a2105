package org.plumbline.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.ReferenceGeoid;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** An adjusted model with its reference restored, known within reach of the observations. */
final class FittedSurface {
  private final Ellipsoid ellipsoid;
  private final Adjustment adjustment;
  private final ReferenceGeoid reference;
  private final List<Site> observations;
  private final SiteTree tree;
  private final double reach;

  FittedSurface(
      Ellipsoid ellipsoid,
      Adjustment adjustment,
      ReferenceGeoid reference,
      List<Site> observations,
      double reach) {
    this.ellipsoid = ellipsoid;
    this.adjustment = adjustment;
    this.reference = reference;
    this.observations = observations;
    this.tree = new SiteTree(observations);
    this.reach = reach;
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  List<Site> observations() {
    return observations;
  }

  /** Metres. */
  double reach() {
    return reach;
  }

  /** Unknown out of reach. */
  SurfacePoint[] at(double[] lat, double[] lon, Monitor monitor) {
    return inReach(lat, lon, sites -> everywhere(sites, monitor));
  }

  /** Likewise, but sigma is NaN. */
  SurfacePoint[] withoutErrors(double[] lat, double[] lon, Monitor monitor) {
    return inReach(
        lat, lon, sites -> reference.restore(sites, adjustment.withoutErrors(sites, monitor)));
  }

  private SurfacePoint[] inReach(
      double[] lat, double[] lon, Function<List<Site>, SurfacePoint[]> work) {
    if (lat.length != lon.length) {
      throw new BadInputException(
          lat.length + " latitudes come with " + lon.length + " longitudes");
    }
    IntStream.range(0, lat.length).forEach(i -> Site.checkPlace(lat[i], lon[i]));
    List<Site> sites =
        IntStream.range(0, lat.length)
            .parallel()
            .mapToObj(i -> Site.of(ellipsoid, lat[i], lon[i]))
            .toList();
    int[] near =
        IntStream.range(0, lat.length)
            .parallel()
            .filter(i -> tree.any(sites.get(i).position(), reach))
            .toArray();
    SurfacePoint[] values = work.apply(Arrays.stream(near).mapToObj(sites::get).toList());
    SurfacePoint[] points = new SurfacePoint[lat.length];
    Arrays.fill(points, Components.UNKNOWN);
    for (int k = 0; k < near.length; k++) {
      points[near[k]] = values[k];
    }
    return points;
  }

  /** Whether in reach or not. */
  SurfacePoint[] everywhere(List<Site> sites, Monitor monitor) {
    return reference.restore(sites, adjustment.at(sites, monitor));
  }
}
