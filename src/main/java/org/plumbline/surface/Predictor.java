package org.plumbline.surface;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.KnownField;
import org.plumbline.surface.internal.space.Site;

/** Every quantity of a fitted field, with its standard error, at any points. */
record Predictor(FittedSurface surface, Monitor monitor) {
  /** Metres by which a DEM may miss the ground, beyond the relief of the cells around. */
  private static final double DEM_ERROR = 30;

  private static final Prediction.Values NOTHING =
      new Prediction.Values(
          Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  List<Prediction> at(double[] lat, double[] lon, double[] height) {
    if (lat.length != lon.length || lat.length != height.length) {
      throw new BadInputException(
          "each point needs a latitude, a longitude and a height, which may be NaN");
    }
    List<Site> all = new ArrayList<>();
    for (int i = 0; i < lat.length; i++) {
      Site.checkPlace(lat[i], lon[i]);
      Site.checkHeight("point " + (i + 1), height[i]);
      all.add(surface.known().site(lat[i], lon[i], height[i]));
    }
    List<Site> near = all.stream().filter(surface::isInReach).toList();
    Iterator<Prediction> found = inReach(near).iterator();
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < lat.length; i++) {
      Prediction p =
          surface.isInReach(all.get(i))
              ? found.next()
              : new Prediction(all.get(i).height(), NOTHING, NOTHING);
      predictions.add(
          surface.known().usesHeights() ? p : new Prediction(height[i], p.values(), p.sigmas()));
    }
    if (near.size() < all.size()) {
      monitor.warn(
          Phrases.format(
              "No prediction at %,d of the %,d points, being more than %s from every observation.",
              all.size() - near.size(), all.size(), Phrases.distance(surface.reach())));
    }
    return predictions;
  }

  private List<Prediction> inReach(List<Site> sites) {
    Adjustment fit = surface.adjustment();
    SurfacePoint[] geoid =
        surface.everywhere(sites.stream().map(site -> site.at(0)).toList(), monitor);
    double[] xi = fit.sigmas(sites, Functional.XI, false, monitor);
    double[] eta = fit.sigmas(sites, Functional.ETA, false, monitor);
    if (!surface.known().usesHeights()) {
      double no = Double.NaN;
      boolean both = surface.hasQuasigeoid();
      return IntStream.range(0, sites.size())
          .mapToObj(
              i ->
                  new Prediction(
                      0,
                      new Prediction.Values(
                          both ? geoid[i].n() : no,
                          geoid[i].n(),
                          geoid[i].xi(),
                          geoid[i].eta(),
                          no,
                          no,
                          no),
                      new Prediction.Values(
                          both ? geoid[i].sigma() : no,
                          geoid[i].sigma(),
                          xi[i],
                          eta[i],
                          no,
                          no,
                          no)))
          .toList();
    }
    List<Observables> known =
        surface.known().parts(sites, i -> isOnGround(sites.get(i)), monitor).stream()
            .map(KnownField.Parts::all)
            .toList();
    SurfacePoint[] there = surface.with(known, fit.at(sites, monitor));
    double[] anomaly = fit.values(sites, List.of(Functional.ANOMALY), monitor)[0];
    double[] sigmaAnomaly = fit.sigmas(sites, Functional.ANOMALY, false, monitor);
    double[] curvXi = fit.sigmas(sites, Functional.XI, true, monitor);
    double[] curvEta = fit.sigmas(sites, Functional.ETA, true, monitor);
    return IntStream.range(0, sites.size())
        .mapToObj(
            i ->
                new Prediction(
                    sites.get(i).height(),
                    new Prediction.Values(
                        there[i].n(),
                        geoid[i].n(),
                        there[i].xi(),
                        there[i].eta(),
                        geoid[i].xi() - there[i].xi(),
                        geoid[i].eta() - there[i].eta(),
                        anomaly[i] + known.get(i).anomaly()),
                    new Prediction.Values(
                        there[i].sigma(),
                        geoid[i].sigma(),
                        xi[i],
                        eta[i],
                        curvXi[i],
                        curvEta[i],
                        sigmaAnomaly[i])))
        .toList();
  }

  /**
   * Whether the DEM's own error can explain a height. If not, the point is aloft or underground.
   */
  private boolean isOnGround(Site site) {
    Terrain terrain = surface.known().terrain();
    if (terrain == null) {
      return false;
    }
    DoubleSummaryStatistics around =
        IntStream.range(0, 9)
            .mapToDouble(
                k ->
                    terrain.height(
                        Math.max(
                            -90, Math.min(90, site.lat() + (k / 3 - 1) * terrain.dem().latStep())),
                        site.lon() + (k % 3 - 1) * terrain.dem().lonStep()))
            .filter(h -> !Double.isNaN(h))
            .summaryStatistics();
    return Math.abs(site.height() - terrain.height(site.lat(), site.lon()))
        <= DEM_ERROR + around.getMax() - around.getMin();
  }
}
