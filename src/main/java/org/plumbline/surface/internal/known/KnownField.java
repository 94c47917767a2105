package org.plumbline.surface.internal.known;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Terrain;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.internal.space.Site;

/** Remove and restore: a fit sees only what the {@link KnownPart}s leave of the observations. */
public final class KnownField {
  private static final Observables NOTHING = new Observables(0, 0, 0, 0, 0);

  private final Ellipsoid ellipsoid;
  private final KnownMasses masses;
  private final Ground ground;
  private final List<KnownPart> parts = new ArrayList<>();

  /** Null where all is on one surface, and heights mean nothing. */
  private final @Nullable NormalGravity normal;

  /**
   * @param reference only without masses and gravity
   * @param gravity whether gravity is observed, so that heights matter even without any masses
   */
  public KnownField(
      Ellipsoid ellipsoid, @Nullable LevelSurface reference, KnownMasses masses, boolean gravity) {
    this.ellipsoid = ellipsoid;
    this.masses = masses;
    Terrain terrain = masses.terrain();
    HarmonicModel model = masses.model();
    ground = new Ground(ellipsoid, terrain);
    normal = gravity || !masses.isEmpty() ? new NormalGravity(NormalField.of(ellipsoid)) : null;
    if (reference != null) {
      parts.add(new ReferenceGeoid(reference));
    }
    if (normal != null && model != null) {
      parts.add(new GlobalModel(model.less(normal.field()), normal));
    }
    if (normal != null && terrain != null) {
      GravityField rock = model == null ? terrain : terrain.beyond(model.degree());
      parts.add(new TerrainPull(terrain, rock, normal));
    }
  }

  /** The field of some masses alone. */
  public static KnownField of(Ellipsoid ellipsoid, KnownMasses masses) {
    return new KnownField(ellipsoid, null, masses, false);
  }

  public Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  public KnownMasses masses() {
    return masses;
  }

  public Ground ground() {
    return ground;
  }

  /** The parts in the order in which they are removed, the longest waves first. */
  public List<KnownPart> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** The part that gives the level and the slope of the field, if one does. */
  public Optional<KnownPart> longWaves() {
    return parts.stream().filter(KnownPart::hasLongWaves).findFirst();
  }

  /** The parts as a message names them, such as "the model and the terrain". */
  public String describe() {
    return longWaves().isEmpty()
        ? "the terrain's pull"
        : parts.stream().map(part -> "the " + part.name()).collect(Collectors.joining(" and "));
  }

  /** Whether the heights of the observations count. If not, all lie on one surface. */
  public boolean usesHeights() {
    return normal != null;
  }

  /** The normal field, which there is only if this {@link #usesHeights}. */
  public NormalField normal() {
    return Objects.requireNonNull(normal).field();
  }

  /** A place at its height or, if that is NaN, on the terrain, or else at sea level. */
  public Site site(double lat, double lon, double height) {
    double metres = !usesHeights() ? 0 : Double.isNaN(height) ? ground.height(lat, lon) : height;
    return Site.of(ellipsoid, lat, lon).at(Double.isNaN(metres) ? 0 : metres);
  }

  /** The field at exactly these sites; NaN off a reference. */
  public List<Observables> at(List<Site> sites, Monitor monitor) {
    return at(sites, i -> false, monitor);
  }

  /** The field at some sites, of which those that pass the test stand on the real ground. */
  public List<Observables> at(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    return at(sites, onGround, sum -> {}, monitor);
  }

  /**
   * The field at some sites, of which those that pass the test stand on the real ground.
   *
   * @param afterEachPart is shown the sum so far
   */
  public List<Observables> at(
      List<Site> sites,
      IntPredicate onGround,
      Consumer<List<Observables>> afterEachPart,
      Monitor monitor) {
    NormalGravity base = normal;
    List<Observables> sum =
        base == null
            ? Collections.nCopies(sites.size(), NOTHING)
            : Parallel.mapLight(sites.size(), i -> base.undisturbed(sites.get(i)));
    for (KnownPart part : parts) {
      sum = plus(sum, part.at(sites, onGround, monitor));
      afterEachPart.accept(sum);
    }
    return sum;
  }

  private static List<Observables> plus(List<Observables> first, List<Observables> second) {
    return Parallel.mapLight(
        first.size(),
        i -> {
          Observables a = first.get(i);
          Observables b = second.get(i);
          return new Observables(
              a.zeta() + b.zeta(),
              a.xi() + b.xi(),
              a.eta() + b.eta(),
              a.disturbance() + b.disturbance(),
              a.anomaly() + b.anomaly());
        });
  }
}
