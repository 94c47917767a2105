package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.fieldwork.ReduceJob;

/** {@code plumbline:Reduce}: observed angles and distances, reduced to the ellipsoid. */
@DescribeProcess(
    title = "Reduce observations to the ellipsoid",
    description =
        "Turns astronomic azimuths, zenith distances and slope distances into the azimuth and length of the geodesic and the zenith distance from the normal. N, xi and eta come from columns or from a geoid grid.")
public final class ReduceProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "The sights with geod_azi and geod_zen (degrees), s12 (metres), and each correction.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "sights",
              description =
                  "Rows with any of astro_azi, zenith (degrees) and dist (metres), and optionally hi, ht and k. Their ends are from and to, or else lat1, lon1, h_ellips1 or h_ortho1 and n1, xi1, eta1, and the same with 2.")
          SimpleFeatureCollection sights,
      @DescribeParameter(
              name = "stations",
              description =
                  "What from and to name: points, or rows with lat and lon, that have id, h_ellips or h_ortho and n, and deflections.",
              min = 0)
          @Nullable SimpleFeatureCollection stations,
      @DescribeParameter(
              name = "geoid",
              description = "A geoid grid, for each n, xi and eta that no column gives.",
              min = 0)
          @Nullable GridCoverage2D geoid,
      @DescribeParameter(
              name = "refraction",
              description = "The coefficient of refraction for rows without k. Default: 0.",
              min = 0)
          @Nullable Double refraction,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    WorkingCrs frame = WorkingCrs.of(stations == null ? sights : stations, crs, ellipsoid);
    return ReduceJob.run(sights, stations, frame, geoid, refraction, ListenerMonitor.of(listener));
  }
}
