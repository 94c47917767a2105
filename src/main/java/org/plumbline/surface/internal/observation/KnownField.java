package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Site;

/**
 * Remove and restore: the fit sees only what a reference geoid, a model and a terrain leave over.
 */
public final class KnownField {
  private static final Observables NOTHING = new Observables(0, 0, 0, 0, 0);

  /** Metres off the terrain beyond which no error of a DEM explains a height. */
  private static final double FARTHEST_BEND = 1000;

  /** Cells of the DEM over which the pull of its edge fades, if the cliff is no higher. */
  private static final double EDGE_CELLS = 1;

  private final Ellipsoid ellipsoid;
  private final @Nullable LevelSurface reference;
  private final @Nullable Terrain terrain;
  private final @Nullable GravityField global;
  private final @Nullable GravityField rock;
  private final DeflectionsAt deflectionsAt;

  /** Null where all is on one surface, and heights mean nothing. */
  private final @Nullable NormalField normal;

  /** The known field at a point: that of the model alone, and with the terrain. */
  public record Parts(Observables model, Observables all) {}

  /**
   * @param reference only without masses and gravity
   * @param gravity whether gravity is observed, so that heights matter even without any masses
   */
  public KnownField(
      Ellipsoid ellipsoid, @Nullable LevelSurface reference, KnownMasses masses, boolean gravity) {
    this.ellipsoid = ellipsoid;
    this.reference = reference;
    terrain = masses.terrain();
    deflectionsAt = masses.deflectionsAt();
    HarmonicModel model = masses.model();
    normal = gravity || !masses.isEmpty() ? NormalField.of(ellipsoid) : null;
    global = model == null || normal == null ? null : model.less(normal);
    rock = terrain == null || model == null ? terrain : terrain.beyond(model.degree());
  }

  public boolean usesHeights() {
    return normal != null;
  }

  public @Nullable Terrain terrain() {
    return terrain;
  }

  public boolean hasTerrain() {
    return terrain != null;
  }

  /** That of a field which {@link #usesHeights}. */
  public NormalField normal() {
    return Objects.requireNonNull(normal);
  }

  /** The terrain's height; NaN off it, and without one. */
  public double ground(double lat, double lon) {
    return terrain == null ? Double.NaN : terrain.height(lat, lon);
  }

  /** A place at its height or, if that is NaN, on the terrain, or else at sea level. */
  public Site site(double lat, double lon, double height) {
    double metres = !usesHeights() ? 0 : Double.isNaN(height) ? ground(lat, lon) : height;
    return Site.of(ellipsoid, lat, lon).at(Double.isNaN(metres) ? 0 : metres);
  }

  /** Where a station's deflection holds. */
  public Site site(Station s) {
    return site(s.lat(), s.lon(), stationsOnGround() ? s.height() : 0);
  }

  public boolean stationsOnGround() {
    return deflectionsAt == DeflectionsAt.GROUND;
  }

  /** Where a control point's value holds. Without a terrain there is but one surface. */
  public Site site(ControlPoint p) {
    return site(p.lat(), p.lon(), isOnGround(p) ? p.height() : 0);
  }

  public boolean isOnGround(ControlPoint p) {
    return hasTerrain() && p.surface() == HeightSurface.QUASIGEOID;
  }

  /** The field at exactly these points; NaN off a reference. */
  public List<Observables> at(List<Site> sites, Monitor monitor) {
    return parts(sites, i -> false, monitor).stream().map(Parts::all).toList();
  }

  /**
   * The field at some sites, of which those that pass the test stand on the real ground.
   *
   * <p>A DEM misses the real ground by tens of metres, and would bury or lift them. So the rock's
   * pull is taken on the DEM's own surface, with a Bouguer plate for the difference in height.
   */
  public List<Parts> parts(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    NormalField field = normal;
    if (field == null) {
      return onOneSurface(sites).stream().map(all -> new Parts(all, all)).toList();
    }
    List<Position> points =
        sites.stream().map(s -> new Position(s.lat(), s.lon(), s.height())).toList();
    List<Disturbance> smooth =
        global == null
            ? Collections.nCopies(points.size(), Disturbance.NONE)
            : global.at(points, monitor);
    List<Disturbance> rough = rockAt(points, onGround, monitor);
    return IntStream.range(0, points.size())
        .parallel()
        .mapToObj(
            i ->
                new Parts(
                    field.observe(points.get(i), smooth.get(i)),
                    field.observe(points.get(i), smooth.get(i).plus(rough.get(i)))))
        .toList();
  }

  private List<Disturbance> rockAt(List<Position> points, IntPredicate onGround, Monitor monitor) {
    if (rock == null || terrain == null) {
      return Collections.nCopies(points.size(), Disturbance.NONE);
    }
    List<Position> moved = new ArrayList<>(points);
    for (int i = 0; i < points.size(); i++) {
      Position p = points.get(i);
      double ground = onGround.test(i) ? ground(p.lat(), p.lon()) : Double.NaN;
      if (Math.abs(p.height() - ground) <= FARTHEST_BEND) {
        moved.set(i, new Position(p.lat(), p.lon(), ground));
      }
    }
    List<Disturbance> pull = new ArrayList<>(rock.at(moved, monitor));
    double plate = 2 * Math.PI * Terrain.G * terrain.density();
    for (int i = 0; i < points.size(); i++) {
      double above = points.get(i).height() - moved.get(i).height();
      pull.set(
          i, pull.get(i).plus(new Disturbance(pull.get(i).up() * above, 0, 0, -plate * above)));
    }
    return pull;
  }

  /**
   * The error, in mGal, of the rock's pull near the edge of the DEM. The cliff there is not real,
   * and a smooth field that was made to follow its pull would swing far beyond the observations.
   */
  public double edgeError(Site site) {
    double ground = ground(site.lat(), site.lon());
    if (terrain == null || !(ground > 0)) {
      return 0;
    }
    double width =
        Math.max(ground, EDGE_CELLS * Math.toRadians(terrain.dem().latStep()) * ellipsoid.a());
    double halfPlate = Math.PI * Terrain.G * terrain.density() * ground * NormalField.MGAL;
    return halfPlate
        * Math.exp(-Math.max(0, terrain.distanceToEdge(site.lat(), site.lon())) / width);
  }

  private List<Observables> onOneSurface(List<Site> sites) {
    if (reference == null) {
      return Collections.nCopies(sites.size(), NOTHING);
    }
    return Arrays.stream(
            reference.at(
                sites.stream().mapToDouble(Site::lat).toArray(),
                sites.stream().mapToDouble(Site::lon).toArray()))
        .map(p -> new Observables(p.n(), p.xi(), p.eta(), Double.NaN, Double.NaN))
        .toList();
  }

  /** The field where the deflections of some stations hold. Refuses one off the reference. */
  public List<Parts> atStations(List<Station> stations, Monitor monitor) {
    List<Site> sites = stations.stream().map(this::site).toList();
    return required(
        parts(sites, i -> stationsOnGround(), monitor),
        sites,
        i -> "station " + stations.get(i).id());
  }

  /** Likewise for control. */
  public List<Parts> atControl(List<ControlPoint> points, Monitor monitor) {
    List<Site> sites = points.stream().map(this::site).toList();
    return required(
        parts(sites, i -> isOnGround(points.get(i)), monitor),
        sites,
        i -> "control point " + points.get(i).id());
  }

  /** The stations less the field that {@link #atStations} gave for them. */
  public static List<Station> less(List<Station> stations, List<Parts> known) {
    return IntStream.range(0, stations.size())
        .mapToObj(
            i ->
                Components.withDeflection(
                    stations.get(i),
                    stations.get(i).xi() - known.get(i).all.xi(),
                    stations.get(i).eta() - known.get(i).all.eta()))
        .toList();
  }

  private static List<Parts> required(
      List<Parts> field, List<Site> sites, IntFunction<String> names) {
    for (int i = 0; i < field.size(); i++) {
      if (Double.isNaN(field.get(i).all.zeta())) {
        throw new BadInputException(
            Phrases.format(
                "the reference has no value at %s (latitude %.5f, longitude %.5f): it lies off the grid or beside nodata",
                names.apply(i), sites.get(i).lat(), sites.get(i).lon()));
      }
    }
    return field;
  }
}
