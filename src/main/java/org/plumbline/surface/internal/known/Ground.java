package org.plumbline.surface.internal.known;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.internal.space.Site;

/** The ground as a DEM tells it. Without a DEM nothing is known of it. */
public record Ground(Ellipsoid ellipsoid, @Nullable Terrain terrain) {
  /** Metres by which the global DEMs may miss the ground, beyond the relief of the cells around. */
  private static final double DEM_ERROR = 30;

  /** Whether there is a DEM, and so a quasigeoid apart from the geoid. */
  public boolean isKnown() {
    return terrain != null;
  }

  /** The height in metres; NaN off the DEM, and without one. */
  public double height(double lat, double lon) {
    return terrain == null ? Double.NaN : terrain.height(lat, lon);
  }

  /** Metres from one row of the DEM to the next; NaN without one. */
  public double step() {
    return terrain == null ? Double.NaN : Math.toRadians(terrain.dem().latStep()) * ellipsoid.a();
  }

  /** Whether the DEM's own error can explain a site's height. If not, it is aloft or buried. */
  public boolean bears(Site site) {
    if (terrain == null) {
      return false;
    }
    DoubleSummaryStatistics around = new DoubleSummaryStatistics();
    for (int k = 0; k < 9; k++) {
      double lat = Math.max(-90, Math.min(90, site.lat() + (k / 3 - 1) * terrain.dem().latStep()));
      double height = height(lat, site.lon() + (k % 3 - 1) * terrain.dem().lonStep());
      if (!Double.isNaN(height)) {
        around.accept(height);
      }
    }
    return Math.abs(site.height() - height(site.lat(), site.lon()))
        <= DEM_ERROR + around.getMax() - around.getMin();
  }

  /**
   * The error, in mGal, of the rock's pull near the edge of the DEM. The cliff there is not real,
   * and a smooth field that was made to follow its pull would swing far beyond the observations.
   * The error is half a Bouguer plate at the edge, and fades over the cliff's height or one cell.
   */
  public double edgeError(Site site) {
    double cliff = height(site.lat(), site.lon());
    if (terrain == null || !(cliff > 0)) {
      return 0;
    }
    double halfPlate = Math.PI * Terrain.G * terrain.density() * cliff * NormalField.MGAL;
    double inside = Math.max(0, terrain.distanceToEdge(site.lat(), site.lon()));
    return halfPlate * Math.exp(-inside / Math.max(cliff, step()));
  }
}
