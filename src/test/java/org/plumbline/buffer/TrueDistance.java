package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * The distance to a geometry's points, lines and rings, by brute force with GeographicLib alone.
 */
final class TrueDistance {
  private final Geodesic geodesic;
  private final List<Coordinate[]> lines = new ArrayList<>();
  private final List<GeodesicLine> pieces = new ArrayList<>();

  TrueDistance(Geodesic geodesic, Geometry geometry) {
    this.geodesic = geodesic;
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof Point || part instanceof LineString) {
                lines.add(part.getCoordinates());
              }
            });
    for (Coordinate[] line : lines) {
      for (int i = Math.min(1, line.length - 1); i < line.length; i++) {
        Coordinate from = line[Math.max(0, i - 1)];
        GeodesicLine edge = geodesic.InverseLine(from.y, from.x, line[i].y, line[i].x);
        int parts = 1 + (int) (edge.Distance() / 1e6);
        for (int k = 0; k < parts; k++) {
          GeodesicData start = edge.Position(edge.Distance() * k / parts);
          pieces.add(
              geodesic.DirectLine(start.lat2, start.lon2, start.azi2, edge.Distance() / parts));
        }
      }
    }
  }

  /** Some point of the geometry, for two numbers from 0 to 1. */
  GeodesicData pick(double piece, double along) {
    GeodesicLine line = pieces.get((int) (piece * pieces.size()));
    return line.Position(along * line.Distance());
  }

  double to(Coordinate point) {
    double least = Double.POSITIVE_INFINITY;
    for (GeodesicLine piece : pieces) {
      GeodesicData start = sight(piece, 0, point);
      if (start.s12 - piece.Distance() > least) {
        continue;
      }
      GeodesicData end = sight(piece, piece.Distance(), point);
      least = Math.min(least, Math.min(start.s12, end.s12));
      if (isAhead(start) && !isAhead(end)) {
        double low = 0;
        double high = piece.Distance();
        GeodesicData foot = start;
        while (high - low > 1e-5 * foot.s12 + 1e-7) {
          foot = sight(piece, (low + high) / 2, point);
          if (isAhead(foot)) {
            low = (low + high) / 2;
          } else {
            high = (low + high) / 2;
          }
        }
        least = Math.min(least, foot.s12);
      }
    }
    return least;
  }

  /** The line to the point, with its first azimuth counted from the piece's heading. */
  private GeodesicData sight(GeodesicLine piece, double s, Coordinate point) {
    GeodesicData at = piece.Position(s);
    GeodesicData sight = geodesic.Inverse(at.lat2, at.lon2, point.y, point.x);
    sight.azi1 -= at.azi2;
    return sight;
  }

  private static boolean isAhead(GeodesicData sight) {
    return Math.cos(Math.toRadians(sight.azi1)) > 0;
  }
}
