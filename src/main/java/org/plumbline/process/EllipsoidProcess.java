package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.figure.EllipsoidJob;
import org.plumbline.layer.figure.Sigmas;

/** {@code plumbline:Ellipsoid}: the ellipsoid from arcs, from angles or from deflections. */
@DescribeProcess(
    title = "Ellipsoid from arcs, angles or deflections",
    description =
        "Fits by least squares the size and shape of the ellipsoid to measured arcs, its flattening to latitudes and azimuths alone, or an ellipsoid and its origin to deflections of the vertical. Gives standard errors and residuals, and marks what the observations cannot determine.")
public final class EllipsoidProcess {
  /** Runs the process. GeoTools takes a result marked primary to be optional. */
  @DescribeResults({
    @DescribeResult(
        name = "ellipsoid",
        description =
            "A row for each parameter (a, b, f, rf and others) with its value, sigma and status: fitted, weak, held or undetermined.",
        type = SimpleFeatureCollection.class),
    @DescribeResult(
        name = "residuals",
        description = "The observations with their corrections, or the stations on the new datum.",
        type = SimpleFeatureCollection.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "observations",
              description =
                  "Arcs (lat1, lat2, s12, if oblique with lon1, lon2 or dlon12 or azi12; or lat, degree; optionally sigma), angles (lat1, azi12, lat2, azi21), or stations (lat, lon, xi, eta). Degrees; deflections in arcseconds.")
          SimpleFeatureCollection observations,
      @DescribeParameter(
              name = "from",
              description = "arcs, angles or deflections. Default: by the columns.",
              min = 0)
          @Nullable String from,
      @DescribeParameter(
              name = "hold",
              description =
                  "What keeps its value from the given ellipsoid: a, f, both or none. Default: none, or for deflections what they cannot determine.",
              min = 0)
          @Nullable String hold,
      @DescribeParameter(
              name = "origin",
              description =
                  "For deflections, the id of the station at the origin. Default: the middle of the network.",
              min = 0)
          @Nullable String origin,
      @DescribeParameter(
              name = "sigmaLat",
              description =
                  "Standard error of each latitude in arcseconds, for rows without sigma_lat.",
              min = 0)
          @Nullable Double sigmaLat,
      @DescribeParameter(
              name = "sigmaAzi",
              description =
                  "Standard error of each azimuth in arcseconds, for rows without sigma_azi.",
              min = 0)
          @Nullable Double sigmaAzi,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return EllipsoidJob.run(
        observations,
        WorkingCrs.of(observations, crs, ellipsoid),
        from,
        hold,
        origin,
        new Sigmas(sigmaLat, sigmaAzi),
        ListenerMonitor.of(listener));
  }
}
