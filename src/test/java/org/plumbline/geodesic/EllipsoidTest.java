package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Ellipsoid.WGS84;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.testing.Outside;

class EllipsoidTest {
  @Test
  void knowsEveryEllipsoidOfProj() {
    List<String> rows = Outside.run("proj", "-le").out().lines().toList();
    assertTrue(rows.size() > 40);
    for (String row : rows) {
      String[] words = row.strip().split("\\s+");
      Ellipsoid named = Ellipsoid.parse(words[0]);
      double second = Double.parseDouble(words[2].split("=")[1]);
      assertEquals(Double.parseDouble(words[1].substring(2)), named.a(), row);
      assertEquals(second, words[2].startsWith("b") ? named.b() : 1 / named.f(), 1e-8, row);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Mercury,19901",
    "Venus,29900",
    "Moon,30100",
    "Mars,49901",
    "Jupiter,59901",
    "Saturn,69901",
    "Uranus,79901",
    "Neptune,89901",
    "Pluto,99900"
  })
  void otherBodiesAreThoseOfTheIau(String name, int code) {
    String wkt = Outside.run("projinfo", "-q", "-o", "WKT2_2019", "IAU_2015:" + code).out();
    String[] numbers = wkt.split("ELLIPSOID\\[\"[^\"]*\",")[1].split(",");
    double rf = Double.parseDouble(numbers[1]);
    assertEquals(Double.parseDouble(numbers[0]), Ellipsoid.parse(name).a());
    assertEquals(rf == 0 ? 0 : 1 / rf, Ellipsoid.parse(name).f(), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wgs 84",
        "WGS-1984",
        "a=6378137,rf=298.257223563",
        "+a=6378137 +f=1/298.257223563",
        " RF = 298.257223563; A = 6.378137e6 "
      })
  void readsUsualSpellings(String text) {
    assertEquals(WGS84, Ellipsoid.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "flat", "a=1", "a=2,b=1,rf=2", "a=2,a=3,b=1", "a=6378137,rf=298,25", "R=-1"})
  void refusesTheRest(String text) {
    assertThrows(BadInputException.class, () -> Ellipsoid.parse(text));
  }

  @Test
  void eulersQuantitiesMatchTheEllipse() {
    double a = WGS84.a();
    double b = WGS84.b();
    for (double lat = -85; lat < 90; lat += 17.5) {
      double phi = Math.toRadians(lat);
      double beta = Math.atan(b / a * Math.tan(phi));
      double x = a * Math.cos(beta);
      double z = b * Math.sin(beta);
      double radius = Math.pow(Math.hypot(a * z / b, b * x / a), 3) / (a * b);
      double arc =
          new SimpsonIntegrator(1e-14, 1e-8, 3, 30)
              .integrate(
                  1 << 20, t -> Math.hypot(a * Math.sin(t), b * Math.cos(t)), 0, Math.abs(beta));
      assertEquals(Math.hypot(x, z), WGS84.centralRadius(lat), 1e-7);
      assertEquals(lat - Math.toDegrees(Math.atan(z / x)), WGS84.angleOfVertical(lat), 1e-12);
      assertEquals(Math.copySign(arc, lat), WGS84.meridianArc(lat), 1e-6);
      assertEquals(radius * Math.PI / 180, WGS84.meridianDegree(lat), 1e-8);
      assertEquals(x * Math.PI / 180, WGS84.parallelDegree(lat), 1e-8);
      assertEquals(radius, WGS84.normalSectionRadius(lat, 180), 1e-7);
      assertEquals(x / Math.cos(phi), WGS84.normalSectionRadius(lat, 90), 1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5,56768", "-33.3,56994", "49.38333,57199", "66.33333,57395"})
  void givesEulersCorrectedDegrees(double lat, double toises) {
    assertEquals(toises, Ellipsoid.parse("Euler").meridianDegree(lat), 2);
  }

  @Test
  void warnsOnlyPastOneFiftieth() {
    List<String> warnings = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    Ellipsoid.parse("Mars").warnIfInaccurate(monitor);
    assertEquals(0, warnings.size());
    Ellipsoid.parse("Saturn").warnIfInaccurate(monitor);
    Ellipsoid.parse("a=1,f=-0.1").warnIfInaccurate(monitor);
    assertEquals(2, warnings.size());
  }
}
