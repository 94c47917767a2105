package org.plumbline.triangle;

import static java.lang.Math.toRadians;
import static org.plumbline.core.internal.Phrases.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Solution.Corner;

/**
 * The station from which three known points are seen at given angles: the problem of Snellius and
 * Pothenot, with geodesics for sights. Angles are in degrees, and run clockwise.
 *
 * <p>Every place on the circle through the known points sees them at the same angles. On this
 * danger circle the answer is {@link Status#DEPENDENT}, and near it {@link Status#WEAK}. The known
 * points count as free of error. An instance may be shared between threads.
 */
public final class Resection {
  private static final double ARCSECOND = toRadians(1.0 / 3600);

  /** The condition at some 6 % of the radius from the danger circle. */
  private static final double WEAK = 20;

  /** Angles that are this close to those of the danger circle put the station near it. */
  private static final double NEAR_CIRCLE = toRadians(0.5);

  /** The normal deviate of a test at 0.1 %. */
  private static final double SIGNIFICANT = 3.29;

  private final Ellipsoid ellipsoid;
  private final List<Corner> known;

  /** The view from each known point. */
  private final List<Viewpoint> corners;

  /**
   * Directions in radians, and their errors.
   *
   * @param errors for each independent error, what one standard deviation does to the directions
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record Round(double[] directions, List<double[]> errors, boolean stated, double sigma0) {}

  /** For stations that sight these three points. */
  public Resection(Ellipsoid ellipsoid, Corner first, Corner second, Corner third) {
    this.ellipsoid = ellipsoid;
    known = List.of(first, second, third);
    for (Corner point : known) {
      if (!(Math.abs(point.lat()) <= 90 && Double.isFinite(point.lon()))) {
        throw new BadInputException("there is no place " + point.lat() + ", " + point.lon());
      }
    }
    corners = known.stream().map(at -> new Viewpoint(ellipsoid.geodesic(), known, at)).toList();
  }

  /**
   * From the readings of a horizontal circle, whose zero may point anywhere.
   *
   * @param sigma of each reading; 1″ is assumed where a judgement needs one
   * @return each station, the nearest first, or one fix that says why there is none
   */
  public List<Fix> fromDirections(double dir1, double dir2, double dir3, OptionalDouble sigma) {
    double[] values = {dir1, dir2, dir3};
    if (!Double.isFinite(dir1 + dir2 + dir3)) {
      throw new BadInputException("a resection needs dir1, dir2 and dir3");
    }
    double[] directions = Arrays.stream(values).map(Math::toRadians).toArray();
    return solve(
        new Round(directions, each(radians(sigma)), sigma.isPresent(), Double.NaN),
        Arrays.stream(directions).map(d -> d * Slips.DEGREES_IN_A_GON).toArray(),
        new ArrayList<>());
  }

  /**
   * From the angles from point 1 to 2, from 2 to 3, and from 3 to 1. One may be NaN. If none is,
   * they share what they lack of a whole turn.
   *
   * @param sigma of each angle; 1″ is assumed where a judgement needs one
   * @return as {@link #fromDirections} does
   */
  public List<Fix> fromAngles(
      double angle12, double angle23, double angle31, OptionalDouble sigma) {
    double[] angles = {toRadians(angle12), toRadians(angle23), toRadians(angle31)};
    if (Arrays.stream(angles).filter(Double::isFinite).count() < 2) {
      throw new BadInputException("a resection needs two of angle12, angle23 and angle31");
    }
    double error = radians(sigma);
    double misclosure = Angle.wrap(angles[0] + angles[1] + angles[2]);
    List<double[]> errors = each(error / Math.sqrt(3));
    if (Double.isNaN(misclosure)) {
      // Each of two angles moves the one direction that it does not share with the other.
      int gap = Double.isFinite(angle12) ? (Double.isFinite(angle23) ? 2 : 1) : 0;
      errors = List.of(each(error).get(gap), each(error).get((gap + 1) % 3));
    }
    double sigma0 = Math.abs(misclosure) / (error * Math.sqrt(3));
    List<Remark> remarks = new ArrayList<>();
    if (sigma0 > (sigma.isPresent() ? SIGNIFICANT : Caveats.DISCORDANT)) {
      boolean gon = Math.abs(Math.IEEEremainder(angle12 + angle23 + angle31, 400)) < 0.1;
      remarks.add(
          Remark.warning(
              "the angles do not close the horizon"
                  + (gon ? ", but would in gon; if so, " + Slips.GON : ""),
              "off by " + digits(misclosure / ARCSECOND, 3) + "\"",
              Math.abs(misclosure)));
    }
    return solve(
        new Round(directions(angles), errors, sigma.isPresent(), sigma0),
        directions(Arrays.stream(angles).map(a -> a * Slips.DEGREES_IN_A_GON).toArray()),
        remarks);
  }

  /** Any remark so far is one of misfit. */
  private List<Fix> solve(Round round, double[] inGon, List<Remark> remarks) {
    boolean misfit = !remarks.isEmpty();
    double longest = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      double side = corners.get(i).sights.get(j).s12 / ellipsoid.a();
      if (side < Descent.COLLAPSED) {
        return none(Status.DEPENDENT, "two of the known points coincide", remarks);
      }
      longest = Math.max(longest, side);
      int first = Math.min(i, j);
      int second = Math.max(i, j);
      LostSign.between(ellipsoid, known.get(first), first, known.get(second), second)
          .ifPresent(remarks::add);
    }
    // Along the circle, the angles vary by no more than the excess of a triangle within it.
    double error = round.errors.stream().mapToDouble(GramSchmidt::norm).max().orElseThrow();
    double blur = SIGNIFICANT * Math.sqrt(2) * error + Math.min(longest * longest, 60 * ARCSECOND);
    double offCircle = offCircle(round.directions);
    StationSearch search = new StationSearch(ellipsoid, known);
    List<Viewpoint> stations = offCircle < blur ? List.of() : search.stations(round.directions);
    if (!stations.isEmpty()) {
      return stations.stream().map(at -> fix(at, round, offCircle, misfit, remarks)).toList();
    }
    if (offCircle < Math.max(blur, NEAR_CIRCLE / 10)) {
      return none(
          Status.DEPENDENT,
          "the station is on the danger circle through the known points, all along which the angles are the same: sight another point",
          remarks);
    }
    return none(
        Status.IMPOSSIBLE,
        "no station sees the known points at these angles" + slips(search, round.directions, inGon),
        remarks);
  }

  private Fix fix(Viewpoint at, Round round, double offCircle, boolean misfit, List<Remark> said) {
    double scale = round.stated ? 1 : round.sigma0;
    List<Complex> shifts = round.errors.stream().map(at::response).toList();
    double condition =
        GramSchmidt.norm(each(1).stream().mapToDouble(d -> at.response(d).abs()).toArray())
            / at.meanSight();
    double danger = at.distanceFromCircle();
    List<Remark> remarks = new ArrayList<>(said);
    boolean weak = condition > WEAK || offCircle < NEAR_CIRCLE;
    if (weak) {
      remarks.add(
          Remark.warning(
              danger < at.meanSight() / 4
                  ? "the station is near the danger circle through the known points, so small errors move it far along that: sight another point"
                  : "the known points are seen within so narrow an angle that small errors move the station far",
              "condition " + digits(condition, 2),
              condition));
    }
    return new Fix(
        misfit ? Status.MISFIT : weak ? Status.WEAK : Status.OK,
        at.station.lat(),
        at.station.lon(),
        at.sights.stream().map(s -> new Fix.Ray((s.azi1 + 360) % 360, s.s12)).toList(),
        condition,
        danger,
        scale * GramSchmidt.norm(shifts.stream().mapToDouble(Complex::getReal).toArray()),
        scale * GramSchmidt.norm(shifts.stream().mapToDouble(Complex::getImaginary).toArray()),
        round.sigma0,
        remarks);
  }

  /** By how much the angles differ from those at the known points, which are on the circle. */
  private double offCircle(double[] directions) {
    double most = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      double there = corners.get(i).azimuth(k) - corners.get(i).azimuth(j);
      most =
          Math.max(
              most, Math.abs(Math.IEEEremainder(directions[k] - directions[j] - there, Math.PI)));
    }
    return most;
  }

  private static String slips(StationSearch search, double[] seen, double[] inGon) {
    Map<String, double[]> slips = new LinkedHashMap<>();
    slips.put("the angles are in gon (" + Slips.GON + ")", inGon);
    slips.put("they run anticlockwise", Arrays.stream(seen).map(d -> -d).toArray());
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      double[] swapped = seen.clone();
      swapped[i] = seen[j];
      swapped[j] = seen[i];
      slips.put(
          "points %d and %d are swapped".formatted(Math.min(i, j) + 1, Math.max(i, j) + 1),
          swapped);
    }
    String words =
        slips.entrySet().stream()
            .filter(slip -> !search.stations(slip.getValue()).isEmpty())
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", or if "));
    return words.isEmpty() ? "" : "; one would if " + words;
  }

  private static List<Fix> none(Status status, String cause, List<Remark> remarks) {
    remarks.add(0, Remark.warning(cause));
    return List.of(Fix.none(status, remarks));
  }

  /** The directions of two angles, or of three made to close. */
  private static double[] directions(double[] angles) {
    double sum = Arrays.stream(angles).filter(Double::isFinite).sum();
    boolean all = Arrays.stream(angles).allMatch(Double::isFinite);
    double[] closed =
        Arrays.stream(angles)
            .map(a -> all ? a - Angle.wrap(sum) / 3 : Double.isFinite(a) ? a : -sum)
            .toArray();
    return new double[] {0, closed[0], closed[0] + closed[1]};
  }

  /** An error of this size in each direction by itself. */
  private static List<double[]> each(double error) {
    return List.of(
        new double[] {error, 0, 0}, new double[] {0, error, 0}, new double[] {0, 0, error});
  }

  private static double radians(OptionalDouble sigma) {
    if (!(sigma.orElse(1) > 0 && Double.isFinite(sigma.orElse(1)))) {
      throw new BadInputException("the sigma of the angles must be positive");
    }
    return sigma.isPresent() ? toRadians(sigma.getAsDouble()) : ARCSECOND;
  }
}
