package org.plumbline.surface.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Parallel;
import org.plumbline.core.internal.Vector;

/**
 * A k-d tree of sites by chord distance. Its cells also serve to cut a network into compact groups
 * of equal size. The indexes of JTS are plane, and so fail across 180° and at the poles.
 */
public final class SiteTree {
  /** Cells of this many sites or fewer are not split. */
  public static final int LEAF = 10;

  /** Larger cells are split so that the groups below them come out just under this size. */
  public static final int GROUP = 40;

  /** The halves of a cell with more sites are built on separate cores. */
  private static final int SHARED = 10_000;

  private final List<Site> sites;
  private final int[] order;

  /** Rows of x, y and z, in the tree's order: a search then reads the memory in sequence. */
  private final double[] xs;

  private final double[] ys;
  private final double[] zs;
  private final Cell root;

  public SiteTree(List<Site> sites) {
    this.sites = sites;
    this.order = IntStream.range(0, sites.size()).toArray();
    double[][] positions = Site.positions(sites);
    xs = positions[0];
    ys = positions[1];
    zs = positions[2];
    this.root = new Cell(0, order.length);
  }

  public Cell root() {
    return root;
  }

  /** The largest cells with at most {@code size} sites (or the leaves), neighbours in sequence. */
  public List<Cell> cells(int size) {
    return cells(cell -> cell.size() <= size);
  }

  /** The largest cells that are fine enough, or else the leaves. They hold each site once. */
  public List<Cell> cells(Predicate<Cell> fineEnough) {
    List<Cell> cells = new ArrayList<>();
    root.collect(fineEnough, cells);
    return cells;
  }

  /** Indices of at most {@code count} sites, spread as the sites are. */
  public int[] sample(int count) {
    int n = Math.min(count, order.length);
    return IntStream.range(0, n).map(i -> order[(int) ((i + 0.5) * order.length / n)]).toArray();
  }

  /** Indices of the {@code count} nearest sites, nearest first. */
  public int[] nearest(Vector position, int count) {
    return nearest(position, count, -1);
  }

  /** Indices of the {@code count} nearest sites that are more than {@code beyond} metres away. */
  public int[] nearest(Vector position, int count, double beyond) {
    Shortlist best = new Shortlist(count);
    root.search(position, beyond, best);
    return best.items();
  }

  /** Indices of the sites within so many metres. */
  public IntStream within(Vector position, double metres) {
    Predicate<Cell> far = cell -> position.distance(cell.centre()) - cell.radius() > metres;
    return cells(far).stream()
        .filter(far.negate())
        .flatMapToInt(cell -> IntStream.of(cell.members()))
        .filter(i -> position.distance(position(i)) <= metres);
  }

  /** Whether any site is within so many metres. */
  public boolean any(Vector position, double metres) {
    return root.any(position, metres);
  }

  /**
   * Metres from a site to its third-nearest neighbour, or to the last there is: the spacing of the
   * network there. Repeats within a metre do not count.
   */
  public double spacing(int index) {
    int[] near = nearest(position(index), 3, 1);
    return near.length == 0 ? 1 : position(index).distance(position(near[near.length - 1]));
  }

  public Site site(int index) {
    return sites.get(index);
  }

  public Vector position(int index) {
    return sites.get(index).position();
  }

  private Vector inOrder(int i) {
    return new Vector(xs[i], ys[i], zs[i]);
  }

  private double squaredDistance(Vector position, int i) {
    double x = position.x() - xs[i];
    double y = position.y() - ys[i];
    double z = position.z() - zs[i];
    return x * x + y * y + z * z;
  }

  /** A compact group of sites, with the sphere that holds it. */
  public final class Cell {
    private final int from;
    private final int to;
    private final Vector centre;
    private final double radius;
    private final int central;
    private final @Nullable Cell low;
    private final @Nullable Cell high;
    private final List<Cell> halves;

    private Cell(int from, int to) {
      this.from = from;
      this.to = to;
      Vector sum = Vector.ZERO;
      for (int i = from; i < to; i++) {
        sum = sum.plus(inOrder(i));
      }
      centre = sum.times(1.0 / (to - from));
      double farthest = 0;
      for (int i = from; i < to; i++) {
        farthest = Math.max(farthest, Math.sqrt(squaredDistance(centre, i)));
      }
      radius = farthest;
      if (size() <= LEAF) {
        low = null;
        high = null;
        halves = List.of();
        central = nearestCentre(members());
      } else {
        sortAlong(longestAxis());
        int groups = Math.max(2, (size() + GROUP - 1) / GROUP);
        int middle = from + (int) ((long) size() * (groups / 2) / groups);
        Cell[] both = new Cell[2];
        IntConsumer split = h -> both[h] = h == 0 ? new Cell(from, middle) : new Cell(middle, to);
        if (size() > SHARED) {
          Parallel.each(2, split);
        } else {
          split.accept(0);
          split.accept(1);
        }
        low = both[0];
        high = both[1];
        halves = List.of(low, high);
        central = nearestCentre(low.central, high.central);
      }
    }

    public int size() {
      return to - from;
    }

    public int[] members() {
      return Arrays.copyOfRange(order, from, to);
    }

    public Vector centre() {
      return centre;
    }

    public double radius() {
      return radius;
    }

    /** A site that stands for the cell. It also stands for one of the cell's leaves. */
    public int central() {
      return central;
    }

    /** The least, over its sites, of the squared distance plus an amount for each member. */
    public double leastSquare(Vector position, double[] amounts) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double square = squaredDistance(position, i) + amounts[i - from];
        least = square < least ? square : least;
      }
      return least;
    }

    /** The two halves, or none. */
    public List<Cell> halves() {
      return halves;
    }

    private int nearestCentre(int... candidates) {
      int best = candidates[0];
      for (int i : candidates) {
        best = centre.distance(position(i)) < centre.distance(position(best)) ? i : best;
      }
      return best;
    }

    /**
     * The principal axis by power iteration: a traverse is then cut across, whatever its course.
     */
    private Vector longestAxis() {
      Vector[] scatter = {Vector.ZERO, Vector.ZERO, Vector.ZERO};
      for (int i = from; i < to; i++) {
        Vector d = inOrder(i).minus(centre);
        for (int k = 0; k < 3; k++) {
          scatter[k] = scatter[k].plus(d.times(d.coordinate(k)));
        }
      }
      Vector axis = Arrays.stream(scatter).max(Comparator.comparing(Vector::length)).orElseThrow();
      for (int step = 0; step < 4 && axis.length() > 0; step++) {
        Vector unit = axis.times(1 / axis.length());
        axis = new Vector(scatter[0].dot(unit), scatter[1].dot(unit), scatter[2].dot(unit));
      }
      return axis.length() > 0 ? axis.times(1 / axis.length()) : axis;
    }

    private void sortAlong(Vector axis) {
      // Distance along the axis above the index in one long: a primitive sort is far quicker.
      long[] keys = new long[size()];
      for (int i = from; i < to; i++) {
        double along = inOrder(i).minus(centre).dot(axis) / Math.max(radius, 1e-9);
        keys[i - from] = ((long) (along * (1 << 30)) << 32) | order[i];
      }
      Arrays.sort(keys);
      for (int i = from; i < to; i++) {
        order[i] = (int) keys[i - from];
        Vector position = position(order[i]);
        xs[i] = position.x();
        ys[i] = position.y();
        zs[i] = position.z();
      }
    }

    private void collect(Predicate<Cell> fineEnough, List<Cell> cells) {
      if (low == null || high == null || fineEnough.test(this)) {
        cells.add(this);
      } else {
        low.collect(fineEnough, cells);
        high.collect(fineEnough, cells);
      }
    }

    private boolean any(Vector position, double metres) {
      double distance = position.distance(centre);
      if (Math.abs(distance - metres) > radius) {
        return distance < metres;
      }
      if (low == null || high == null) {
        for (int i = from; i < to; i++) {
          if (Math.sqrt(squaredDistance(position, i)) <= metres) {
            return true;
          }
        }
        return false;
      }
      boolean lowFirst = position.distance(low.centre) <= position.distance(high.centre);
      return (lowFirst ? low : high).any(position, metres)
          || (lowFirst ? high : low).any(position, metres);
    }

    private void search(Vector position, double beyond, Shortlist best) {
      if (low == null || high == null) {
        for (int i = from; i < to; i++) {
          double distance = Math.sqrt(squaredDistance(position, i));
          if (distance > beyond) {
            best.offer(order[i], distance);
          }
        }
        return;
      }
      double toLow = position.distance(low.centre);
      double toHigh = position.distance(high.centre);
      for (int turn = 0; turn < 2; turn++) {
        boolean isLow = (toLow <= toHigh) == (turn == 0);
        Cell half = isLow ? low : high;
        double distance = isLow ? toLow : toHigh;
        if (distance - half.radius < best.bound() && distance + half.radius > beyond) {
          half.search(position, beyond, best);
        }
      }
    }
  }
}
