package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Site;

/** The observed components of some stations as one vector of slopes of N, in radians. */
public final class Slopes {
  private final List<Site> sites = new ArrayList<>();
  private final int[] first;
  private final int[] station;
  private final int[] axis;
  private final Vector[] direction;
  private final double[] value;
  private final double[] sigma;

  /** The slopes of the stations with these indices in the survey, in that order. */
  public Slopes(Survey survey, int[] indices) {
    first = new int[indices.length + 1];
    for (int a = 0; a < indices.length; a++) {
      Station s = survey.station(indices[a]);
      first[a + 1] = first[a] + (Components.has(s, 0) ? 1 : 0) + (Components.has(s, 1) ? 1 : 0);
    }
    int size = first[indices.length];
    station = new int[size];
    axis = new int[size];
    direction = new Vector[size];
    value = new double[size];
    sigma = new double[size];
    int i = 0;
    for (int a = 0; a < indices.length; a++) {
      Station s = survey.station(indices[a]);
      sites.add(survey.site(indices[a]));
      for (int k = 0; k < 2; k++) {
        if (Components.has(s, k)) {
          station[i] = a;
          axis[i] = k;
          direction[i] = sites.get(a).axis(k);
          // Villarceau, eq. 36: dN = −ξ M dφ − η P dλ.
          value[i] = -Components.component(s, k) * Site.ARCSECOND;
          sigma[i] =
              Double.isNaN(Components.sigma(s, k)) ? 0 : Components.sigma(s, k) * Site.ARCSECOND;
          i++;
        }
      }
    }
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

  /** Shared, not copied. */
  public double[] values() {
    return value;
  }

  /** 0 where none was given. */
  public double sigma(int i) {
    return sigma[i];
  }
}
