package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.collocation.SiteNetwork;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.datum.Trend;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;

/**
 * The geoid along a line of sites, counted from the first. The known field is removed at each
 * station's height, and its share of the geoid is put back at sea level.
 */
public record ProfileFit(
    StationResiduals stations, Screening<MaternCovariance> screening, Monitor monitor) {

  /** A covariance this many spacings long interpolates as a spline does. */
  private static final double STIFF = 20;

  /** A covariance is drawn out by this factor at most, or its matrix would lose too many digits. */
  private static final double MOST_STRETCH = 10;

  /** Metres within which a site is the start itself, where N and its error are nought. */
  private static final double AT_START = 1e-6;

  /** The stations that are fitted. */
  public Region region() {
    return screening.used().region();
  }

  /** Metres from those stations within which the profile has a value. */
  public double reach() {
    return ExtrapolationLimit.of(region(), screening.covariance().kernel());
  }

  /** The known field at sea level below some sites. */
  public List<Observables> knownBelow(List<Site> sites) {
    return stations.field().at(Site.atSeaLevel(sites), monitor);
  }

  /**
   * The surface at some sites, with N and its error counted from the first.
   *
   * @param known what {@link #knownBelow} gives for them
   */
  public List<SurfacePoint> at(List<Site> sites, List<Observables> known) {
    SurfacePoint[] errors = collocate(screening.covariance(), sites);
    SurfacePoint[] values = collocate(stiffened(), sites);
    List<SurfacePoint> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      SurfacePoint p = values[i];
      boolean atStart = sites.get(i).distance(sites.get(0)) < AT_START;
      points.add(
          new SurfacePoint(
              atStart ? 0 : p.n() + (known.get(i).zeta() - known.get(0).zeta()),
              atStart ? 0 : errors[i].sigma(),
              p.xi() + known.get(i).xi(),
              p.eta() + known.get(i).eta()));
    }
    return points;
  }

  private SurfacePoint[] collocate(Covariance covariance, List<Site> sites) {
    Site start = sites.get(0);
    SiteNetwork network = SiteNetwork.of(screening.used(), List.of(start));
    return MinimalConstraints.adjust(
            new Collocation(network, covariance, List.of(), monitor),
            List.of(),
            new Trend(new DatumTilt(region().ellipsoid(), start), false),
            new Observation(start, Functional.HEIGHT, 0, 0, Group.ANCHOR),
            monitor)
        .at(sites, monitor);
  }

  /**
   * The covariance with its long waves drawn out and their roughness, slope² / length³, kept. The
   * fitted one pulls the slope towards zero at the ends of a line, and a sum keeps that error.
   */
  private Covariance stiffened() {
    MaternKernel k = screening.covariance().kernel();
    double factor =
        Math.max(1, Math.min(MOST_STRETCH, STIFF * region().spacing(0.5) / k.longLength()));
    return new MaternCovariance(
        new MaternKernel(
            k.longSlope() * Math.pow(factor, 1.5),
            k.longLength() * factor,
            k.shortSlope(),
            k.shortLength()),
        screening.covariance().slopeNoise());
  }
}
