package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.geoid.GeoidJob;
import org.plumbline.layer.geoid.GeoidRequest;
import org.plumbline.layer.geoid.GeoidTiles;
import org.plumbline.layer.grid.Tile;

/** {@code plumbline:Geoid}: from deflections of the vertical to a geoid grid with its errors. */
@DescribeProcess(
    title = "Geoid from deflections of the vertical",
    description =
        "Fits a geoid to observed deflections of the vertical, with optional GNSS/levelling control and a reference geoid. Gives the grid, its standard errors, cross-validation and suspected blunders.")
public final class GeoidProcess {
  /** Runs the process. GeoTools takes a result marked primary to be optional. */
  @DescribeResults({
    @DescribeResult(
        name = "geoid",
        description =
            "Geoid height N in metres. Relative, with mean zero over the stations, unless control, an anchor or a reference is given.",
        type = GridCoverage2D.class),
    @DescribeResult(
        name = "sigma",
        description = "Standard error of N in metres.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "deflection",
        description = "xi and eta in arcseconds, as two bands.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "shaded",
        description = "For maps: N, and as a second band the light on its relief, from 0 to 1.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "stations",
        description = "The stations with n, residuals, and flag = 1 for a suspected blunder.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "control",
        description = "The control points with their residuals and flags.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "deflections",
        description = "An arrow for each station.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "contours",
        description = "Lines of equal N.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "overlaps",
        description =
            "For the polynomial method, a line between each pair of neighbouring patches with their disagreement in metres.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "summary",
        description =
            "JSON: how the constant was fixed, warnings, fitted parameters and cross-validation.",
        type = String.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "stations",
              description =
                  "Points, or rows with lat and lon, that have xi and eta (arcseconds, astronomic minus geodetic), or astro_lat with astro_lon or with astro_azi and geod_azi. Optionally id, and sigma or sigma_xi and sigma_eta.")
          SimpleFeatureCollection stations,
      @DescribeParameter(
              name = "control",
              description =
                  "Known geoid heights: points with n, or with h_ellips and h_ortho (metres). Optionally id and sigma.",
              min = 0)
          @Nullable SimpleFeatureCollection control,
      @DescribeParameter(
              name = "fitTilt",
              description =
                  "Estimate a bias in xi and in eta, as an old datum leaves. Needs control or a reference. Default: false.",
              min = 0)
          @Nullable Boolean fitTilt,
      @DescribeParameter(
              name = "reference",
              description =
                  "A geoid such as EGM96, in metres, that is removed before the fit and restored after it.",
              min = 0)
          @Nullable GridCoverage2D reference,
      @DescribeParameter(
              name = "anchor",
              description = "ID=N: holds the geoid at N metres at that station.",
              min = 0)
          @Nullable String anchor,
      @DescribeParameter(
              name = "method",
              description =
                  "How the surface is fitted: collocation (default), polynomial, fourier or network.",
              min = 0)
          @Nullable String method,
      @DescribeParameter(
              name = "coordinates",
              description = "The variables of the polynomial method: linear (default) or angular.",
              min = 0)
          @Nullable String coordinates,
      @DescribeParameter(
              name = "compare",
              description =
                  "Add each method's cross-validated error to the summary. Default: false.",
              min = 0)
          @Nullable Boolean compare,
      @DescribeParameter(
              name = "bbox",
              description =
                  "The grid's edges as W,S,E,N in degrees; W > E crosses 180. Default: around the stations.",
              min = 0)
          @Nullable String bbox,
      @DescribeParameter(
              name = "spacing",
              description =
                  "Between nodes: 30s, 1m (minute) or 0.01 (degrees), or LON/LAT. Default: to suit the stations.",
              min = 0)
          @Nullable String spacing,
      @DescribeParameter(
              name = "maxDistance",
              description =
                  "Nodes more kilometres than this from any observation are nodata. Default: to suit the stations.",
              min = 0)
          @Nullable Double maxDistance,
      @DescribeParameter(
              name = "reject",
              description =
                  "Leave suspected blunders out, and do not only flag them. Default: false.",
              min = 0)
          @Nullable Boolean reject,
      @DescribeParameter(
              name = "contourInterval",
              description =
                  "Metres between contours. Default: a round number that gives at most 25 levels.",
              min = 0)
          @Nullable Double contourInterval,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @DescribeParameter(
              name = "toCrs",
              description =
                  "The results are geographic, on the datum of this CRS; stations and deflections are moved to it. Default: the stations' datum.",
              min = 0)
          @Nullable CoordinateReferenceSystem toCrs,
      @DescribeParameter(
              name = "outputBBOX",
              description =
                  "For a style: the map's extent, env('wms_bbox'). The only result is then geoid, or shaded if output says so, on the map's pixels and in its CRS, and the fit is kept for the next map.",
              min = 0)
          @Nullable ReferencedEnvelope outputBbox,
      @DescribeParameter(
              name = "outputWidth",
              description = "With outputBBOX: the map's width in pixels, env('wms_width').",
              min = 0)
          @Nullable Integer outputWidth,
      @DescribeParameter(
              name = "outputHeight",
              description = "With outputBBOX: the map's height in pixels, env('wms_height').",
              min = 0)
          @Nullable Integer outputHeight,
      @Nullable ProgressListener listener) {
    GeoidRequest request =
        new GeoidRequest(
            stations,
            control,
            reference,
            anchor,
            Boolean.TRUE.equals(fitTilt),
            Boolean.TRUE.equals(reject),
            method,
            coordinates,
            Boolean.TRUE.equals(compare),
            maxDistance,
            crs,
            ellipsoid,
            toCrs);
    if (outputBbox != null || outputWidth != null || outputHeight != null) {
      Tile tile = Tile.of(outputBbox, outputWidth, outputHeight);
      return GeoidTiles.draw(request, bbox, spacing, tile, ListenerMonitor.of(listener));
    }
    return GeoidJob.run(request, bbox, spacing, contourInterval, ListenerMonitor.of(listener));
  }
}
