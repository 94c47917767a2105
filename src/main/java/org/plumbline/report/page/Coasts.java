package org.plumbline.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.report.markup.Markup;

/** The land and the borders of Natural Earth, which are some kilometres from their places. */
final class Coasts {
  /** Of the data, in radii of the Earth: 1,000 km. A smaller map would show the coast's errors. */
  private static final double LEAST_SIZE = 1000 / 6371.0;

  private Coasts() {}

  /** As {@code tools/world.py} writes them. */
  static String encoded() {
    return Markup.resource("world.txt");
  }

  /** Goes by the layers' box in space, which neither 180° nor a pole inflates. */
  static boolean suit(List<Excerpt> layers) {
    var x = new DoubleSummaryStatistics();
    var y = new DoubleSummaryStatistics();
    var z = new DoubleSummaryStatistics();
    for (Excerpt layer : layers) {
      for (Excerpt.Item item : layer.items()) {
        for (Coordinate[] part : item.outline().parts()) {
          for (Coordinate place : part) {
            double lon = Math.toRadians(place.x);
            double lat = Math.toRadians(place.y);
            x.accept(Math.cos(lat) * Math.cos(lon));
            y.accept(Math.cos(lat) * Math.sin(lon));
            z.accept(Math.sin(lat));
          }
        }
      }
    }
    return x.getCount() > 0 && Math.hypot(Math.hypot(range(x), range(y)), range(z)) >= LEAST_SIZE;
  }

  private static double range(DoubleSummaryStatistics values) {
    return values.getMax() - values.getMin();
  }
}
