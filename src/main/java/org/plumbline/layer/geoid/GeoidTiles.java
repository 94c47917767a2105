package org.plumbline.layer.geoid;

import java.util.Map;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.Schema;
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

  /** Stands in for the stations, so that requests are equal when their options are. */
  private static final SimpleFeatureCollection NONE =
      new ListFeatureCollection(new Schema().build("none", null));

  private record Key(
      Object inputs, GeoidRequest options, @Nullable Box box, @Nullable GridSpacing steps) {}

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
    GeoidRequest copy =
        request.with(
            inputs.add(request.stations(), monitor),
            request.control() == null ? null : inputs.add(request.control(), monitor),
            request.reference());
    if (request.reference() != null) {
      inputs.add(request.reference(), monitor);
    }
    Key key = new Key(inputs.key(), request.with(NONE, null, null), box, steps);
    Gridded geoid = GRIDS.get(key, () -> grid(copy, box, steps, monitor), monitor);
    Tile.Drawn drawn = tile.draw(geoid.surface(), geoid.relief(), geoid.lonLat(), monitor);
    return Map.of("geoid", drawn.heights(), "shaded", drawn.shaded());
  }

  private static Gridded grid(
      GeoidRequest request, @Nullable Box box, @Nullable GridSpacing steps, Monitor monitor) {
    FittedGeoid fitted = FittedGeoid.fit(request, monitor);
    Geoid geoid = fitted.geoid();
    // Another ellipsoid changes the computation, but not where the stations are on the map.
    WorkingCrs place =
        request.toCrs() == null
            ? WorkingCrs.of(request.stations(), request.crs(), null)
            : fitted.frame();
    HeightGrid heights = geoid.heights(geoid.layout(box, steps, monitor), monitor);
    Ellipsoid ellipsoid = fitted.frame().ellipsoid();
    return new Gridded(heights.smooth(ellipsoid), Hillshade.of(heights, ellipsoid), place.crs());
  }
}
