package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Spelling;
import org.plumbline.triangle.Element.Family;
import org.plumbline.triangle.Solution.Corner;

/**
 * Names the ordinary mistake behind elements that fit badly or not at all. Each is undone in turn,
 * and the problem solved again. Nothing is corrected on the user's behalf.
 */
final class Slips {
  /** How to have observed angles read in gon, and the coordinates not. */
  static final String GON = "write (gon) after their names";

  private static final int MOST_NAMED = 3;

  /** The sigma0 of elements that are right, though given only to a minute. */
  private static final double ROUGH = 60;

  static final double DEGREES_IN_A_GON = 0.9;
  private static final double METRES_IN_A_FOOT = 0.3048;

  /** What may have happened, in words that follow "if", and how to undo it. */
  private record Slip(String words, UnaryOperator<List<Given>> undo) {}

  private final Problem problem;
  private final Function<Problem, Answer> solver;
  private final Spelling spelling;

  /** How many elements are spare, and so can confirm a slip. */
  private final int spare;

  Slips(Problem problem, Function<Problem, Answer> solver, Spelling spelling) {
    this.spelling = spelling;
    spare = problem.redundancy() + (Unoriented.applies(problem) ? 1 : 0);
    this.problem = problem;
    this.solver = solver;
  }

  /** What there is to say, given the problem's own answer. */
  List<Remark> behind(Answer answer) {
    double misfit = misfit(problem, answer);
    boolean amiss = misfit > Caveats.DISCORDANT || answer.status() == Status.MISFIT;
    if (amiss) {
      return mending(misfit).stream().toList();
    }
    return spare == 0 && !problem.givesOnlyVertices() ? unchecked().stream().toList() : List.of();
  }

  private Optional<Remark> mending(double misfit) {
    double enough =
        Math.max(Math.min(Caveats.DISCORDANT, misfit / 10), Math.min(ROUGH, misfit / 300));
    boolean checked = spare > 0;
    List<Slip> found = new ArrayList<>();
    for (List<Slip> sort : List.of(units(), signs(), swaps(), blunders())) {
      // Spare elements confirm a slip. Without them, any that leads to a triangle is a candidate.
      if (found.isEmpty() || !checked) {
        sort.stream()
            .filter(slip -> mends(slip, enough))
            .limit(MOST_NAMED - found.size())
            .forEach(found::add);
      }
    }
    String words = found.stream().map(Slip::words).collect(Collectors.joining(", or if "));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(Remark.warning((checked ? "all fits if " : "it would do if ") + words));
  }

  private boolean mends(Slip slip, double enough) {
    List<Given> givens;
    try {
      givens = slip.undo.apply(problem.givens);
    } catch (BadInputException e) {
      // Undone, a value is out of its range, so this slip did not happen.
      return false;
    }
    if (givens.equals(problem.givens)) {
      return false;
    }
    Problem mended = new Problem(problem.ellipsoid, problem.kind, givens);
    Answer answer = solver.apply(mended);
    return answer.status() != Status.MISFIT && misfit(mended, answer) < enough;
  }

  /** The least sigma0, or 0 without redundancy; infinite if no solution can have been meant. */
  private static double misfit(Problem problem, Answer answer) {
    return answer.solutions().stream()
        .filter(solution -> !Caveats.hasStrayRays(problem, solution))
        .mapToDouble(solution -> solution.sigma0().orElse(0))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Slips that leave a valid triangle, and show only by what they do to its size. */
  private Optional<Remark> unchecked() {
    double angles = 0;
    for (int j = 0; j < problem.kind.vertices; j++) {
      angles += problem.kind == Kind.GENERAL ? value(Family.ANGLE, j) : Double.NaN;
      for (int i = 0; i < j; i++) {
        Optional<Remark> lost = LostSign.between(problem.ellipsoid, place(i), i, place(j), j);
        if (lost.isPresent()) {
          return lost;
        }
      }
    }
    return Math.abs(angles - 200) < 0.05 && problem.count(Family.S) == 0
        ? Optional.of(Remark.warning("the angles sum to 200, as in gon; if so, " + GON))
        : Optional.empty();
  }

  private Corner place(int vertex) {
    return new Corner(value(Family.LAT, vertex), value(Family.LON, vertex));
  }

  private double value(Family family, int vertex) {
    return problem.given(Element.of(family, vertex, vertex)).orElse(Double.NaN);
  }

  private List<Slip> units() {
    Predicate<Element> lengths = e -> e.family().isLength();
    Predicate<Element> directions =
        e -> e.family() == Family.AZI || e.family() == Family.ANGLE || e.family() == Family.PSI;
    Predicate<Element> coordinates = lengths.or(directions).negate();
    List<Slip> slips = new ArrayList<>();
    slips.add(change("the angles are in gon (" + GON + ")", directions, x -> x * DEGREES_IN_A_GON));
    if (spare == 0) {
      return slips;
    }
    // Where the coordinates only say how curved the ground is, any will do.
    if (problem.givens.stream().filter(g -> coordinates.test(g.element())).count() > 2) {
      slips.add(
          change(
              Message.of("the angles and coordinates are all in gon ({angles} gon)")
                  .spelled(spelling),
              lengths.negate(),
              x -> x * DEGREES_IN_A_GON));
      slips.add(
          change(
              "the coordinates are in degrees, though read as gon",
              coordinates,
              x -> x / DEGREES_IN_A_GON));
    }
    slips.add(change("the angles are packed as dd.mmss", directions, Slips::unpacked));
    slips.add(change("the lengths are in feet", lengths, x -> x * METRES_IN_A_FOOT));
    return slips;
  }

  private List<Slip> signs() {
    List<Slip> slips = new ArrayList<>();
    for (Given given : problem.givens) {
      Element element = given.element();
      boolean suspect =
          switch (element.family()) {
            case LAT, LON -> spare > 0 || hasOpposite(given);
            case DLON, FOOT, PERP, MERID -> true;
            default -> false;
          };
      if (suspect) {
        slips.add(change(element.label() + " has the other sign", element::equals, x -> -x));
      }
    }
    for (Family family : List.of(Family.LAT, Family.LON)) {
      if (spare > 0 && problem.count(family) > 1) {
        String words = family == Family.LAT ? "latitudes" : "longitudes";
        slips.add(
            change("all " + words + " have the other sign", e -> e.family() == family, x -> -x));
      }
    }
    return slips;
  }

  private boolean hasOpposite(Given given) {
    return problem.givens.stream()
        .anyMatch(
            other ->
                other.element().family() == given.element().family()
                    && other.value() * given.value() < 0);
  }

  private List<Slip> swaps() {
    List<Slip> slips = new ArrayList<>();
    for (Given given : problem.givens) {
      Element a = given.element();
      if (a.family() == Family.AZI) {
        Element back = Element.of(Family.AZI, a.to, a.from);
        if (problem.given(back).isEmpty()) {
          slips.add(swap(a.label() + " is the azimuth at the other end, " + back.label(), a, back));
          slips.add(change(a.label() + " is off by 180°", a::equals, x -> (x + 180) % 360));
        }
      }
      for (Given other : problem.givens) {
        Element b = other.element();
        if (a.compareTo(b) >= 0) {
          continue;
        }
        if (a.family() == Family.LAT && b.family() == Family.LAT) {
          Element[] lons = {
            Element.of(Family.LON, a.from, a.from), Element.of(Family.LON, b.from, b.from)
          };
          String words = "vertices %d and %d are swapped".formatted(a.from + 1, b.from + 1);
          slips.add(swap(words, a, b, lons[0], lons[1]));
        } else if (a.family() == b.family() && a.family() != Family.LON) {
          slips.add(swap(a.label() + " and " + b.label() + " are swapped", a, b));
        }
      }
    }
    if (spare > 0 && problem.count(Family.LON) > 1) {
      slips.add(
          swap(
              "latitudes and longitudes are swapped",
              Element.LAT1,
              Element.LON1,
              Element.LAT2,
              Element.LON2,
              Element.LAT3,
              Element.LON3));
    }
    return slips;
  }

  /** It takes two spare elements to tell which one is wrong. */
  private List<Slip> blunders() {
    return spare < 2
        ? List.of()
        : problem.givens.stream()
            .map(
                given ->
                    new Slip(
                        given.element().label() + " is left out",
                        givens -> givens.stream().filter(other -> !other.equals(given)).toList()))
            .toList();
  }

  private static Slip change(String words, Predicate<Element> which, DoubleUnaryOperator undo) {
    return new Slip(
        words,
        givens ->
            givens.stream()
                .map(
                    g ->
                        which.test(g.element())
                            ? new Given(g.element(), undo.applyAsDouble(g.value()), g.sigma())
                            : g)
                .toList());
  }

  /** The first element changes places with the second, the third with the fourth, and so on. */
  private static Slip swap(String words, Element... pairs) {
    List<Element> order = List.of(pairs);
    return new Slip(
        words,
        givens ->
            givens.stream()
                .map(
                    g ->
                        order.contains(g.element())
                            ? new Given(pairs[order.indexOf(g.element()) ^ 1], g.value(), g.sigma())
                            : g)
                .toList());
  }

  private static double unpacked(double packed) {
    double digits = Math.rint(Math.abs(packed) * 1e10) / 1e6;
    double seconds = digits % 100;
    double minutes = Math.floor(digits / 100) % 100;
    if (seconds >= 60 || minutes >= 60) {
      throw new BadInputException(packed + " is not dd.mmss");
    }
    return Math.copySign(Math.floor(digits / 1e4) + minutes / 60 + seconds / 3600, packed);
  }
}
