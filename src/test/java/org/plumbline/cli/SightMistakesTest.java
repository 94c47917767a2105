package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.TrueMark;

/** Each kind of mistake is planted in simulated field books, and must be named. */
class SightMistakesTest {
  private static final List<String> BOTH = List.of("reduce", "levelling");
  private static final List<String> REDUCE = List.of("reduce");
  private static final List<String> LEVELLING = List.of("levelling");

  @TempDir Path folder;

  /**
   * Four marks on a mountain side, each sighted from every other with the errors of a good crew.
   */
  private static final class Book {
    final List<TrueMark> marks = new ArrayList<>();
    final List<Map<String, Object>> stations = new ArrayList<>();
    final List<Map<String, Object>> sights = new ArrayList<>();
    final List<Object> options = new ArrayList<>();

    Book(long seed, double radius) {
      Random random = new Random(seed * 7919);
      double lat = random.nextDouble(25, 60) * (seed % 2 == 0 ? 1 : -1);
      double lon = random.nextDouble(-85, -65);
      PointMasses field = new PointMasses(lat, lon, radius, seed);
      for (int i = 0; i < 4; i++) {
        double turn = Math.PI / 2 * i + random.nextDouble(0.2, 0.9);
        double north = lat + radius * Math.cos(turn) / 111e3;
        double east = lon + radius * Math.sin(turn) / 111e3 / Math.cos(Math.toRadians(lat));
        double height = 300 + Math.min(1200, radius / 5) * (i + random.nextDouble(0.4));
        TrueMark m = TrueMark.in(field, "M" + i, north, east, height);
        m = new TrueMark(m.id(), north, east, height, m.n() - 30, m.xi() + 25, m.eta() - 20);
        marks.add(m);
        stations.add(
            cells(
                "id,lat,lon,h_ortho,n,xi,eta",
                m.id(),
                north,
                east,
                height,
                m.n(),
                m.xi() + 0.5 * random.nextGaussian(),
                m.eta() + 0.5 * random.nextGaussian()));
      }
      for (TrueMark from : marks) {
        for (TrueMark to : marks) {
          if (!from.equals(to)) {
            TrueMark.Reading r = from.sight(1.55, to, 4.2, 0.16);
            sights.add(
                cells(
                    "from,to,astro_azi,zenith,dist,hi,ht",
                    from.id(),
                    to.id(),
                    r.azimuth() + random.nextGaussian() / 3600,
                    r.zenith() + random.nextGaussian() / 3600,
                    r.distance() + 0.005 * random.nextGaussian(),
                    1.55,
                    4.2));
          }
        }
      }
    }

    Book all(String column, DoubleUnaryOperator change) {
      Stream.concat(sights.stream(), stations.stream())
          .filter(row -> row.containsKey(column))
          .forEach(row -> edit(row, column, change));
      return this;
    }

    /** In the sight from M0 to M2. */
    void sight(String column, DoubleUnaryOperator change) {
      edit(sights.get(1), column, change);
    }

    /** At M2. */
    void station(String column, DoubleUnaryOperator change) {
      edit(stations.get(2), column, change);
    }

    Book without(String... columns) {
      Stream.concat(sights.stream(), stations.stream())
          .forEach(row -> row.keySet().removeAll(List.of(columns)));
      return this;
    }

    Book inGon() {
      return all("zenith", z -> z / 0.9).all("astro_azi", a -> a / 0.9);
    }

    void given(Object... more) {
      options.addAll(List.of(more));
    }

    private static void edit(Map<String, Object> row, String column, DoubleUnaryOperator change) {
      row.put(column, change.applyAsDouble((Double) row.get(column)));
    }

    private static Map<String, Object> cells(String names, Object... values) {
      Map<String, Object> row = new LinkedHashMap<>();
      Stream.of(names.split(",")).forEach(n -> row.put(n, values[row.size()]));
      return row;
    }
  }

  private record Mistake(List<String> commands, Consumer<Book> plant, String... words) {
    @Override
    public String toString() {
      return String.join(" / ", words);
    }
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        new Mistake(BOTH, Book::inGon, "angles in gon", "reciprocal zenith", "(180° +"),
        new Mistake(
            BOTH, b -> b.all("zenith", z -> 360 - z).inGon().without("dist"), "angles in gon"),
        new Mistake(
            REDUCE,
            b -> b.inGon().without("h_ortho", "n", "astro_azi", "dist"),
            "reciprocal",
            "in gon"),
        new Mistake(
            BOTH,
            b -> b.all("lat", v -> v / 0.9).all("lon", v -> v / 0.9).given("--angles", "gon"),
            "angles in degrees"),
        new Mistake(BOTH, b -> b.inGon().given("--angles", "gon"), "coordinates in degrees"),
        new Mistake(
            BOTH, b -> b.all("lat", v -> v / 0.9).all("lon", v -> v / 0.9), "coordinates in gon"),
        new Mistake(
            BOTH,
            b ->
                b.all("zenith", SightMistakesTest::packed)
                    .all("astro_azi", SightMistakesTest::packed),
            "dd.mmss"),
        new Mistake(
            BOTH,
            b -> b.sights.get(1).putAll(Map.of("from", "M2", "to", "M0")),
            "from and to swapped? See M2 to M0 ("),
        new Mistake(BOTH, b -> b.sight("zenith", z -> z + 1), "heights", "M0 to M2 (+"),
        new Mistake(
            LEVELLING, b -> b.sight("zenith", z -> z + 1 / 60.0), "blunders", "M0 to M2 (+"),
        new Mistake(BOTH, b -> b.all("dist", d -> d / 0.3048), "distance in feet"),
        new Mistake(BOTH, b -> b.all("dist", d -> d / 1000), "in kilometres"),
        new Mistake(BOTH, b -> b.sight("dist", d -> d + 1), "earlier one", "M2 to M0 (-"),
        new Mistake(BOTH, b -> b.all("h_ortho", h -> h / 0.3048), "heights in feet"),
        new Mistake(BOTH, b -> b.all("hi", h -> 100 * h).all("ht", h -> 100 * h), "centimetres"),
        new Mistake(BOTH, b -> b.all("hi", h -> 1000 * h).all("ht", h -> 1000 * h), "millimetres"),
        new Mistake(
            BOTH,
            b -> {
              Map<String, Object> station = b.stations.get(2);
              station.putAll(Map.of("lat", station.get("lon"), "lon", station.get("lat")));
            },
            "latitude and a longitude swapped"),
        new Mistake(BOTH, b -> b.station("lon", v -> -v), "sign of a longitude"),
        new Mistake(BOTH, b -> b.without("dist").station("lat", v -> -v), "sign of a latitude"),
        new Mistake(REDUCE, b -> b.station("n", n -> -n), "steeper", "sign of an n"),
        new Mistake(LEVELLING, b -> b.station("n", n -> -n), "known heights", ": M2 (+4"),
        new Mistake(LEVELLING, b -> b.station("h_ortho", h -> h + 10), "steeper", "M2"),
        new Mistake(LEVELLING, b -> b.given("--anchor", "M0=30"), "the n of M0", "differs"),
        new Mistake(
            BOTH,
            b -> {
              b.marks.forEach(
                  m -> b.stations.get(b.marks.indexOf(m)).put("h_ellips", m.hOrtho() + m.n()));
              b.station("n", n -> -n);
            },
            "is the sign of n wrong? See M2 (+"),
        new Mistake(REDUCE, b -> b.sight("astro_azi", a -> (a + 180) % 360), "other end"),
        new Mistake(REDUCE, b -> b.all("astro_azi", a -> 360 - a), "anticlockwise"),
        new Mistake(BOTH, b -> b.given("--refraction", 13), "per cent"),
        new Mistake(
            LEVELLING, b -> b.all("zenith", z -> z + 0.15), "refraction is far from the usual"),
        new Mistake(BOTH, b -> b.all("zenith", z -> 90 - z), "angle of elevation"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void eachMistakeIsNamed(Mistake mistake) throws IOException {
    for (int seed = 1; seed <= 3; seed++) {
      Book book = new Book(seed, 1500 * seed);
      mistake.plant.accept(book);
      for (String command : mistake.commands) {
        Outcome outcome = run(command, book).said(mistake.words);
        assertTrue(outcome.exit() == 2 || outcome.err().contains("WARNING"), outcome.err());
      }
    }
  }

  @Test
  void soundSurveysGetNoWarningAtAnyScale() throws IOException {
    for (int seed = 1; seed <= 10; seed++) {
      Book book = new Book(seed, 40 * Math.pow(2, seed));
      if (seed % 3 == 0) {
        book.without("dist");
      }
      for (String command : BOTH) {
        // Sights of a hundred metres say nothing of the air, which is no fault of theirs.
        String said =
            run(command, book).succeeded().err().replace("WARNING: The sights cannot tell", "");
        assertFalse(said.contains("WARNING"), seed + ": " + said);
      }
    }
  }

  @Test
  void faceRightAndDeclaredGonGiveTheSameResults() throws IOException {
    Book turned = new Book(4, 3000).all("zenith", z -> 360 - z).inGon();
    turned.given("--angles", "gon", "--stations-angles", "degrees");
    for (String command : BOTH) {
      var expected = run(command, new Book(4, 3000)).succeeded().rows();
      Outcome outcome = run(command, turned).succeeded();
      assertFalse(outcome.err().contains("WARNING"), outcome.err());
      for (String column : command.equals("reduce") ? List.of("geod_zen", "s12") : List.of("n")) {
        for (int i = 0; i < expected.size(); i++) {
          assertEquals(
              number(expected.get(i), column), number(outcome.rows().get(i), column), 1e-7);
        }
      }
    }
  }

  @Test
  void aWarningGivesTheSizeOfTheMistake() throws IOException {
    Book book = new Book(2, 3000);
    book.sight("zenith", z -> z + 1);
    String said = run("reduce", book).err();
    assertEquals(1, Double.parseDouble(said.replaceAll("(?s).*M0 to M2 \\((.*?)°.*", "$1")), 0.01);
  }

  @Test
  void theStationsAreNotTurnedInSilence() throws IOException {
    Book book = new Book(1, 2000).inGon().all("lat", v -> v / 0.9).all("lon", v -> v / 0.9);
    book.given("--angles", "gon");
    String said = run("reduce", book).succeeded().said("add --stations-angles degrees").err();
    assertFalse(said.contains("WARNING"), said);
  }

  @Test
  void anNIsHeldAgainstTheGrid() {
    // EGM96 is 106 m below the ellipsoid south of India.
    String header = "lat1,lon1,h_ortho1,n1,h_ellips2,dist\n4.7,78.8,10,";
    Cli.pipe(header + "106,110,1000\n", "reduce", "-", "--geoid", Gis.egm96())
        .said("the grid gives another value", "(+21");
    String said = Cli.pipe(header + "-106,-90,1000\n", "reduce", "-", "--geoid", Gis.egm96()).err();
    assertFalse(said.contains("another value"), said);
  }

  @Test
  void aHorizontalDistanceIsNamed() {
    // A hundredth of a degree of the meridian is 1,112 m here, and 600 m up makes that 61.65°.
    String header = "lat1,lon1,h_ellips1,xi1,eta1,lat2,lon2,h_ellips2,zenith,dist\n";
    Cli.pipe(header + "46,8,0,1,1,46.01,8,600,61.65,1112\n", "reduce", "-")
        .said("a horizontal one");
  }

  @Test
  void aDistanceThatIsNotReducedSaysWhatItLacks() {
    Cli.pipe(
            "lat1,lon1,h_ellips1,zenith,dist,astro_azi\n-33,-70,1228,83.5,7934,50\n", "reduce", "-")
        .said("the distance is not reduced: it needs xi and eta at the station, for which 0");
  }

  private static double packed(double degrees) {
    double minutes = degrees % 1 * 60;
    return Math.floor(degrees) + Math.floor(minutes) / 100 + minutes % 1 * 60 / 1e4;
  }

  private Outcome run(String command, Book book) throws IOException {
    Path stations = Files.writeString(folder.resolve("stations.csv"), csv(book.stations));
    return Cli.pipe(
        csv(book.sights),
        Stream.concat(Stream.of(command, "-", "--stations", stations), book.options.stream())
            .toArray());
  }

  private static String csv(List<Map<String, Object>> rows) {
    return String.join(",", rows.get(0).keySet())
        + "\n"
        + rows.stream()
            .map(row -> TrueMark.row(row.values().toArray()))
            .collect(Collectors.joining());
  }
}
