package org.plumbline.surface;

import java.util.ArrayList;
import java.util.List;

/** The observed components of some stations as one vector of slopes of N, in radians. */
final class Slopes {
  private final List<Site> sites = new ArrayList<>();
  private final int[] first;
  private final int[] station;
  private final int[] axis;
  private final Vector[] direction;
  private final double[] value;
  private final double[] sigma;

  /** The slopes of the stations with these indices in the survey, in that order. */
  Slopes(Survey survey, int[] indices) {
    first = new int[indices.length + 1];
    for (int a = 0; a < indices.length; a++) {
      Station s = survey.station(indices[a]);
      first[a + 1] = first[a] + (s.has(0) ? 1 : 0) + (s.has(1) ? 1 : 0);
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
        if (s.has(k)) {
          station[i] = a;
          axis[i] = k;
          direction[i] = sites.get(a).axis(k);
          // Villarceau, eq. 36: dN = −ξ M dφ − η P dλ.
          value[i] = -s.component(k) * Site.ARCSECOND;
          sigma[i] = Double.isNaN(s.sigma(k)) ? 0 : s.sigma(k) * Site.ARCSECOND;
          i++;
        }
      }
    }
  }

  int size() {
    return value.length;
  }

  List<Site> sites() {
    return sites;
  }

  /** Where the slopes of station {@code a} start; they end where those of the next start. */
  int first(int a) {
    return first[a];
  }

  int station(int i) {
    return station[i];
  }

  int axis(int i) {
    return axis[i];
  }

  Vector direction(int i) {
    return direction[i];
  }

  /** Shared, not copied. */
  double[] values() {
    return value;
  }

  /** 0 where none was given. */
  double sigma(int i) {
    return sigma[i];
  }
}
