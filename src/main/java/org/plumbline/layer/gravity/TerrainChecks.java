package org.plumbline.layer.gravity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.Dem;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;

/**
 * Holds a DEM against the points that it is to serve.
 *
 * @param name the DEM's file or layer
 * @param margin metres by which it should reach beyond them
 */
record TerrainChecks(Terrain terrain, String name, double margin) {
  private static final double FEET_PER_METRE = 1 / 0.3048;
  private static final double METRES_PER_DEGREE = 111_200;

  /** Metres. A common offset above this is more than trees, roofs and vertical datums explain. */
  private static final double OFFSET = 15;

  /** Metres. Only above this is a ratio of heights telling. */
  private static final double UPLAND = 30;

  /** Refuses a DEM that has none of the points, and warns if it lacks some or ends near them. */
  void coverage(List<Position> points, String what, Monitor monitor) {
    double[] distances =
        points.stream().mapToDouble(p -> terrain.distanceToEdge(p.lat(), p.lon())).toArray();
    long off = points.stream().filter(p -> Double.isNaN(ground(p))).count();
    if (off > 0 && off == points.size()) {
      throw new BadInputException(name + ": " + misplaced(points, what));
    }
    long near = Arrays.stream(distances).filter(d -> d < margin).count() - off;
    if (off > 0) {
      monitor.warn(
          Phrases.format(
              "%s has no heights at %,d of the %,d %s, so the terrain around those is left out.",
              name, off, points.size(), what));
    }
    if (near > 0) {
      monitor.warn(
          Phrases.format(
              "%s ends within %s of %,d of the %,d %s, and the terrain beyond is left out. A larger DEM would serve them better.",
              name, Phrases.distance(margin), near, points.size(), what));
    }
  }

  private String misplaced(List<Position> points, String what) {
    Dem dem = terrain.dem();
    Position first = points.get(0);
    String cause = "check the CRS of each";
    if (!Double.isNaN(terrain.height(first.lon(), first.lat()))) {
      cause = "latitude and longitude seem to be swapped in one of them";
    } else if (!Double.isNaN(terrain.height(first.lat(), -first.lon()))) {
      cause = "the longitudes seem to have the wrong sign; east is positive";
    } else if (!Double.isNaN(terrain.height(-first.lat(), first.lon()))) {
      cause = "the latitudes seem to have the wrong sign; north is positive";
    } else if (first.lat() > dem.south()
        && first.lat() < dem.north()
        && Math.abs(Math.IEEEremainder(first.lon() - (dem.west() + dem.east()) / 2, 360))
            < (dem.east() - dem.west()) / 2) {
      cause = "it has only voids there";
    }
    return Phrases.format(
        "the DEM covers latitudes %.3f to %.3f and longitudes %.3f to %.3f, and has a height at none"
            + " of the %s, the first of which is at %.3f, %.3f; %s",
        dem.south(), dem.north(), dem.west(), dem.east(), what, first.lat(), first.lon(), cause);
  }

  /** Warns if points that should be on the ground are far from it. Returns whether it did. */
  boolean heights(List<Position> points, String what, Monitor monitor) {
    // The DEM does not tell the height of land below sea level.
    List<Position> ashore = points.stream().filter(p -> ground(p) > 0).toList();
    if (ashore.isEmpty()) {
      return false;
    }
    double offset = median(ashore, this::above);
    double scatter = 1.48 * median(ashore, p -> Math.abs(above(p) - offset));
    double cell = terrain.dem().latStep() * METRES_PER_DEGREE;
    Message cause = commonCause(ashore, offset, scatter, cell);
    if (!cause.isEmpty()) {
      Message.of(
              "The heights of the %s disagree with %s, by %+.0f m in the median and ±%.0f m about it: %s.",
              what, name, offset, scatter, cause)
          .warn(monitor);
      return true;
    }
    double gross = Math.max(100 + 0.3 * cell, 6 * scatter);
    List<Position> far = ashore.stream().filter(p -> Math.abs(above(p)) > gross).toList();
    far.stream()
        .max(Comparator.comparingDouble(p -> Math.abs(above(p))))
        .ifPresent(
            worst ->
                monitor.warn(
                    Phrases.format(
                        "The height of %,d of the %,d %s is more than %.0f m from %s. The worst, at %.5f, %.5f, has %.0f m where the DEM has %.0f m; check its height and position.",
                        far.size(),
                        points.size(),
                        what,
                        gross,
                        name,
                        worst.lat(),
                        worst.lon(),
                        worst.height(),
                        ground(worst))));
    return !far.isEmpty();
  }

  /** What could put all the points off the ground, or nothing if they are on it. */
  private Message commonCause(List<Position> points, double offset, double scatter, double cell) {
    List<Position> upland = points.stream().filter(p -> ground(p) > UPLAND).toList();
    double ratio = upland.isEmpty() ? 1 : median(upland, p -> p.height() / ground(p));
    if (Math.abs(ratio / FEET_PER_METRE - 1) < 0.1) {
      return Message.of("they seem to be in feet, which {heights} ft would say");
    } else if (Math.abs(ratio * FEET_PER_METRE - 1) < 0.1) {
      return Message.of("the DEM seems to be in feet, and must be converted to metres");
    } else if (Math.abs(ratio * 1000 - 1) < 0.1) {
      return Message.of("they seem to be in kilometres");
    } else if (ratio == 0) {
      return Message.of("they are 0, and not those of the ground");
    } else if (points.size() >= 3 && Math.abs(offset) > Math.max(OFFSET + 0.01 * cell, scatter)) {
      return Math.abs(offset) < 110
          ? Message.of(
              "one of the two may count from the ellipsoid, and both must count from sea level")
          : Message.of("check the unit and the datum of each");
    } else if (scatter > 50 + 0.2 * cell) {
      return Message.of(
          "the positions may be on another datum than is stated, or the DEM misplaced");
    }
    return Message.EMPTY;
  }

  private double ground(Position point) {
    return terrain.height(point.lat(), point.lon());
  }

  private double above(Position point) {
    return point.height() - ground(point);
  }

  private static double median(List<Position> points, ToDoubleFunction<Position> value) {
    double[] sorted = points.stream().mapToDouble(value).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
