package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Hillshade;
import org.plumbline.layer.grid.Tile;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.HeightGrid;
import org.plumbline.surface.LevelSurface;

/**
 * Draws a geoid on the tiles of a map. Its grid is computed once, and every tile is read from that
 * with continuous slopes, so neither the heights nor the relief have a seam.
 */
final class GeoidTiles {
  private static final SharedResults<Object, Gridded> GRIDS =
      new SharedResults<>(new Limit("keptGeoids", "geoids kept for maps", 16));

  private record Gridded(LevelSurface surface, Hillshade relief, GeographicCRS lonLat) {}

  private GeoidTiles() {}

  /**
   * The results geoid and shaded, on the tile's pixels.
   *
   * @param declared the parameters, any of which may change the geoid
   */
  static Results draw(List<Parameter<?>> declared, Arguments arguments, Monitor monitor) {
    Tile tile =
        Tile.of(
            arguments.find(GeoidOperation.MAP_EXTENT),
            arguments.find(GeoidOperation.MAP_WIDTH),
            arguments.find(GeoidOperation.MAP_HEIGHT));
    List<Parameter<?>> ofTheFit = new ArrayList<>(declared);
    ofTheFit.removeAll(GeoidOperation.OF_A_TILE);
    Fingerprint fingerprint = new Fingerprint();
    // A map shows no predictions, so their points are not even read.
    Arguments copy =
        fingerprint.add(ofTheFit, arguments.with(GeoidOperation.PREDICT, null), monitor);
    Gridded geoid = GRIDS.get(fingerprint.key(), () -> grid(copy, monitor), monitor);
    Tile.Drawn drawn = tile.draw(geoid.surface(), geoid.relief(), geoid.lonLat(), monitor);
    return Results.of(GeoidOutputs.GEOID, drawn.heights()).put(GeoidOutputs.SHADED, drawn.shaded());
  }

  private static Gridded grid(Arguments arguments, Monitor monitor) {
    FittedGeoid fitted = FittedGeoid.fit(arguments, monitor);
    Geoid geoid = fitted.geoid();
    // Another ellipsoid changes the computation, but not where the stations are on the map.
    WorkingCrs place =
        arguments.has(GeoidOperation.TO_CRS) ? fitted.frame() : GeoidInputs.source(arguments, null);
    GridLayout layout =
        geoid.layout(
            arguments.find(GridParameters.BBOX), arguments.find(GridParameters.SPACING), monitor);
    HeightGrid heights = geoid.heights(layout, monitor);
    Ellipsoid ellipsoid = fitted.frame().ellipsoid();
    return new Gridded(heights.smooth(ellipsoid), Hillshade.of(heights, ellipsoid), place.crs());
  }
}
