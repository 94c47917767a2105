package org.plumbline.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.geoid.Anchor;

/** The API refuses empty lists and bad indices as bad input, and reads numbers in any form. */
class BadArgumentsTest {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final List<Station> STATIONS =
      List.of(
          new Station("A", 46, 8, 1, 2),
          new Station("B", 46.1, 8, 2, 2),
          new Station("C", 46, 8.1, 1, 3));

  private static void refused(String cause, Executable call) {
    String message = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aCourseNeedsStations() {
    refused("no stations", () -> Course.parallel(EARTH, 46, List.of()));
    refused("no stations", () -> Course.meridian(EARTH, 8, List.of()));
    refused("no length", () -> Course.through(EARTH, List.of()));
  }

  @Test
  void aLevellingNeedsSightsBetweenItsStations() {
    List<Levelling.Point> points =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Levelling.Point(
                        "P" + i, new Landmark(46, 8 + 0.01 * i, 500, 0, 0), 450, 1, 1))
            .toList();
    Sight sight = new Sight(Double.NaN, 90, Double.NaN, 0, 0);
    Function<List<Levelling.Leg>, Executable> adjust =
        legs ->
            () -> Levelling.adjust(EARTH, points, legs, Refraction.parse("0.13"), Monitor.SILENT);
    refused("no sights", adjust.apply(List.of()));
    refused("no station 3", adjust.apply(List.of(new Levelling.Leg(0, 3, sight, 1))));
    refused("no station -1", adjust.apply(List.of(new Levelling.Leg(-1, 1, sight, 1))));
    refused("P1 to itself", adjust.apply(List.of(new Levelling.Leg(1, 1, sight, 1))));
    refused("P2 is an end of no sight", adjust.apply(List.of(new Levelling.Leg(0, 1, sight, 1))));
  }

  @Test
  void aLaplaceStationMustBeOneOfTheStations() {
    refused(
        "no station 3",
        () ->
            Check.of(
                EARTH, STATIONS, List.of(new LaplaceStation(3, 10, 10, 90, 1)), Monitor.SILENT));
    refused("no stations", () -> Check.of(EARTH, List.of(), List.of(), Monitor.SILENT));
  }

  @Test
  void aGridHasNoNodeBeyondItsEdge() {
    GeoidGrid grid =
        new GeoidSolver(EARTH)
            .solve(STATIONS)
            .grid(new GridLayout(8, 46, 0.05, 0.05, 3, 2), Monitor.SILENT);
    refused("no column 3", () -> grid.at(3, 0));
    refused("no column -1", () -> grid.at(-1, 1));
    refused("no row 2", () -> grid.at(0, 2));
  }

  @Test
  void everyOptionReadsTheSameNumbers() {
    assertEquals(new Anchor("S001", 22), Anchor.parse("S001=2.2e1"));
    assertEquals(0.13, Refraction.parse("1.3E-1").k());
    assertEquals(new Box(-10, -5, 20, 5), Box.parse("−1e1, -5, +20., .5e1"));
    assertEquals(0.5, GridSpacing.parse("+3e1m").latStep());
    assertEquals(6_371_000, Ellipsoid.parse("R=6.371E6").a());
    refused("not a positive angle", () -> GridSpacing.parse("-1m"));
  }
}
