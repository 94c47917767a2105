package org.plumbline.surface.internal.known;

import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.internal.space.Site;

/**
 * The pull of a terrain's rock.
 *
 * <p>A DEM misses the real ground by tens of metres, and would bury or lift a site that stands on
 * it. So there the pull is taken on the DEM's own surface, with a Bouguer plate for the difference.
 *
 * @param rock the whole terrain, or the part of it that a model lacks
 */
record TerrainPull(Terrain terrain, GravityField rock, NormalGravity normal) implements KnownPart {
  /** Metres off the terrain beyond which no error of a DEM explains a height. */
  private static final double FARTHEST_OFF = 1000;

  @Override
  public String name() {
    return "terrain";
  }

  @Override
  public boolean hasLongWaves() {
    return false;
  }

  @Override
  public List<Observables> at(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    List<Position> points = NormalGravity.positions(sites);
    List<Position> moved =
        Parallel.mapLight(
            points.size(), i -> onGround.test(i) ? onDem(points.get(i)) : points.get(i));
    List<Disturbance> pull = rock.at(moved, monitor);
    double plate = 2 * Math.PI * Terrain.G * terrain.density();
    return normal.observe(
        points,
        Parallel.mapLight(
            points.size(),
            i -> {
              double above = points.get(i).height() - moved.get(i).height();
              return pull.get(i)
                  .plus(new Disturbance(pull.get(i).up() * above, 0, 0, -plate * above));
            }));
  }

  private Position onDem(Position p) {
    double ground = terrain.height(p.lat(), p.lon());
    return Math.abs(p.height() - ground) <= FARTHEST_OFF
        ? new Position(p.lat(), p.lon(), ground)
        : p;
  }
}
