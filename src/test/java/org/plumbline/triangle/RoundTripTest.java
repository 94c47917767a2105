package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.triangle.Element.AZI12;
import static org.plumbline.triangle.Element.AZI21;
import static org.plumbline.triangle.Element.DLON12;
import static org.plumbline.triangle.Element.FOOT12;
import static org.plumbline.triangle.Element.LAT1;
import static org.plumbline.triangle.Element.LAT2;
import static org.plumbline.triangle.Element.MERID12;
import static org.plumbline.triangle.Element.PERP12;
import static org.plumbline.triangle.Element.PSI12;
import static org.plumbline.triangle.Element.S12;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.util.Combinations;
import org.junit.jupiter.api.Test;
import org.plumbline.geodesic.Ellipsoid;

/** The round trip of docs/triangles.md. {@code -Dplumbline.full=true} makes it the full run. */
class RoundTripTest {
  private static final boolean FULL = Boolean.getBoolean("plumbline.full");

  @Test
  void everyPolarTriple() {
    List<List<Element>> triples = triples(LAT1, LAT2, DLON12, S12, AZI12, AZI21);
    assertEquals(20, triples.size());
    eachTriple(Kind.POLAR, triples);
  }

  @Test
  void everyIndependentRightTriple() {
    List<List<Element>> triples =
        triples(LAT1, LAT2, DLON12, S12, AZI12, FOOT12, PERP12, MERID12, PSI12);
    List<List<Element>> dependent =
        triples.stream()
            .filter(
                triple ->
                    Set.of(LAT1, FOOT12, MERID12).containsAll(triple)
                        || Set.of(LAT2, FOOT12, DLON12, PERP12).containsAll(triple))
            .toList();
    Truth truth = new RoundTrip(Ellipsoid.WGS84, 0).draw(Kind.RIGHT);
    for (List<Element> triple : dependent) {
      Answer answer =
          new TriangleSolver(Ellipsoid.WGS84).solve(Kind.RIGHT, RoundTrip.givens(truth, triple));
      assertEquals(Status.DEPENDENT, answer.status(), triple.toString());
    }
    triples.removeAll(dependent);
    assertEquals(79, triples.size());
    eachTriple(Kind.RIGHT, triples);
  }

  /** The foot is 0.8 mm from vertex 2's parallel, so 50 nm left over would move it by 1 cm. */
  @Test
  void aWeakRootIsFinishedToRounding() {
    Truth truth =
        new Truth(
            Ellipsoid.WGS84.geodesic(),
            List.of(
                new Solution.Corner(-6.046579696260623, 0),
                new Solution.Corner(-6.04916451011885, -0.0028431245028599506)));
    Answer answer =
        new TriangleSolver(Ellipsoid.WGS84)
            .solve(Kind.RIGHT, RoundTrip.givens(truth, List.of(LAT2, FOOT12, MERID12)));
    assertEquals(0, answer.solutions().stream().mapToDouble(truth::distance).min().orElse(1), 1e-3);
  }

  @Test
  void independentSetsOfFive() {
    RoundTrip trip = new RoundTrip(Ellipsoid.WGS84, 1);
    for (int n = 0; n < (FULL ? 5000 : 400); n++) {
      trip.run(Kind.GENERAL, trip.independent(5));
    }
    report("general", List.of(trip));
    check(trip, 0.99);
  }

  @Test
  void otherBodies() {
    for (double flattening : new double[] {0, 1 / 50.0, -1 / 150.0}) {
      RoundTrip trip = new RoundTrip(new Ellipsoid(6.4e6, flattening), 2);
      for (int n = 0; n < 40; n++) {
        trip.run(Kind.GENERAL, trip.independent(5));
      }
      check(trip, 0.95);
    }
  }

  private static void eachTriple(Kind kind, List<List<Element>> triples) {
    List<RoundTrip> trips = new ArrayList<>();
    for (List<Element> triple : triples) {
      RoundTrip trip = new RoundTrip(Ellipsoid.WGS84, trips.size());
      for (int n = 0; n < (FULL ? 1000 : 10); n++) {
        trip.run(kind, triple);
      }
      trips.add(trip);
    }
    report(kind.toString(), trips);
    trips.forEach(trip -> check(trip, 0.999));
  }

  private static void check(RoundTrip trip, double share) {
    assertEquals(List.of(), trip.wrong);
    assertTrue(trip.share() >= share, () -> String.join("\n", trip.missed));
  }

  private static void report(String name, List<RoundTrip> trips) {
    if (FULL) {
      trips.forEach(trip -> trip.missed.forEach(System.out::println));
      System.out.printf(
          "%s: %d trials, %d to 1 mm, %d to their conditioning, %d missed, worst share %.2f %%;"
              + " %d solutions, %d wrong%n",
          name,
          trips.stream().mapToInt(trip -> trip.trials).sum(),
          trips.stream().mapToInt(trip -> trip.toMillimetre).sum(),
          trips.stream().mapToInt(trip -> trip.toConditioning).sum(),
          trips.stream().mapToInt(trip -> trip.missed.size()).sum(),
          100 * trips.stream().mapToDouble(RoundTrip::share).min().orElseThrow(),
          trips.stream().mapToInt(trip -> trip.solutions).sum(),
          trips.stream().mapToInt(trip -> trip.wrong.size()).sum());
    }
  }

  private static List<List<Element>> triples(Element... elements) {
    List<List<Element>> triples = new ArrayList<>();
    for (int[] chosen : new Combinations(elements.length, 3)) {
      triples.add(Arrays.stream(chosen).mapToObj(i -> elements[i]).toList());
    }
    return triples;
  }
}
