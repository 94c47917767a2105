package org.plumbline.layer.geoid;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Hillshade;
import org.plumbline.surface.GeoidGrid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.SurfacePoint;

/** The grids of a geoid as north-up coverages, with each node at the centre of its pixel. */
record GeoidCoverages(GeoidGrid grid, WorkingCrs frame, boolean relative) {
  GridCoverage2D geoid() {
    return coverage("geoid", List.of("n"), relative, band(SurfacePoint::n));
  }

  /** Height anomalies, marked so that nothing takes them for a geoid. */
  GridCoverage2D quasigeoid(String name) {
    Set<Coverages.Trait> traits =
        relative
            ? Set.of(Coverages.Trait.QUASIGEOID, Coverages.Trait.RELATIVE)
            : Set.of(Coverages.Trait.QUASIGEOID);
    return pixels()
        .coverage(
            name,
            List.of(name.equals("geoid") ? "n" : "zeta"),
            new float[][] {band(SurfacePoint::n)},
            traits);
  }

  /** The heights, and the light on them as a second band. */
  GridCoverage2D shaded() {
    float[] heights = band(SurfacePoint::n);
    float[] light =
        Hillshade.of(grid.heights(), frame.ellipsoid())
            .light(heights, grid.layout(), frame.ellipsoid());
    return coverage("shaded", List.of("n", Hillshade.BAND), relative, heights, light);
  }

  GridCoverage2D sigma(String name) {
    return coverage(name, List.of("sigma"), false, band(SurfacePoint::sigma));
  }

  GridCoverage2D deflection() {
    return coverage(
        "deflection", List.of("xi", "eta"), false, band(SurfacePoint::xi), band(SurfacePoint::eta));
  }

  private GridCoverage2D coverage(
      String name, List<String> names, boolean marked, float[]... bands) {
    return pixels().coverage(name, names, bands, marked);
  }

  private Coverages.Pixels pixels() {
    GridLayout at = grid.layout();
    var toLonLat = new AffineTransform(at.lonStep(), 0, 0, -at.latStep(), at.west(), at.north());
    return new Coverages.Pixels(at.columns(), at.rows(), toLonLat, frame.crs());
  }

  private float[] band(ToDoubleFunction<SurfacePoint> value) {
    int columns = grid.layout().columns();
    int rows = grid.layout().rows();
    float[] band = new float[columns * rows];
    for (int i = 0; i < band.length; i++) {
      band[i] = (float) value.applyAsDouble(grid.at(i % columns, rows - 1 - i / columns));
    }
    return band;
  }
}
