package org.plumbline.triangle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.geodesic.Ellipsoid;

/**
 * No formula gives the number of solutions, so a far longer search stands in for it. {@code
 * -Dplumbline.full=true} makes this the run of docs/triangles.md.
 */
class CompletenessTest {
  private static final boolean FULL = Boolean.getBoolean("plumbline.full");
  private static final long SEED = 20261;

  @ParameterizedTest
  @CsvSource({"GENERAL, 5, 25, 300", "GENERAL, 6, 4, 80", "RIGHT, 3, 12, 300"})
  void theUsualSearchFindsWhatALongOneDoes(Kind kind, int count, int quick, int full) {
    RoundTrip trip = new RoundTrip(Ellipsoid.WGS84, SEED);
    Random random = new Random(SEED);
    List<TriangleSolver> solvers =
        List.of(new TriangleSolver(Ellipsoid.WGS84), new TriangleSolver(Ellipsoid.WGS84, 1));
    int all = 0;
    int[] found = new int[2];
    for (int n = 0; n < (FULL ? full : quick); n++) {
      Truth truth = trip.draw(kind);
      List<Given> givens =
          RoundTrip.givens(truth, kind == Kind.GENERAL ? trip.independent(count) : triple(random));
      List<Solution> longest =
          new TriangleSolver(Ellipsoid.WGS84, 25).solve(kind, givens).solutions();
      all += longest.size();
      for (int k = 0; k < (FULL ? 2 : 1); k++) {
        List<Solution> others = new ArrayList<>(solvers.get(k).solve(kind, givens).solutions());
        for (Solution wanted : longest) {
          Truth place = new Truth(truth.earth(), wanted.corners().subList(0, kind.vertices));
          // A metre, or for a weak solution what the 30 nm of rounding grow to.
          double metres = Math.max(1, 3e-8 * wanted.condition());
          var same = others.stream().filter(other -> place.distance(other) < metres).findFirst();
          found[k] += same.isPresent() && others.remove(same.get()) ? 1 : 0;
        }
      }
    }
    String result =
        "%s, %d elements: of %d solutions, %d by default and %d at effort 1"
            .formatted(kind, count, all, found[0], found[1]);
    if (FULL) {
      System.out.println(result);
    }
    assertTrue(all > 0 && found[0] >= 0.99 * all, result);
  }

  private static List<Element> triple(Random random) {
    List<Element> all = new ArrayList<>(Kind.RIGHT.elements());
    all.removeIf(element -> element.family() == Element.Family.LON);
    Collections.shuffle(all, random);
    return all.subList(0, 3);
  }
}
