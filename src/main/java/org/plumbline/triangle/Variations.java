package org.plumbline.triangle;

import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.triangle.Equations.Fit;

/**
 * Starts for a general triangle, most of them a known root with one thing changed. Solutions often
 * share a side, and the rarer ones have a vertex where elements change quickly: by a pole, opposite
 * another vertex, or a quarter of the equator from its meridian.
 */
final class Variations {
  /** A leap lands at random, so it is the best fitting of this many. */
  private static final int DRAWS = 4;

  private enum Move {
    FRESH(DRAWS),
    VERTEX_BY_POLE(DRAWS),
    VERTEX_BY_OTHER(DRAWS),
    SIDE_REFLECTED(1),
    FRESH_BY_POLE_OR_OPPOSITE(DRAWS),
    JOLT(1),
    ALONG_VALLEY(1),
    FRESH_AGAIN(DRAWS),
    VERTEX_OPPOSITE_OTHER(DRAWS),
    ALL_BY_POLE(1),
    SIDE_FRESH(DRAWS),
    VERTEX_QUARTER_AWAY(DRAWS),
    VERTEX_REFLECTED(1);

    final int draws;

    Move(int draws) {
      this.draws = draws;
    }
  }

  private static final List<Move> MOVES = List.of(Move.values());

  private final SplittableRandom random = new SplittableRandom(2);
  private final GeodesicModel geodesics;
  private final Equations equations;
  private final Starts starts;
  private int made;

  Variations(GeodesicModel geodesics, Equations equations, Starts starts) {
    this.geodesics = geodesics;
    this.equations = equations;
    this.starts = starts;
  }

  /** The next start. The moves take turns, once there is a root to vary. */
  Fit next(List<Fit> roots) {
    Move move = MOVES.get(made++ % MOVES.size());
    if (roots.isEmpty()) {
      move = made % 4 == 0 ? Move.FRESH_BY_POLE_OR_OPPOSITE : Move.FRESH;
    }
    Fit best = equations.linearise(draw(move, roots));
    for (int n = 1; n < move.draws; n++) {
      best = equations.better(best, draw(move, roots));
    }
    return best;
  }

  private Pose draw(Move move, List<Fit> roots) {
    int i = random.nextInt(3);
    int side = 1 + random.nextInt(2);
    return switch (move) {
      case FRESH, FRESH_AGAIN -> starts.next();
      case FRESH_BY_POLE_OR_OPPOSITE -> {
        TriangleGeometry fresh = starts.next().figure(geodesics);
        if (random.nextInt(3) > 0) {
          yield vary(Move.VERTEX_OPPOSITE_OTHER, fresh, i, side);
        }
        TriangleVertex polar = byPole();
        yield Pose.of(fresh.with(i, polar).with((i + side) % 3, near(polar)), i);
      }
      case ALONG_VALLEY -> {
        Pose root = any(roots).pose();
        double length = sign() * Math.exp(random.nextDouble(-3, 0.7));
        yield root.plus(length, equations.weakestDirection(root));
      }
      default -> vary(move, any(roots).figure(), i, side);
    };
  }

  /** Changes vertex i of a root, or the first or second side that leaves it. */
  private Pose vary(Move move, TriangleGeometry root, int i, int side) {
    int j = (i + side) % 3;
    TriangleVertex other = root.vertex(j);
    return switch (move) {
      case VERTEX_BY_POLE -> Pose.of(root.with(i, byPole()), i);
      case VERTEX_BY_OTHER -> Pose.of(root.with(i, near(other)), j);
      case VERTEX_OPPOSITE_OTHER -> Pose.of(root.with(i, near(opposite(other))), j);
      case VERTEX_REFLECTED -> Pose.of(root.with(i, opposite(root.vertex(i))), j);
      case VERTEX_QUARTER_AWAY -> {
        double lon = other.lon() + sign() * random.nextDouble(1.35, 1.65);
        yield Pose.of(
            root.with(i, new TriangleVertex(Angle.of(random.nextDouble(-0.1, 0.1)), lon)), j);
      }
      case SIDE_FRESH -> {
        Pose fresh = starts.next();
        yield Pose.of(root, fresh.base).withSide(side, fresh);
      }
      case SIDE_REFLECTED -> {
        double azimuth = root.side(i, j).azi1().radians();
        double[] turns = {-2 * azimuth, Math.PI - 2 * azimuth, Math.PI};
        double[] step = new double[2 * side];
        step[2 * side - 1] = turns[random.nextInt(turns.length)];
        yield Pose.of(root, i).plus(1, step);
      }
      case ALL_BY_POLE ->
          Pose.of(root, i).plus(1, byPole().beta().radians() - root.vertex(i).beta().radians());
      default -> {
        double[] step = random.doubles(5, -0.8, 0.8).toArray();
        step[0] /= 4;
        yield Pose.of(root, i).plus(1, step);
      }
    };
  }

  private TriangleVertex byPole() {
    return new TriangleVertex(Angle.of(sign() * (Math.PI / 2 - starts.distance())), direction());
  }

  /** The antipode, or the mirror image in the equator. */
  private TriangleVertex opposite(TriangleVertex vertex) {
    Angle beta = new Angle(-vertex.beta().sin(), vertex.beta().cos());
    return new TriangleVertex(beta, vertex.lon() + (random.nextBoolean() ? Math.PI : 0));
  }

  private TriangleVertex near(TriangleVertex vertex) {
    GeodesicArc way = geodesics.direct(vertex.beta(), Angle.of(direction()), starts.distance());
    return new TriangleVertex(way.beta2(), vertex.lon() + way.dlon());
  }

  private Fit any(List<Fit> roots) {
    return roots.get(random.nextInt(roots.size()));
  }

  private double direction() {
    return random.nextDouble(-Math.PI, Math.PI);
  }

  private double sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
