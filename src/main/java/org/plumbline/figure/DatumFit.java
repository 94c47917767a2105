package org.plumbline.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;
import org.plumbline.core.internal.Message;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The ellipsoid and origin that make a set of deflections least: the area method.
 *
 * <p>The stations stay where they are in space. The unknowns are a, f and the tilt of the normal at
 * the origin. A fifth, the height of the ellipsoid there, cannot be told from a by slopes alone, so
 * the new ellipsoid meets the old one at the origin.
 *
 * <p>What the fit leaves is mostly geoid, which neighbours share. To the formal errors is therefore
 * added what the Earth's {@link Undulations} do to a network of this shape. Where the land is
 * rougher, leaving out one region of the network at a time gives a larger error, and that one
 * counts.
 */
public final class DatumFit {
  /** The unknown of the tilt to the north; that to the east is the next. */
  private static final int TILT = 2;

  /** Arcseconds: keeps the weights finite for perfect data. */
  private static final double LEAST_SIGMA = 1e-3;

  private final List<Deflection> stations;
  private final Ellipsoid old;
  private final StationDirections network;
  private final double lat;
  private final double lon;

  /** Twice the index of the station, plus the axis, for each observed component. */
  private final int[] observed;

  private final Figure figure;

  /**
   * Fits the datum.
   *
   * @param old the ellipsoid that the deflections refer to
   * @param origin the station at the origin; null for the middle of the network
   * @param hold null to hold what the network cannot determine, with a warning
   */
  public DatumFit(
      List<Deflection> stations,
      Ellipsoid old,
      @Nullable Deflection origin,
      @Nullable Hold hold,
      Monitor monitor) {
    if (stations.isEmpty()) {
      throw new BadInputException("there are no stations");
    }
    this.stations = List.copyOf(stations);
    this.old = old;
    network = new StationDirections(stations);
    lat = origin == null ? Math.toDegrees(network.middle().getDelta()) : origin.lat();
    lon = origin == null ? Math.toDegrees(network.middle().getAlpha()) : origin.lon();
    observed =
        IntStream.range(0, 2 * stations.size())
            .filter(i -> !Double.isNaN(stations.get(i / 2).component(i % 2)))
            .toArray();
    figure =
        hold == null
            ? determinable(monitor)
            : fit(hold, monitor).orElseThrow(DatumFit::undetermined);
  }

  /** The ellipsoid and its errors. */
  public Figure figure() {
    return figure;
  }

  /** The latitude of the origin on the old datum. */
  public double originLat() {
    return lat;
  }

  /** The longitude of the origin on the old datum. */
  public double originLon() {
    return lon;
  }

  /** Whether any station has ξ (axis 0) or η (axis 1). If none has, that tilt stays zero. */
  public boolean observes(int axis) {
    Indices.check("axis", axis, 2);
    return Arrays.stream(observed).anyMatch(i -> i % 2 == axis);
  }

  /** What ξ (axis 0) or η (axis 1) gains at the origin, in arcseconds. */
  public Estimate change(int axis) {
    Indices.check("axis", axis, 2);
    return figure.ofUnknowns(unknowns -> 0 - Accuracy.arcseconds(unknowns[TILT + axis]));
  }

  /** The new centre from the old one, along X, Y or Z (axis 0, 1, 2). */
  public Estimate centre(int axis) {
    Indices.check("axis", axis, 3);
    return figure.ofUnknowns(unknowns -> placement(unknowns).centre().toArray()[axis]);
  }

  /** The stations on the new datum, in their order. */
  public List<Restated> restated() {
    return stations.stream().map(placement(figure.unknowns())::restate).toList();
  }

  /** Gives up the flattening, and then the size, where the network leaves them too uncertain. */
  private Figure determinable(Monitor monitor) {
    for (Hold hold : List.of(Hold.NONE, Hold.F)) {
      Optional<Figure> fit = fit(hold, monitor);
      double sigma =
          fit.map(f -> f.estimate(e -> hold.f() ? e.a() / old.a() : e.f()).sigma())
              .orElse(Double.NaN);
      if (sigma < Figure.WEAK) {
        return fit.orElseThrow();
      }
      String error =
          hold.f()
              ? String.format(Locale.ROOT, "%.0f", sigma * old.a())
              : String.format(Locale.ROOT, "%.2g, beside a flattening of %.2g", sigma, old.f());
      monitor.warn(
          "This network does not determine %s%s, so it keeps its value."
              .formatted(
                  hold.f() ? "the semi-axis a" : "the flattening",
                  Double.isNaN(sigma) ? "" : " (its standard error would be " + error + ")"));
    }
    return fit(Hold.BOTH, monitor).orElseThrow(DatumFit::undetermined);
  }

  private Optional<Figure> fit(Hold hold, Monitor monitor) {
    boolean[] held = {hold.a(), hold.f(), !observes(0), !observes(1)};
    double[] ones = new double[observed.length];
    Arrays.fill(ones, 1);
    Optional<LeastSquares.Solution> solution = solve(ones, held, monitor);
    if (solution.isPresent() && solution.get().redundancy() > 0 && stated().length > 0) {
      solution = solve(sigmas(solution.get().sigma0()), held, monitor);
    }
    return solution.map(found -> new Figure(old.a(), hold, found, covariances(found)));
  }

  private Optional<LeastSquares.Solution> solve(double[] sigmas, boolean[] held, Monitor monitor) {
    var model = new LeastSquares.Model(this::left, unknowns -> sigmas);
    return LeastSquares.solve(model, new double[] {0, old.f(), 0, 0}, held, monitor);
  }

  /** The components that are left, in arcseconds. */
  private double[] left(double[] unknowns) {
    return Figure.on(
        old.a(),
        unknowns,
        observed.length,
        unused -> {
          List<Restated> all = stations.stream().map(placement(unknowns)::restate).toList();
          return Arrays.stream(observed)
              .mapToDouble(i -> i % 2 == 0 ? all.get(i / 2).xi() : all.get(i / 2).eta())
              .toArray();
        });
  }

  /** Each sigma with the geoid's share of the scatter, lest one precise station rule the fit. */
  private double[] sigmas(double scatter) {
    double typical = Accuracy.combined(stated()) / Math.sqrt(stated().length);
    double geoid = Math.sqrt(Math.max(0, scatter * scatter - typical * typical));
    return Arrays.stream(observed)
        .mapToDouble(this::sigma)
        .map(s -> Accuracy.combined(Double.isNaN(s) ? typical : s, geoid, LEAST_SIGMA))
        .toArray();
  }

  private double[] stated() {
    return Arrays.stream(observed).mapToDouble(this::sigma).filter(Double::isFinite).toArray();
  }

  private double sigma(int component) {
    return stations.get(component / 2).sigma(component % 2);
  }

  private List<RealMatrix> covariances(LeastSquares.Solution solution) {
    List<RealMatrix> covariances = new ArrayList<>();
    RealMatrix formal = solution.cofactors().scalarMultiply(Math.pow(solution.sigma0(), 2));
    covariances.add(formal);
    List<Vector3D> places = new ArrayList<>();
    List<Vector3D> axes = new ArrayList<>();
    for (int i : observed) {
      Deflection at = stations.get(i / 2);
      places.add(Placement.up(at.lat(), at.lon()));
      axes.add(i % 2 == 0 ? Placement.north(at.lat(), at.lon()) : Placement.east(at.lon()));
    }
    covariances.add(
        formal.add(solution.response(Undulations.patterns(places, axes, network.radius()))));
    if (stations.size() >= StationDirections.REGIONS) {
      int[] regionOf = network.regions();
      int[] groupOf = Arrays.stream(observed).map(i -> regionOf[i / 2]).toArray();
      solution.jackknife(groupOf, StationDirections.REGIONS).ifPresent(covariances::add);
    }
    return covariances;
  }

  private Placement placement(double[] unknowns) {
    Ellipsoid fitted = Figure.ellipsoid(old.a(), unknowns);
    return Placement.through(old, fitted, lat, lon, unknowns[TILT], unknowns[TILT + 1]);
  }

  private static BadInputException undetermined() {
    return new BadInputException(
        Message.of(
            "the stations are too few or too close together for these unknowns; {hold} both fits the origin alone"));
  }
}
