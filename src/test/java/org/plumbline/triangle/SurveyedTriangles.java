package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.plumbline.triangle.Solution.Corner;

/** Draws well-shaped triangles with sides of 1 to 60 km, and observes them. */
final class SurveyedTriangles {
  final Random random;

  SurveyedTriangles(long seed) {
    random = new Random(seed);
  }

  Truth draw() {
    Corner first =
        new Corner(sign() * random.nextDouble(10, 70), sign() * random.nextDouble(10, 80));
    double azimuth = random.nextDouble(360);
    double base = 1000 * Math.pow(40, random.nextDouble());
    double turn = sign() * random.nextDouble(40, 100);
    double other = base * random.nextDouble(1.1, 1.5);
    return new Truth(
        Geodesic.WGS84,
        List.of(
            first,
            Truth.travel(Geodesic.WGS84, first, azimuth, base),
            Truth.travel(Geodesic.WGS84, first, azimuth + turn, other)));
  }

  /** The named elements, with errors of 1″ in directions and 1 cm in lengths times the noise. */
  List<Given> observe(Truth truth, String names, double noise) {
    List<Given> givens = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      Element element = Element.valueOf(name.toUpperCase(Locale.ROOT));
      double sigma = name.startsWith("l") ? 0 : name.startsWith("s") ? 0.01 : 1 / 3600.0;
      givens.add(new Given(element, truth.of(element) + noise * sigma * random.nextGaussian()));
    }
    return givens;
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
