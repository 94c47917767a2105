package org.plumbline.surface.internal.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.plumbline.core.internal.Parallel;
import org.plumbline.gravity.NormalField;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.GravityPoint;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.GravityAudit;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * One group's observations at their sites, with nothing removed.
 *
 * @param ids the name of the site at each index
 * @param onGround which sites stand on the real ground
 */
public record ObservedGroup(ObservationSet set, IntFunction<String> ids, IntPredicate onGround) {
  /** Three rings of sites tell the mean height around one, and so the hill that it stands on. */
  private static final int NEIGHBOURS = 37;

  /** Without a terrain the hills are part of the field, but for those too small to be resolved. */
  private static final int CLOSEST = 5;

  public Group group() {
    return set.group(0);
  }

  public List<Site> sites() {
    return set.region().sites();
  }

  /** One station or more, each where its deflection holds. */
  static ObservedGroup stations(KnownField known, List<Station> stations) {
    boolean onGround = known.masses().deflectionsAt() == DeflectionsAt.GROUND;
    List<List<Observation>> bySite =
        Parallel.mapLight(
            stations.size(),
            i -> {
              Station s = stations.get(i);
              return Observation.of(s, known.site(s.lat(), s.lon(), onGround ? s.height() : 0));
            });
    return new ObservedGroup(
        ObservationSet.of(known.ellipsoid(), bySite), i -> stations.get(i).id(), i -> onGround);
  }

  /** One mark or more. Without a terrain there is but one surface, and all are on that. */
  static ObservedGroup marks(KnownField known, List<ControlPoint> points, Group group) {
    IntPredicate onGround =
        i -> known.ground().isKnown() && points.get(i).surface() == HeightSurface.QUASIGEOID;
    List<List<Observation>> bySite =
        Parallel.mapLight(
            points.size(),
            i -> {
              ControlPoint p = points.get(i);
              Site site = known.site(p.lat(), p.lon(), onGround.test(i) ? p.height() : 0);
              return List.of(new Observation(site, Functional.HEIGHT, p.n(), p.sigma(), group));
            });
    return new ObservedGroup(
        ObservationSet.of(known.ellipsoid(), bySite), i -> points.get(i).id(), onGround);
  }

  /** One gravity survey as anomalies or disturbances, on the platform that its heights show. */
  static ObservedGroup gravity(KnownField known, List<GravityPoint> points, String name) {
    Region region =
        Region.of(
            known.ellipsoid(),
            Parallel.mapLight(
                points.size(),
                i -> known.site(points.get(i).lat(), points.get(i).lon(), points.get(i).height())));
    Group group =
        new Group(
            name, ObservationKind.GRAVITY, GravityAudit.platform(region.sites(), known.ground()));
    boolean onGround = group.platform() == Group.Platform.GROUND;
    int around = known.ground().isKnown() ? NEIGHBOURS : CLOSEST;
    List<List<Observation>> bySite =
        Parallel.mapLight(
            points.size(),
            i -> {
              GravityPoint p = points.get(i);
              Site site = region.sites().get(i);
              return List.of(
                  new Observation(
                      site,
                      p.kind() == GravityPoint.Kind.DISTURBANCE
                          ? Functional.DISTURBANCE
                          : Functional.ANOMALY,
                      reduced(p, known.normal()),
                      p.sigma(),
                      group,
                      onGround ? relief(site, region.tree(), around) : 0));
            });
    return new ObservedGroup(
        new ObservationSet(region, bySite), i -> points.get(i).id(), i -> onGround);
  }

  private static double reduced(GravityPoint p, NormalField normal) {
    return p.kind() != GravityPoint.Kind.OBSERVED
        ? p.value()
        : p.value()
            + NormalField.atmosphericCorrection(p.height())
            - NormalField.MGAL * normal.gravity(p.lat(), p.height());
  }

  /** Kilometres above the mean of so many of the nearest sites. */
  private static double relief(Site site, SiteTree tree, int count) {
    int[] near = tree.nearest(site.position(), count);
    double sum = 0;
    for (int i : near) {
      sum += tree.site(i).height();
    }
    return (site.height() - sum / near.length) / 1000;
  }
}
