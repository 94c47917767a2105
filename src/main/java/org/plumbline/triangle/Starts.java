package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.triangle.Element.Family;

/**
 * An endless spread of poses to start from, the same on every run. They take over what the given
 * elements say directly, and are drawn at the sizes that the elements suggest.
 */
final class Starts {
  private static final double SMALLEST = 1e-5;
  private static final double LARGEST = 2.5;

  private final SplittableRandom random = new SplittableRandom(1);
  private final GeodesicModel geodesics;
  private final List<Target> targets;
  private final int vertices;
  private final List<Double> latitudes = new ArrayList<>();
  private final List<Double> sizes = new ArrayList<>();
  private int drawn;

  Starts(GeodesicModel geodesics, List<Target> targets, int vertices) {
    this.geodesics = geodesics;
    this.targets = targets;
    this.vertices = vertices;
    for (Target target : targets) {
      Family family = target.element().family();
      if (family == Family.LAT || family == Family.FOOT) {
        latitudes.forEach(other -> sizes.add(Math.abs(other - target.value())));
        latitudes.add(target.value());
      } else if (family.isLength() || family == Family.DLON) {
        sizes.add(Math.abs(target.value()));
      }
    }
    sizes.removeIf(size -> size < Descent.COLLAPSED);
  }

  Pose next() {
    int base = drawn++ % vertices;
    double[] unknowns = new double[2 * vertices];
    double size = size();
    unknowns[0] = geodesics.reduced(given(Family.LAT, base, base, latitude(size))).radians();
    for (int k = 1; k < vertices; k++) {
      int j = (base + k) % vertices;
      double length = Math.min(LARGEST, size * Math.exp(random.nextDouble(-0.5, 1)));
      unknowns[2 * k - 1] = given(Family.AZI, base, j, random.nextDouble(-Math.PI, Math.PI));
      unknowns[2 * k] = Math.log(given(Family.S, Math.min(base, j), Math.max(base, j), length));
      size = random.nextBoolean() ? size : size();
    }
    return new Pose(base, unknowns).plus(0);
  }

  /** A distance of about a size that the elements suggest, less than a quadrant. */
  double distance() {
    double size = sizes.isEmpty() || random.nextInt(4) == 0 ? size() : any(sizes);
    return Math.min(1.5, size * Math.exp(random.nextDouble(-0.7, 1.5)));
  }

  private double latitude(double size) {
    if (!latitudes.isEmpty() && random.nextInt(3) > 0) {
      return any(latitudes);
    }
    // Within its own size of a pole, even a small triangle has solutions that it has nowhere else.
    double colatitude =
        latitudes.isEmpty() && random.nextInt(3) == 0
            ? size * random.nextDouble(0.2, 2)
            : random.nextDouble(0.05, Math.PI / 2);
    return (random.nextBoolean() ? 1 : -1) * (Math.PI / 2 - Math.min(colatitude, 2));
  }

  private double size() {
    int choice = random.nextInt(8);
    if (choice < 4 && !sizes.isEmpty()) {
      return any(sizes);
    }
    return choice % 4 == 0
        ? SMALLEST * Math.pow(LARGEST / SMALLEST, random.nextDouble())
        : random.nextDouble(0.1, LARGEST);
  }

  private double any(List<Double> values) {
    return values.get(random.nextInt(values.size()));
  }

  private double given(Family family, int from, int to, double otherwise) {
    for (Target target : targets) {
      Element element = target.element();
      if (element.family() == family && element.from == from && element.to == to) {
        return target.value();
      }
    }
    return otherwise;
  }
}
