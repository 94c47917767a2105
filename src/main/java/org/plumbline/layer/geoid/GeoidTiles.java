package org.plumbline.layer.geoid;

import java.util.Map;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Hillshade;
import org.plumbline.layer.grid.Tile;
import org.plumbline.surface.Box;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GridSpacing;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;

/**
 * Draws a geoid on the tiles of a map. Its grid is computed once, and every tile is read from that
 * with continuous slopes, so neither the heights nor the relief have a seam.
 */
public final class GeoidTiles {
  private static final SharedResults<Key, Gridded> GRIDS =
      new SharedResults<>(new Limit("keptGeoids", "geoids kept for maps", 16));

  private record Key(
      Object inputs,
      GeoidRequest.Options options,
      @Nullable Box box,
      @Nullable GridSpacing steps) {}

  private record Gridded(LevelSurface surface, Hillshade relief, GeographicCRS lonLat) {}

  private GeoidTiles() {}

  /**
   * The results geoid and shaded, on the tile's pixels. The box and the spacing are those of the
   * grid.
   */
  public static Map<String, Object> draw(
      GeoidRequest request,
      @Nullable String bbox,
      @Nullable String spacing,
      Tile tile,
      Monitor monitor) {
    Box box = bbox == null ? null : Box.parse(bbox);
    GridSpacing steps = spacing == null ? null : GridSpacing.parse(spacing);
    Fingerprint inputs = new Fingerprint();
    GeoidRequest.Tables tables = request.tables();
    GeoidRequest copy =
        new GeoidRequest(
            new GeoidRequest.Tables(
                inputs.addIfGiven(tables.stations(), monitor),
                inputs.addIfGiven(tables.control(), monitor),
                inputs.addIfGiven(tables.gravity(), monitor),
                null),
            request.fields(),
            request.options());
    inputs.add(request.fields(), monitor);
    Key key = new Key(inputs.key(), request.options(), box, steps);
    Gridded geoid = GRIDS.get(key, () -> grid(copy, box, steps, monitor), monitor);
    Tile.Drawn drawn = tile.draw(geoid.surface(), geoid.relief(), geoid.lonLat(), monitor);
    return Map.of("geoid", drawn.heights(), "shaded", drawn.shaded());
  }

  private static Gridded grid(
      GeoidRequest request, @Nullable Box box, @Nullable GridSpacing steps, Monitor monitor) {
    FittedGeoid fitted = FittedGeoid.fit(request, monitor);
    Geoid geoid = fitted.geoid();
    // Another ellipsoid changes the computation, but not where the stations are on the map.
    WorkingCrs place = request.options().toCrs() == null ? request.source(null) : fitted.frame();
    HeightGrid heights = geoid.heights(geoid.layout(box, steps, monitor), monitor);
    Ellipsoid ellipsoid = fitted.frame().ellipsoid();
    return new Gridded(heights.smooth(ellipsoid), Hillshade.of(heights, ellipsoid), place.crs());
  }
}
