package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.HeightColumns.H_ORTHO;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.SurfacePoint;

/** Applies a geoid grid to a table of points. */
public final class HeightsJob {
  private static final String REMEDY =
      "state the points' CRS with --crs, or transform them and their heights first";

  private final HeightGrid geoid;
  private final LevelSurface slopes;
  private final @Nullable HeightGrid sigma;
  private final boolean anyHeight;
  private final boolean bothHeights;

  private HeightsJob(
      Table table, GridCoverage2D geoid, @Nullable GridCoverage2D sigma, Monitor monitor) {
    this.geoid = new Lattice(geoid).heights(table.frame(), REMEDY, monitor);
    this.slopes = this.geoid.smooth(table.frame().ellipsoid());
    this.sigma =
        sigma == null ? null : new Lattice(sigma).heights(table.frame(), REMEDY, Monitor.SILENT);
    anyHeight = table.has(H_ELLIPS) || table.has(H_ORTHO);
    bothHeights = table.has(H_ELLIPS, H_ORTHO);
  }

  /** The points with the geoid there, and with whichever of their two heights they lacked. */
  public static SimpleFeatureCollection run(
      SimpleFeatureCollection points,
      WorkingCrs frame,
      GridCoverage2D geoid,
      @Nullable GridCoverage2D sigma,
      Monitor monitor) {
    Table table =
        Table.of(points, frame, List.of(LAT, LON, H_ELLIPS, H_ORTHO), monitor).require(LAT, LON);
    HeightsJob job = new HeightsJob(table, geoid, sigma, monitor);
    if (Coverages.isRelative(geoid)) {
      monitor.warn(
          geoid.getName()
              + " holds RELATIVE HEIGHTS ONLY: every n, and every height converted with it, is off by one unknown constant.");
    }
    ResultLayer layer =
        ResultLayer.named("heights", frame)
            .geometry(Point.class)
            .numbers("lat", "lon", "n", "xi", "eta");
    if (sigma != null) {
      layer.numbers("sigma_n");
    }
    if (job.anyHeight) {
      layer.numbers("h_ellips", "h_ortho");
    } else {
      monitor.note("No height is converted, since no column is called h_ellips or h_ortho.");
    }
    if (job.bothHeights) {
      layer.numbers("res_n");
    }
    return layer.stream(table, job::apply);
  }

  private void apply(Row row, ResultLayer.Sink out) {
    double lat = row.number(LAT);
    double lon = row.number(LON);
    double n = geoid.bilinear(lat, lon);
    if (Double.isNaN(n)) {
      row.warn("off the grid or on its nodata, so given no value");
    }
    SurfacePoint slope = slopes.at(lat, lon);
    List<Double> values = new ArrayList<>(List.of(lat, lon, n, slope.xi(), slope.eta()));
    if (sigma != null) {
      values.add(sigma.bilinear(lat, lon));
    }
    double ellipsoidal = row.number(H_ELLIPS, Double.NaN);
    double orthometric = row.number(H_ORTHO, Double.NaN);
    if (anyHeight) {
      values.add(Double.isNaN(ellipsoidal) ? orthometric + n : ellipsoidal);
      values.add(Double.isNaN(orthometric) ? ellipsoidal - n : orthometric);
    }
    if (bothHeights) {
      values.add(ellipsoidal - orthometric - n);
    }
    out.add(() -> WorkingCrs.point(lat, lon), values.toArray());
  }
}
