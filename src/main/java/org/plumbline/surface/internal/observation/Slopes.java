package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.space.Site;

/** The observed components of some stations as one vector of slopes of N. */
public final class Slopes {
  private final List<Site> sites = new ArrayList<>();
  private final int[] first;
  private final int[] station;
  private final int[] axis;
  private final Vector[] direction;
  private final double[] value;
  private final double[] sigma;

  /** The slopes in radians of the stations with these indices in the survey, in that order. */
  public Slopes(Survey survey, int[] indices) {
    this(survey.observations(), indices);
  }

  /** The slopes in radians at the sites with these indices, all of which have deflections. */
  public Slopes(ObservationSet set, int[] indices) {
    this(Arrays.stream(indices).mapToObj(set.bySite()::get).toList(), 1);
  }

  /**
   * @param scale what a slope of one radian counts as
   */
  private Slopes(List<List<Observation>> bySite, double scale) {
    first = new int[bySite.size() + 1];
    for (int a = 0; a < bySite.size(); a++) {
      first[a + 1] = first[a] + bySite.get(a).size();
    }
    int size = first[bySite.size()];
    station = new int[size];
    axis = new int[size];
    direction = new Vector[size];
    value = new double[size];
    sigma = new double[size];
    int i = 0;
    for (int a = 0; a < bySite.size(); a++) {
      sites.add(bySite.get(a).get(0).site());
      for (Observation o : bySite.get(a)) {
        station[i] = a;
        axis[i] = o.functional().axis();
        direction[i] = o.site().axis(axis[i]).times(scale);
        // Villarceau, eq. 36: dN = −ξ M dφ − η P dλ.
        value[i] = -o.value() * Site.ARCSECOND * scale;
        sigma[i] = Double.isNaN(o.sigma()) ? 0 : o.sigma() * Site.ARCSECOND * Math.abs(scale);
        i++;
      }
    }
  }

  /**
   * Deflections in their own unit: each direction is scaled so that the slope along it is the
   * deflection in arcseconds. Neighbours in the list that share a place make one station.
   */
  public static Slopes inArcseconds(List<Observation> deflections) {
    List<List<Observation>> bySite = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= deflections.size(); i++) {
      if (i == deflections.size()
          || deflections.get(i).site().distance(deflections.get(start).site()) > 0) {
        bySite.add(deflections.subList(start, i));
        start = i;
      }
    }
    return new Slopes(bySite, -1 / Site.ARCSECOND);
  }

  public int size() {
    return value.length;
  }

  public List<Site> sites() {
    return sites;
  }

  /** Where the slopes of station {@code a} start; they end where those of the next start. */
  public int first(int a) {
    return first[a];
  }

  public int station(int i) {
    return station[i];
  }

  public int axis(int i) {
    return axis[i];
  }

  public Vector direction(int i) {
    return direction[i];
  }

  /** The slopes themselves, in an array that the caller must not change. */
  public double[] values() {
    return value;
  }

  /** The standard error that came with a slope; 0 where none did. */
  public double sigma(int i) {
    return sigma[i];
  }
}
