package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.Level;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** A fitted field with the known field put back, which has values within reach of its sites. */
public final class RestoredSurface {
  private final Adjustment adjustment;
  private final KnownField known;
  private final List<Site> observations;
  private final SiteTree tree;
  private final double reach;
  private final double spacing;
  private final double detail;
  private final boolean hasQuasigeoid;

  /** Metres that keep relative heights at mean zero once the known field is restored. */
  private final double shift;

  public RestoredSurface(FieldFit fit, Monitor monitor) {
    GeoidProblem problem = fit.problem();
    adjustment = fit.datum().adjustment();
    known = problem.known();
    reach = fit.reach();
    Region used = fit.screening().used().region();
    observations = new ArrayList<>(used.sites());
    List<Observation> control = fit.removal().marks(Group.CONTROL);
    for (int i = 0; i < control.size(); i++) {
      if (!(problem.rejects() && fit.datum().flagged().get(i))) {
        observations.add(control.get(i).site());
      }
    }
    tree = control.isEmpty() ? used.tree() : new SiteTree(observations);
    spacing = problem.coverage().spacing(used);
    detail = problem.coverage().detail(spacing);
    hasQuasigeoid = known.ground().isKnown() || problem.isOnQuasigeoid();
    shift =
        problem.level() == Level.RELATIVE
            ? -known.at(fit.datum().meanOver(), monitor).stream()
                .mapToDouble(Observables::zeta)
                .average()
                .orElseThrow()
            : 0;
  }

  Adjustment adjustment() {
    return adjustment;
  }

  public KnownField known() {
    return known;
  }

  /** The sites of all that was fitted, control included. */
  public List<Site> observations() {
    return observations;
  }

  /** Metres from the observations within which there are values. */
  public double reach() {
    return reach;
  }

  /** The usual distance between the observations, in metres. */
  public double spacing() {
    return spacing;
  }

  /** Metres between the nodes of a grid that would lose nothing. */
  public double detail() {
    return detail;
  }

  /** Whether there is a terrain, or else the one surface is the quasigeoid. */
  public boolean hasQuasigeoid() {
    return hasQuasigeoid;
  }

  /** The geoid at places given in degrees; unknown out of reach. */
  public SurfacePoint[] at(double[] lat, double[] lon, Monitor monitor) {
    return inReach(sites(lat, lon), sites -> everywhere(sites, monitor));
  }

  /** The geoid at places given in degrees, with a sigma of NaN; unknown out of reach. */
  public SurfacePoint[] withoutErrors(double[] lat, double[] lon, Monitor monitor) {
    return inReach(
        sites(lat, lon),
        sites -> restore(known.at(sites, monitor), adjustment.withoutErrors(sites, monitor)));
  }

  /** The geoid and the quasigeoid of each place in turn. Together they share most of the work. */
  public SurfacePoint[] both(double[] lat, double[] lon, Monitor monitor) {
    List<@Nullable Site> pairs = new ArrayList<>();
    for (Site site : sites(lat, lon)) {
      double ground = known.ground().height(site.lat(), site.lon());
      pairs.add(site);
      pairs.add(Double.isNaN(ground) ? null : site.at(ground));
    }
    return inReach(pairs, sites -> everywhere(sites, monitor));
  }

  private List<Site> sites(double[] lat, double[] lon) {
    if (lat.length != lon.length) {
      throw new BadInputException(
          lat.length + " latitudes come with " + lon.length + " longitudes");
    }
    for (int i = 0; i < lat.length; i++) {
      Site.checkPlace(lat[i], lon[i]);
    }
    return Parallel.mapLight(lat.length, i -> Site.of(known.ellipsoid(), lat[i], lon[i]));
  }

  boolean isInReach(@Nullable Site site) {
    return site != null && tree.any(site.position(), reach);
  }

  private SurfacePoint[] inReach(
      List<? extends @Nullable Site> sites, Function<List<Site>, SurfacePoint[]> work) {
    int[] near =
        IntStream.range(0, sites.size()).parallel().filter(i -> isInReach(sites.get(i))).toArray();
    SurfacePoint[] values =
        work.apply(
            Arrays.stream(near).<Site>mapToObj(i -> Objects.requireNonNull(sites.get(i))).toList());
    SurfacePoint[] points = new SurfacePoint[sites.size()];
    Arrays.fill(points, Components.UNKNOWN);
    for (int k = 0; k < near.length; k++) {
      points[near[k]] = values[k];
    }
    return points;
  }

  /** The surface at each site's own height, whether that is in reach or not. */
  SurfacePoint[] everywhere(List<Site> sites, Monitor monitor) {
    return restore(known.at(sites, monitor), adjustment.at(sites, monitor));
  }

  /** All that is put back at some sites, of which those that pass the test stand on the ground. */
  List<Observables> knownAt(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    return known.at(sites, onGround, monitor).stream()
        .map(k -> new Observables(k.zeta() + shift, k.xi(), k.eta(), k.disturbance(), k.anomaly()))
        .toList();
  }

  /** The fitted residual field with the known field at the same sites put back. */
  SurfacePoint[] restore(List<Observables> field, SurfacePoint[] residual) {
    SurfacePoint[] sum = new SurfacePoint[residual.length];
    for (int i = 0; i < sum.length; i++) {
      SurfacePoint r = residual[i];
      Observables k = field.get(i);
      sum[i] =
          Double.isNaN(k.zeta())
              ? Components.UNKNOWN
              : new SurfacePoint(
                  r.n() + k.zeta() + shift, r.sigma(), r.xi() + k.xi(), r.eta() + k.eta());
    }
    return sum;
  }
}
