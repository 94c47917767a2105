package org.plumbline.gravity;

import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.internal.terrain.Edge;
import org.plumbline.gravity.internal.terrain.Relief;
import org.plumbline.gravity.internal.terrain.RockField;
import org.plumbline.gravity.internal.terrain.Voids;

/**
 * The attraction of all rock between sea level and a DEM, at one density, anywhere, inside the rock
 * too. The rock stands on the GRS 80 ellipsoid, and its top is bilinear between the nodes.
 *
 * <ul>
 *   <li>A node below sea level counts as 0, be it sea floor or dry land. Neither water nor the rock
 *       that is missing there is modelled.
 *   <li>A void up to 10 km across is interpolated. A wider one is sea where the nearest height is
 *       under 20 m, and otherwise unknown.
 *   <li>There is no rock where the height is unknown, nor beyond the outer nodes.
 * </ul>
 *
 * <p>A result depends on its point alone, not on the others in the call or the number of cores.
 */
public final class Terrain implements GravityField {
  /** The conventional density of the upper crust, kg/m³. */
  public static final double STANDARD_DENSITY = 2670;

  /** Newton's constant in m³/(kg s²), from CODATA 2018. */
  public static final double G = 6.67430e-11;

  /** From below ice to beyond the densest ore, kg/m³. */
  private static final double LIGHTEST = 500;

  private static final double DENSEST = 8000;

  private final Dem dem;
  private final double density;
  private final Relief relief;
  private final long bridgedVoids;
  private final Edge edge;
  private final GravityField whole;

  /** Rock of the {@linkplain #STANDARD_DENSITY standard density}. */
  public Terrain(Dem dem) {
    this(dem, STANDARD_DENSITY);
  }

  /**
   * Rock of a density in kg/m³.
   *
   * @throws BadInputException unless the density is from 500 to 8000
   */
  public Terrain(Dem dem, double density) {
    checkDensity(density);
    this.dem = dem;
    this.density = density;
    Voids voids = Voids.mend(dem.cells(), dem.heights());
    relief = voids.relief();
    bridgedVoids = voids.bridged();
    edge = new Edge(relief);
    whole = RockField.whole(relief, G * density);
  }

  /** Refuses a density that no terrain has, before a DEM is read for it. */
  public static void checkDensity(double density) {
    if (!(density >= LIGHTEST && density <= DENSEST)) {
      boolean grams = density >= LIGHTEST / 1000 && density <= DENSEST / 1000;
      throw new BadInputException(
          Phrases.format("the density is in kg/m³, from %.0f to %.0f; ", LIGHTEST, DENSEST)
              + (grams
                  ? Phrases.format("for %s g/cm³ give %.0f", density, 1000 * density)
                  : density + " is not"));
    }
  }

  /** The DEM as it was given. */
  public Dem dem() {
    return dem;
  }

  /** In kg/m³. */
  public double density() {
    return density;
  }

  /** How many of the DEM's nodes were voids that are now interpolated. */
  public long bridgedVoids() {
    return bridgedVoids;
  }

  /** The top of the rock in metres: 0 over the sea, NaN off the DEM or where it is unknown. */
  public double height(double lat, double lon) {
    return relief.height(relief.cells().x(lon), relief.cells().y(lat));
  }

  /**
   * About how many metres a place lies from the end of the known heights: positive within them,
   * negative outside, and infinite for a DEM of the whole globe.
   */
  public double distanceToEdge(double lat, double lon) {
    return edge.distance(relief.cells().x(lon), relief.cells().y(lat));
  }

  @Override
  public List<Disturbance> at(List<Position> points, Monitor monitor) {
    return whole.at(points, monitor);
  }

  /**
   * What a global model of a degree lacks of this terrain, so that {@code
   * model.plus(terrain.beyond(model.degree()))} is the true field in the air, in valleys and inside
   * the rock. It is the field of the terrain minus that of the terrain smoothed to the degree, the
   * latter continued harmonically below its surface as the model's is. Past the DEM's edge the
   * terrain is taken as smooth. A DEM that is coarser than the model adds nothing.
   *
   * <p>Keep the result: its first use prepares what later ones share.
   */
  public GravityField beyond(int degree) {
    if (degree < 0) {
      throw new BadInputException("a model's degree cannot be " + degree);
    }
    return RockField.beyond(relief, G * density, degree);
  }
}
