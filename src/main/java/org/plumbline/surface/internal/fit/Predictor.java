package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.Prediction;
import org.plumbline.surface.internal.datum.Estimand;
import org.plumbline.surface.internal.known.Ground;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.space.Site;

/** Every quantity of a fitted field, with its standard error, at any points. */
public record Predictor(RestoredSurface surface, Monitor monitor) {
  private static final Estimand ZETA = new Estimand(Functional.HEIGHT, Estimand.Where.SITE);
  private static final Estimand N = new Estimand(Functional.HEIGHT, Estimand.Where.SEA_LEVEL);
  private static final Estimand XI = new Estimand(Functional.XI, Estimand.Where.SITE);
  private static final Estimand ETA = new Estimand(Functional.ETA, Estimand.Where.SITE);
  private static final Estimand CURV_XI = new Estimand(Functional.XI, Estimand.Where.DROP);
  private static final Estimand CURV_ETA = new Estimand(Functional.ETA, Estimand.Where.DROP);
  private static final Estimand ANOMALY = new Estimand(Functional.ANOMALY, Estimand.Where.SITE);

  private static final Prediction.Values NOTHING = values(estimand -> Double.NaN);

  /**
   * The predictions at some points.
   *
   * @param height metres above sea level; NaN puts a point on the terrain, or else at sea level
   */
  public List<Prediction> at(double[] lat, double[] lon, double[] height) {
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

  /** What the fit can tell. Where heights do not count, that is one surface and its slopes. */
  private List<Estimand> estimands() {
    if (surface.known().usesHeights()) {
      return List.of(ZETA, N, XI, ETA, CURV_XI, CURV_ETA, ANOMALY);
    }
    return surface.hasQuasigeoid() ? List.of(ZETA, N, XI, ETA) : List.of(N, XI, ETA);
  }

  private List<Prediction> inReach(List<Site> sites) {
    List<Estimand> wanted = estimands();
    double[][] fitted = surface.adjustment().estimate(sites, wanted, monitor);
    // The terrain is summed once for a site and the place below it, if they follow each other.
    List<Site> pairs = sites.stream().flatMap(site -> Stream.of(site, site.at(0))).toList();
    Ground ground = surface.known().ground();
    List<Observables> known =
        surface.knownAt(pairs, k -> k % 2 == 0 && ground.bears(pairs.get(k)), monitor);
    return Parallel.mapLight(
        sites.size(),
        i -> {
          Observables there = known.get(2 * i);
          Observables below = known.get(2 * i + 1);
          if (Double.isNaN(below.zeta())) {
            return new Prediction(sites.get(i).height(), NOTHING, NOTHING);
          }
          ToDoubleFunction<Estimand> value =
              e ->
                  fitted[wanted.indexOf(e)][i]
                      + e.of(e.functional().of(there), e.functional().of(below));
          ToDoubleFunction<Estimand> sigma = e -> fitted[wanted.size() + wanted.indexOf(e)][i];
          return new Prediction(
              sites.get(i).height(),
              values(e -> wanted.contains(e) ? value.applyAsDouble(e) : Double.NaN),
              values(e -> wanted.contains(e) ? sigma.applyAsDouble(e) : Double.NaN));
        });
  }

  private static Prediction.Values values(ToDoubleFunction<Estimand> of) {
    return new Prediction.Values(
        of.applyAsDouble(ZETA),
        of.applyAsDouble(N),
        of.applyAsDouble(XI),
        of.applyAsDouble(ETA),
        of.applyAsDouble(CURV_XI),
        of.applyAsDouble(CURV_ETA),
        of.applyAsDouble(ANOMALY));
  }
}
