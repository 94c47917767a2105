package org.plumbline.io.kml;

import java.util.List;
import java.util.function.ToIntFunction;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * How a layer looks in KML.
 *
 * @param choice gives the index of a feature's look
 */
public record KmlLegend(List<Look> looks, ToIntFunction<SimpleFeature> choice) {
  /**
   * One class of features.
   *
   * @param colour as #rrggbb
   * @param size in pixels: the diameter of a mark, or the width of a line
   */
  public record Look(String colour, double size) {}
}
