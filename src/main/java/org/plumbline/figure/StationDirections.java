package org.plumbline.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Where the stations lie, as directions from the centre of the globe. */
final class StationDirections {
  /** A power of two. */
  static final int REGIONS = 8;

  private final List<Vector3D> places;

  StationDirections(List<Deflection> stations) {
    places = stations.stream().map(s -> Placement.up(s.lat(), s.lon())).toList();
  }

  /** The mean direction, or the first station if they are spread evenly round the globe. */
  Vector3D middle() {
    Vector3D sum = places.stream().reduce(Vector3D.ZERO, Vector3D::add);
    return sum.getNorm() > 1e-6 * places.size() ? sum.normalize() : places.get(0);
  }

  /** The root-mean-square angle from the middle, in radians. */
  double radius() {
    Vector3D middle = middle();
    return Math.sqrt(
        places.stream().mapToDouble(p -> Math.pow(Vector3D.angle(p, middle), 2)).sum()
            / places.size());
  }

  /** For each station, one of {@link #REGIONS} compact regions that hold equally many. */
  int[] regions() {
    int[] regionOf = new int[places.size()];
    halve(IntStream.range(0, places.size()).boxed().toList(), 0, REGIONS, regionOf);
    return regionOf;
  }

  private void halve(List<Integer> members, int first, int count, int[] regionOf) {
    if (count == 1 || members.size() < 2) {
      members.forEach(i -> regionOf[i] = first);
      return;
    }
    Vector3D end = farthest(members, places.get(members.get(0)));
    Vector3D along = farthest(members, end).subtract(end);
    List<Integer> sorted =
        members.stream()
            .sorted(Comparator.comparingDouble(i -> places.get(i).dotProduct(along)))
            .toList();
    int half = sorted.size() / 2;
    halve(sorted.subList(0, half), first, count / 2, regionOf);
    halve(sorted.subList(half, sorted.size()), first + count / 2, count / 2, regionOf);
  }

  private Vector3D farthest(List<Integer> members, Vector3D from) {
    return members.stream()
        .map(places::get)
        .max(Comparator.comparingDouble(from::distanceSq))
        .orElseThrow();
  }
}
