package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.figure.PlanJob;
import org.plumbline.layer.figure.Sigmas;

/** {@code plumbline:Plan}: the line that best reveals the flattening. */
@DescribeProcess(
    title = "The line that best reveals the flattening",
    description =
        "Euler's problem V. For a place, a length and the errors of latitudes and azimuths, finds the azimuth in which the angles at the ends of a line give the flattening best, and the error to expect.")
public final class PlanProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "A line for each place, with azi12, its end, and the errors to expect in the flattening and its inverse: sigma_f and sigma_rf.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "places",
              description =
                  "Points, or rows with lat and optionally lon. Each may have a length s12 (metres) or arc (degrees), sigma_lat, sigma_azi, and an azi12 to judge in place of the best.")
          SimpleFeatureCollection places,
      @DescribeParameter(
              name = "length",
              description = "The length of the line in metres, for rows without s12 or arc.",
              min = 0)
          @Nullable Double length,
      @DescribeParameter(
              name = "sigmaLat",
              description =
                  "Standard error of each latitude in arcseconds, for rows without sigma_lat. Default: 5.",
              min = 0)
          @Nullable Double sigmaLat,
      @DescribeParameter(
              name = "sigmaAzi",
              description =
                  "Standard error of each azimuth in arcseconds, for rows without sigma_azi. Default: 5.",
              min = 0)
          @Nullable Double sigmaAzi,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return PlanJob.run(
        places,
        WorkingCrs.of(places, crs, ellipsoid),
        length,
        new Sigmas(sigmaLat, sigmaAzi),
        ListenerMonitor.of(listener));
  }
}
