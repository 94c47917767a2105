package org.plumbline.layer.grid;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.layer.crs.Crs;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.SurfacePoint;

/** The pixels of a map in any CRS. Columns run eastwards, whichever axis the CRS has first. */
public final class Tile {
  private static final Limit PIXELS = new Limit("pixels", "pixels in one map", 25_000_000);

  /** Metres or feet: more than a projection and a datum shift lose on the way there and back. */
  private static final double ROUND_TRIP = 1000;

  private static final SurfacePoint UNKNOWN =
      new SurfacePoint(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final CoordinateReferenceSystem crs;
  private final int width;
  private final int height;
  private final int northAxis;

  /** From a pixel's column and row to its centre. */
  private final AffineTransform toMap;

  private Tile(ReferencedEnvelope box, int width, int height) {
    this.crs = Crs.horizontal(box.getCoordinateReferenceSystem());
    this.width = width;
    this.height = height;
    northAxis = Crs.isNorthFirst(crs) ? 0 : 1;
    double pixelHeight = box.getSpan(northAxis) / height;
    double pixelWidth = box.getSpan(1 - northAxis) / width;
    toMap = northAxis == 0 ? new AffineTransform(0, 1, 1, 0, 0, 0) : new AffineTransform();
    toMap.translate(box.getMinimum(1 - northAxis), box.getMaximum(northAxis));
    toMap.scale(pixelWidth, -pixelHeight);
    toMap.translate(0.5, 0.5);
  }

  /** Refuses a part that is missing, an empty map, and too many pixels. */
  public static Tile of(
      @Nullable ReferencedEnvelope box, @Nullable Integer width, @Nullable Integer height) {
    if (box == null || width == null || height == null) {
      throw new BadInputException("a map needs all of outputBBOX, outputWidth and outputHeight");
    }
    if (box.getCoordinateReferenceSystem() == null) {
      throw new BadInputException("outputBBOX must state its CRS");
    }
    if (!(width > 0 && height > 0 && box.getArea() > 0 && Double.isFinite(box.getArea()))) {
      throw new BadInputException(
          "a map needs a positive outputWidth and outputHeight, and an outputBBOX with an area");
    }
    PIXELS.check((double) width * height);
    return new Tile(box, width, height);
  }

  /** A surface on the pixels: its heights, and the same with the light as a second band. */
  public record Drawn(GridCoverage2D heights, GridCoverage2D shaded) {}

  /** The surface at the centre of each pixel, and nodata where it is not known. */
  public Drawn draw(LevelSurface surface, Hillshade relief, GeographicCRS lonLat, Monitor monitor) {
    MathTransform fromMap;
    MathTransform back;
    try {
      // Lenient like the renderer, so that the image lies under the stations as they are drawn.
      fromMap = CRS.findMathTransform(crs, lonLat, true);
      back = fromMap.inverse();
    } catch (FactoryException | TransformException e) {
      throw new BadInputException(
          "cannot draw a map in " + Crs.name(crs) + ": " + e.getMessage(), e);
    }
    float[] heights = new float[width * height];
    float[] light = new float[heights.length];
    for (int row = 0; row < height; row++) {
      monitor.progress("map", row / (double) height);
      for (int column = 0; column < width; column++) {
        double[] centre = {column, row};
        toMap.transform(centre, 0, centre, 0, 1);
        SurfacePoint point = at(centre, surface, fromMap, back);
        heights[row * width + column] = (float) point.n();
        light[row * width + column] = relief.light(point);
      }
    }
    var pixels = new Coverages.Pixels(width, height, toMap, crs);
    return new Drawn(
        pixels.coverage("geoid", List.of("n"), new float[][] {heights}, false),
        pixels.coverage(
            "shaded", List.of("n", Hillshade.BAND), new float[][] {heights, light}, false));
  }

  private SurfacePoint at(
      double[] centre, LevelSurface surface, MathTransform fromMap, MathTransform back) {
    double[] place = new double[2];
    try {
      fromMap.transform(centre, 0, place, 0, 1);
      if (!(Math.abs(place[1]) <= 90 && Double.isFinite(place[0]))) {
        return UNKNOWN;
      }
      SurfacePoint point = surface.at(new double[] {place[1]}, new double[] {place[0]})[0];
      if (!point.known()) {
        return UNKNOWN;
      }
      // Outside its domain a projection's inverse may give any place at all. Eastings are not
      // compared, because a world map repeats beyond 180°.
      back.transform(place, 0, place, 0, 1);
      double miss = Math.abs(place[northAxis] - centre[northAxis]);
      return crs instanceof GeographicCRS || miss < ROUND_TRIP ? point : UNKNOWN;
    } catch (TransformException | IllegalArgumentException | AssertionError offTheGlobe) {
      // GeoTools throws the second while it words the first, and the third with assertions on.
      return UNKNOWN;
    }
  }
}
