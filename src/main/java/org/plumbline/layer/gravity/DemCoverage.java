package org.plumbline.layer.gravity;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Dem;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;

/**
 * Reads a coverage of heights as a DEM in a job's latitudes and longitudes. A geographic one keeps
 * its nodes, moved as a whole if it is on another datum. Any other is resampled.
 */
final class DemCoverage {
  /** Cells by which a node may be misplaced in order to keep its height. */
  private static final double SLIP = 0.02;

  private final DemPixels pixels;
  private final AffineTransform toCrs;
  private final Monitor monitor;

  private DemCoverage(GridCoverage2D coverage, Monitor monitor) {
    this.monitor = monitor;
    pixels = new DemPixels(coverage);
    if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER)
        instanceof AffineTransform given)) {
      throw new BadInputException("the DEM's nodes are not evenly spaced");
    }
    toCrs = new AffineTransform(given);
    toCrs.translate(coverage.getRenderedImage().getMinX(), coverage.getRenderedImage().getMinY());
    if (pixels.width() < 2 || pixels.height() < 2) {
      throw new BadInputException("a DEM needs at least 2 x 2 nodes");
    }
  }

  static Dem read(GridCoverage2D coverage, WorkingCrs frame, Monitor monitor) {
    DemCoverage source = new DemCoverage(coverage, monitor);
    if (!Coverages.statesCrs(coverage)) {
      Dem dem = source.aligned((x, y) -> new Coordinate(x - frame.primeMeridian(), y));
      if (dem == null) {
        throw new BadInputException("the DEM is rotated and states no CRS");
      }
      return dem;
    }
    CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem2D();
    CoordinateReferenceSystem target = target(coverage, frame, monitor);
    Transform toLonLat = Transform.between(crs, target);
    Dem dem = Crs.horizontal(crs) instanceof GeographicCRS ? source.aligned(toLonLat::apply) : null;
    return dem != null
        ? dem
        : new DemResampler(source.pixels, source.toCrs, toLonLat, Transform.between(target, crs))
            .resample(monitor);
  }

  /** The frame's CRS, or the DEM's own latitudes and longitudes where no shift leads there. */
  private static CoordinateReferenceSystem target(
      GridCoverage2D coverage, WorkingCrs frame, Monitor monitor) {
    WorkingCrs own = WorkingCrs.of(coverage.getCoordinateReferenceSystem2D(), null);
    if (own.coincides(frame)) {
      return own.crs();
    }
    if (Transform.isKnown(own.crs(), frame.crs())) {
      return frame.crs();
    }
    if (own.primeMeridian() != frame.primeMeridian()) {
      throw new BadInputException(
          "the DEM is on %s and the points are on %s, with another prime meridian and no known shift"
              .formatted(own, frame));
    }
    monitor.warn(
        "No shift is known from %s, the datum of %s, to %s. The terrain may lie some hundred metres beside the points."
            .formatted(own, coverage.getName(), frame));
    return own.crs();
  }

  @FunctionalInterface
  private interface ToLonLat {
    Coordinate apply(double x, double y);
  }

  /** Null unless rows and columns run along parallels and meridians, in whatever order. */
  private @Nullable Dem aligned(ToLonLat toLonLat) {
    int right = pixels.width() - 1;
    int bottom = pixels.height() - 1;
    Coordinate origin = place(toLonLat, 0, 0);
    Coordinate perColumn = step(toLonLat, origin, 1, 0, right);
    Coordinate perRow = step(toLonLat, origin, 0, 1, bottom);
    boolean transposed =
        Math.abs(perColumn.y) + Math.abs(perRow.x) > Math.abs(perColumn.x) + Math.abs(perRow.y);
    double lonStep = transposed ? perRow.x : perColumn.x;
    double latStep = transposed ? perColumn.y : perRow.y;
    for (int j = 0; j <= 2; j++) {
      for (int i = 0; i <= 2; i++) {
        double column = i * right / 2.0;
        double row = j * bottom / 2.0;
        Coordinate place = place(toLonLat, column, row);
        double east = place.x - origin.x - lonStep * (transposed ? row : column);
        double north = place.y - origin.y - latStep * (transposed ? column : row);
        if (Math.hypot(Math.IEEEremainder(east, 360) / lonStep, north / latStep) > SLIP) {
          return null;
        }
      }
    }
    int lastColumn = transposed ? bottom : right;
    int lastRow = transposed ? right : bottom;
    return new Dem(
        origin.y + Math.min(0, lastRow * latStep),
        origin.x + Math.min(0, lastColumn * lonStep),
        Math.abs(latStep),
        Math.abs(lonStep),
        lastRow + 1,
        lastColumn + 1,
        (row, heights) -> {
          monitor.progress("Reading the terrain", (double) row / lastRow);
          int north = latStep < 0 ? lastRow - row : row;
          for (int column = 0; column <= lastColumn; column++) {
            int east = lonStep < 0 ? lastColumn - column : column;
            heights[column] = transposed ? pixels.at(north, east) : pixels.at(east, north);
          }
        });
  }

  /** The mean step along one side. The first step tells how often a shift has wrapped the last. */
  private Coordinate step(ToLonLat toLonLat, Coordinate origin, int dx, int dy, int count) {
    double rough = count * Math.IEEEremainder(place(toLonLat, dx, dy).x - origin.x, 360);
    Coordinate last = place(toLonLat, dx * count, dy * count);
    double east = rough + Math.IEEEremainder(last.x - origin.x - rough, 360);
    return new Coordinate(east / count, (last.y - origin.y) / count);
  }

  private Coordinate place(ToLonLat toLonLat, double column, double row) {
    Point2D place = toCrs.transform(new Point2D.Double(column, row), null);
    return toLonLat.apply(place.getX(), place.getY());
  }
}
