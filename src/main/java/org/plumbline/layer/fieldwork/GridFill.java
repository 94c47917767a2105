package org.plumbline.layer.fieldwork;

import java.util.function.UnaryOperator;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.SurfacePoint;

/** Takes from a geoid grid the N, ξ and η that a mark lacks, as the heights process reads them. */
final class GridFill {
  private GridFill() {}

  /** Without a grid, marks stay as they are. */
  static UnaryOperator<Mark> of(@Nullable GridCoverage2D geoid, WorkingCrs frame, Monitor monitor) {
    if (geoid == null) {
      return UnaryOperator.identity();
    }
    if (Coverages.isRelative(geoid)) {
      monitor.warn(
          geoid.getName()
              + " holds RELATIVE HEIGHTS ONLY: each n taken from it is off by one unknown constant.");
    }
    HeightGrid grid =
        new Lattice(geoid)
            .heights(
                frame,
                Message.of("state the stations' CRS with {crs}, or transform them first"),
                monitor);
    LevelSurface slopes = grid.smooth(frame.ellipsoid());
    return m -> {
      if (!m.landmark().isPlaced()) {
        return m;
      }
      SurfacePoint slope = slopes.at(m.lat(), m.lon());
      return new Mark(
          m.lat(),
          m.lon(),
          m.hEllips(),
          m.hOrtho(),
          Double.isNaN(m.n()) ? grid.bilinear(m.lat(), m.lon()) : m.n(),
          Double.isNaN(m.xi()) ? slope.xi() : m.xi(),
          Double.isNaN(m.eta()) ? slope.eta() : m.eta());
    };
  }
}
