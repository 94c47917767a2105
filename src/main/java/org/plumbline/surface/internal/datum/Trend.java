package org.plumbline.surface.internal.datum;

import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.space.Site;

/**
 * What the datum adds to a model's surface: a constant and, if it is tilted, a {@link DatumTilt}.
 * The coefficients are the constant in metres, then the rise northwards and eastwards in
 * arcseconds. Where deflections alone make the surface, that rise is their bias.
 */
public record Trend(DatumTilt tilt, boolean tilted) {
  /** The number of coefficients. */
  public int size() {
    return tilted ? 3 : 1;
  }

  /** A functional at a site for a unit value of each coefficient. */
  double[] partials(Site site, Functional functional) {
    double[] partials = new double[size()];
    partials[0] = functional == Functional.HEIGHT ? 1 : 0;
    for (int k = 1; k < partials.length; k++) {
      partials[k] = tilt.partial(k - 1, site, functional);
    }
    return partials;
  }

  /** A functional for a unit value of each coefficient (rows) at each site (columns). */
  double[][] partials(List<Site> sites, Functional functional) {
    double[][] bySite = new double[sites.size()][];
    for (int j = 0; j < bySite.length; j++) {
      bySite[j] = partials(sites.get(j), functional);
    }
    return DenseKernels.transposed(bySite, size());
  }

  /** Whether heights at these sites determine the coefficients. */
  public boolean isDeterminedBy(List<Site> sites) {
    return tilted ? tilt.isDeterminedBy(sites) : !sites.isEmpty();
  }
}
