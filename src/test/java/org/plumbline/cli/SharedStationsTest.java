package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.cli.EllipsoidCommandTest.fit;
import static org.plumbline.cli.EllipsoidCommandTest.sigma;
import static org.plumbline.cli.EllipsoidCommandTest.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.Outcome;

/** Chains of arcs, and the ordinary mistakes in a table of lines. */
class SharedStationsTest {
  private static final String HEADER = "lat1,lat2,s12\n";

  /** Simulated: each station's latitude with an error of 2″, and its distance along the chain. */
  private static final double[][][] CHAINS = {
    {{-3.0006, 0}, {-1.4997, 165864}, {0.2005, 353841}},
    {{38.7004, 0}, {41.3992, 299796}, {44.9007, 688631}, {48.8001, 1122186}, {50.9995, 1366886}},
    {{65.5003, 0}, {66.1994, 78054}, {67.1008, 178419}}
  };

  /** Each station joined to the earlier one that the function names. */
  private static List<String> rows(IntUnaryOperator earlier) {
    List<String> rows = new ArrayList<>();
    for (double[][] chain : CHAINS) {
      for (int j = 1; j < chain.length; j++) {
        double[] from = chain[earlier.applyAsInt(j)];
        rows.add(from[0] + "," + chain[j][0] + "," + (chain[j][1] - from[1]) + "\n");
      }
    }
    return rows;
  }

  private static Outcome chains(List<String> rows, String... options) {
    return fit(HEADER + String.join("", rows), options);
  }

  @Test
  void aChainGivesOneFigureHoweverItIsTabulated() {
    List<String> mixed = rows(j -> j / 2);
    mixed.replaceAll(row -> row.replaceAll("^(4[^,]+),([^,]+)", "$2,$1"));
    Collections.shuffle(mixed, new Random(1));
    List<String> both = new ArrayList<>(rows(j -> 0));
    both.addAll(rows(j -> j - 1));
    Outcome first = chains(rows(j -> 0));
    for (List<String> rows : List.of(rows(j -> 0), rows(j -> j - 1), mixed, both)) {
      Outcome free = chains(rows);
      assertEquals(value(first, "a"), value(free, "a"), 0.01);
      assertEquals(sigma(first, "rf"), sigma(free, "rf"), 1e-5);
      // From scipy.optimize.least_squares on the latitudes, with an unknown start for each chain.
      // It linearises at the adjusted latitudes, which is worth a thousandth of a standard error.
      assertEquals(6378794.63, value(free, "a"), 0.8);
      assertEquals(283.2013, value(free, "rf"), 0.02);
      assertEquals(805.00, sigma(free, "a"), 0.8);
      assertEquals(2.4704, value(free, "sigma0"), 2e-3);
      assertEquals(6, value(free, "dof"));
      assertFalse(free.err().contains("WARNING"), free.err());
      Outcome stated = chains(rows, "--sigma-lat=3");
      assertEquals(value(free, "rf"), value(stated, "rf"), 1e-5);
      assertEquals(977.56, sigma(stated, "a"), 1);
    }
  }

  @Test
  void namesAndLongitudesTellStationsOfOneLatitudeApart() {
    String arcs = "0,10,1105900,%s\n10,20,1106500,%s\n60,70,1114900,%s\n";
    Outcome one =
        fit(
            "lat1,lat2,s12,from,to\n" + arcs.formatted("A,B", "B,C", "D,E"),
            "--sigma-lat=5",
            "--hold=f");
    Outcome two =
        fit(
            "lat1,lat2,s12,from,to\n" + arcs.formatted("A,B", "X,C", "D,E"),
            "--sigma-lat=5",
            "--hold=f");
    Outcome east =
        fit(
            "lat1,lat2,s12,lon1,lon2\n" + arcs.formatted("0,0", "9,9", "0,0"),
            "--sigma-lat=5",
            "--hold=f");
    // Three arcs of 10° weigh 3 × 10², and one of 20° with one of 10° weighs 20² + 10².
    assertEquals(Math.sqrt(300 / 500.0), sigma(one, "a") / sigma(two, "a"), 0.005);
    assertEquals(sigma(two, "a"), sigma(east, "a"), 1e-3);
    fit("lat1,lat2,s12,from,to\n" + arcs.formatted("A,B", "C,B", "D,E"))
        .said("latitude of B (36000\")", "swapped");
  }

  @Test
  void aLoopThatDoesNotCloseIsNamed() {
    List<String> rows = rows(j -> j - 1);
    rows.add("65.5003,67.1008,178473\n");
    chains(rows).succeeded().said("add nothing", "contradict the others", "54.0)");
  }

  /** Columns: lat1, lat2, azi12, s12, azi21, lon1, lon2. */
  private static List<double[]> survey(Random random) {
    List<double[]> lines = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      GeodesicData line =
          Geodesic.WGS84.Direct(
              -20 - 8 * i - random.nextDouble(),
              -60,
              random.nextDouble(30, 50),
              random.nextDouble(3e5, 9e5));
      double lat2 = line.lat2 + 2 * random.nextGaussian() / 3600;
      lines.add(
          new double[] {line.lat1, lat2, line.azi1, line.s12, line.azi2 + 180, -60, line.lon2});
    }
    return lines;
  }

  private static String said(long seed, String header, int rows, Consumer<double[]> mistake) {
    StringBuilder csv = new StringBuilder("id," + header + "\n");
    List<double[]> lines = survey(new Random(seed));
    for (int i = 0; i < lines.size(); i++) {
      if (i >= lines.size() - rows) {
        mistake.accept(lines.get(i));
      }
      csv.append("L" + i);
      for (double value : lines.get(i)) {
        csv.append("," + value);
      }
      csv.append('\n');
    }
    return fit(csv.toString()).err();
  }

  private static void swapEnds(double[] line) {
    double first = line[0];
    line[0] = line[1];
    line[1] = first;
  }

  private static Consumer<double[]> inGon(int... columns) {
    return line -> {
      for (int column : columns) {
        line[column] /= 0.9;
      }
    };
  }

  @Test
  void eachPlantedMistakeIsNamed() {
    String byAzimuth = "lat1,lat2,azi12,s12,p,q,r";
    String byLongitudes = "lat1,lat2,azi12,s12,p,lon1,lon2";
    String angles = "lat1,lat2,azi12,p,azi21,q,r";
    for (long seed = 0; seed < 3; seed++) {
      for (String header : List.of(byAzimuth, byLongitudes, angles)) {
        assertFalse(said(seed, header, 0, line -> {}).contains("WARNING"), header);
      }
      names(said(seed, byLongitudes, 1, l -> l[1] *= -1), "L5 (", "lat2 the wrong sign");
      names(said(seed, byLongitudes, 1, l -> l[6] *= -1), "L5 (", "longitude lost its sign");
      names(said(seed, byLongitudes, 1, l -> l[2] = l[4]), "L5 (", "ends swapped");
      names(said(seed, byLongitudes, 6, inGon(2)), "and 5 more", "is it in gon");
      names(said(seed, byLongitudes, 1, l -> l[3] /= 1000), "L5 (", "kilometres");
      names(said(seed, byAzimuth, 1, SharedStationsTest::swapEnds), "L5 (", "ends swapped");
      names(said(seed, angles, 1, SharedStationsTest::swapEnds), "L5 (", "ends swapped");
      names(said(seed, angles, 6, inGon(2, 4)), "L0 (", "azimuths in gon");
    }
    String gon = HEADER + "0,10,995229\n60,70,1002135\n";
    fit(gon).succeeded().said("latitudes in gon");
    assertFalse(fit(gon, "--angles=gon").succeeded().err().contains("in gon ("));
    chains(rows(j -> 0), "--angles=gon").said("in degrees, though read as gon");
  }

  private static void names(String err, String... phrases) {
    new Outcome(0, "", err).said(phrases);
  }
}
