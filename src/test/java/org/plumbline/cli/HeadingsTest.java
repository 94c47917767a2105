package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** Headings that could put a point in another place, or a height in another system, unnoticed. */
class HeadingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lat,lat_h,lon,lon_h                | 33.5,S,70.5,W
      Latitude,N/S,Longitude,E/W         | 33.5,south,70.5,West
      lat,NS,lon,EW                      | -33.5,S,70.5W,W
      lat_d,lat_m,NS,lon_d,lon_m,EW      | 33,30,S,70,30,W
      lat (S),Longitude [°W]             | 33.5,70.5
      lat (S),lon (degrees west)         | 33d30m00s,70.5W
      lat [°N],lon [deg E]               | -33.5,289.5
      lat,lon,NS,EW                      | -33.5,-70.5,1.2,-3
      """)
  void aHemisphereMayStandApart(String header, String row) {
    Outcome run = heights(header + "\n" + row + "\n").succeeded();
    assertFalse(run.err().contains("WARNING"), run.err());
    for (Outcome result : new Outcome[] {run, heights(run.out()).succeeded()}) {
      assertEquals(-33.5, number(result.rows().get(0), "lat"), 1e-12);
      assertEquals(-70.5, number(result.rows().get(0), "lon"), 1e-12);
    }
  }

  @Test
  void aWrongHemisphereIsRefused() {
    heights("lat,NS,lon\n-33.5,N,70\n").refused("line 2", "contradicts");
    heights("lat,NS,lon\n33.5,S,70\n33.5,,70\n").refused("line 3", "'NS' is empty");
    heights("lat_d,lat_m,lat_h,lon\n33,30,,70\n").refused("line 2", "'lat_h' is empty");
    heights("lat,NS,lon\n33.5,W,70\n").refused("line 2", "not N or S");
    heights("lat [°E],lon [°N]\n33.5,70\n").refused("not N or S");
  }

  /** Northing 0 on the central meridian of zone 33 is 0° N, 15° E. */
  @ParameterizedTest
  @CsvSource({"E,N", "e,n"})
  void theGeoidHeightOfAResultIsNoNorthing(String east, String north) {
    String once = heights(east + "," + north + "\n500000,0\n", "--crs", "EPSG:32633").out();
    var twice = heights(once, "--crs", "EPSG:32633").succeeded().rows().get(0);
    assertEquals(0, number(twice, "lat"), 1e-10);
    assertEquals(15, number(twice, "lon"), 1e-10);
  }

  @Test
  void theNorthingOfALayerIsNoGeoidHeight() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("marks.csv"),
            "id,E,N,h_ortho,xi,eta\nA,500000,6500000,10,0,0\nB,500000,6501000,10,0,0\n");
    Path layer = folder.resolve("marks.gpkg");
    Outside.run(
            "ogr2ogr",
            layer,
            table,
            "-a_srs",
            "EPSG:3006",
            "-oo",
            "X_POSSIBLE_NAMES=E",
            "-oo",
            "Y_POSSIBLE_NAMES=N")
        .succeeded();
    String sight = "from,to,dist\nA,B,1000.4\n";
    assertEquals(
        Cli.pipe(
                sight,
                "reduce",
                "-",
                "--stations",
                table,
                "--crs",
                "EPSG:3006",
                "--geoid",
                Gis.egm96())
            .succeeded()
            .rows()
            .get(0)
            .get("s12"),
        Cli.pipe(sight, "reduce", "-", "--stations", layer, "--geoid", Gis.egm96())
            .succeeded()
            .rows()
            .get(0)
            .get("s12"));
  }

  @Test
  void whatIsTakenByConventionIsSaid() {
    heights("LAT,LON,H\n1,2,100\n").succeeded().said("'H' is taken as h_ortho by its case alone");
    assertFalse(heights("lat,lon,h,H\n1,2,100,80\n").succeeded().err().contains("WARNING"));
    heights("X,Y\n500000,600000\n", "--crs", "EPSG:2180").succeeded().said("northing first");
    assertFalse(heights("X,Y\n500000,600000\n", "--crs", "EPSG:32633").err().contains("WARNING"));
  }

  @Test
  void oneOfTheTwoHeightsOfASightIsSuspicious() throws IOException {
    Path marks =
        Files.writeString(
            folder.resolve("marks.csv"), "id,lat,lon,h_ellips\nA,0,0,10\nB,0,0.01,10\n");
    Cli.pipe("from,to,dist,hi,pole\nA,B,1113.2,1.5,2\n", "reduce", "-", "--stations", marks)
        .succeeded()
        .said("has hi but no ht");
  }

  private static Outcome heights(String table, Object... options) {
    return Cli.pipe(
        table,
        Stream.concat(Stream.of("heights", "-", "--geoid", Gis.egm96()), Stream.of(options))
            .toArray());
  }
}
