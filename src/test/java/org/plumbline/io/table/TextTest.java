package org.plumbline.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.io.Probe;
import org.plumbline.io.support.Decimals;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import org.plumbline.testing.Outcome;

class TextTest {
  private static final String CLEAN = "id,lat,lon,xi\nZürich,47.25,8.5,-3.5\nB,-0.5,-106.75,\n";

  @TempDir Path dir;
  private final Probe probe = new Probe();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;lat;lon;xi\r\nZürich;47,25;8,5;−3,5\r\nB;-0,5;253,25;\r\n;;;\r\n",
        "sep=;\nid;lat;lon;xi\nZürich;47.25;8.5;-3.5\nB;-0.5;-106.75;n/a",
        "id\tLatitude\tLONG\tξ\rZürich\t47 15 00 N\t8 30 E\t-3.5\"\rB\t-0 30 00\t106:45W\t\r",
        "Survey of 12 May 2024\n\nid  phi  lambda  Xi [\"]\n--- --- --- ---\n Zürich 47,25 8,5 -3,5\nB -0,5 -106,75 -",
        "Stations, Swiss, 2024, 2025\nid,lat,lon,xi\n# remark\nid,lat,lon,xi\nZürich, 47.25 , 8.5,-3.5\n\nB,-.5,-106.75,\n",
        "# id lat lon xi\nZürich 47.25 8.5 -3.5\nB -0.5 -106.75 NaN\n",
        "id\t\tlat\tlon\txi\nZürich\t47.25\t8.5\t-3.5\nB\t\t-0.5\t-106.75\t-\n",
        "id,lat,lon,xi\n,deg,deg,mas\nZürich,47.25,8.5,-3500\nB,-0.5,-106.75,\n",
        "\"id\",\"lat (°)\",\"lon_deg\",\"xi\",\n\"Zürich\",\"47,25\",\"8°30'00\"\"\",\"-3,5\",\nB,\"-0,5\",\"-106,75\",,\n",
        "id,lat_d,lat_m,lat_s,lon_d,lon_m,lon_h,xi\nZürich,47,15,0,8,30,E,-3.5\nB,-0,30,0,106,45,W,\n",
        "```\n" + CLEAN + "```\n",
        "id|y|x|xi\nZürich|47.25|8.5|-3.5\nB|-0.5|-106.75|\n"
      })
  void anOrdinaryFileReadsAsTheCleanOne(String text) throws IOException {
    assertEquals(CLEAN, read(text, ReadOptions.NONE));
    assertEquals(List.of(), probe.warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void theEncodingIsFound(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String mark :
        name.startsWith("w")
            ? List.of("")
            : name.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
      Path file = Files.writeString(dir.resolve("a.csv"), mark + CLEAN, charset);
      assertEquals(CLEAN, probe.csv(file, ReadOptions.NONE));
    }
    assertEquals(name.startsWith("w"), probe.warnings.toString().contains("Windows-1252"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("", "the file is empty"),
        Arguments.of("id,lat,lon\n", "no rows"),
        Arguments.of("A,1,2\n", "--columns"),
        Arguments.of("id,lat,xi\nA,1,2\n", "no column for lon among 'id', 'lat', 'xi'"),
        Arguments.of(
            "id,lat,lon\nA,1,2\n\nB,95,2\n", "a.csv, line 4, column 'lat': a latitude of 95"),
        Arguments.of(
            "id,lat,lon\nA,north,east\nB,1,2\n", "line 2, column 'lat': 'north' is not a number"),
        Arguments.of("id,lat,lon\nA,north,2\n", "line 2, column 'lat'"),
        Arguments.of("id,lat,lon\nA,,2\nB,1,2\n", "line 2, column 'lat': there is no value"),
        Arguments.of("lat,lon,lat\n1,2,3\n", "could be lat"),
        Arguments.of("LAT,lon,lat\n1,2,3\n", "could be lat"),
        Arguments.of("id,lat,lon\nA,46,5,7,5\n", "line 2: 5 cells, but only 3"),
        Arguments.of("id lat lon xi\nA 1 2 3\nB 1 2\n", "line 3: 3 cells, but 4"),
        Arguments.of("id,lat,lon,xi\nA,1,2,3\nB,1,2", "cut short"),
        Arguments.of("id,lat,lon\nA,1,2\n\"B,1,2\nC,1,2\n", "line 3: a quote is not closed"),
        Arguments.of("id,lat,lon\nA,1,2\n\0\0\0\0", "line 3: a zero byte"),
        Arguments.of("lat\tlon\txi\n1.5\t2.5\t1,234\n", "--decimal"),
        Arguments.of("lat [m],lon\n1,2\n", "must be an angle"),
        Arguments.of("lat_d,lat_m,lat_s,lon\n1,2,60,4\n", "60 or more seconds"),
        Arguments.of("easting,northing\n2600000,1200000\n", "--crs"),
        Arguments.of("lat,lon\n1,2" + "0".repeat(1_000_000), "line 2: 1,000,001 bytes in one line"),
        Arguments.of("lat,lon" + ",a".repeat(999) + "\n1,2\n", "1,001 columns"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String text, String message) {
    Probe.refused(() -> read(text, ReadOptions.NONE), "a.csv", message);
  }

  @Test
  void oneGroupedNumberSettlesTheOthers() throws IOException {
    String plain = "lat,lon,xi,size\n1.5,2,1234,2907413.955\n";
    assertEquals(
        plain, read("lat\tlon\txi\tsize\n1.5\t2\t1,234\t2,907,413.955\n", ReadOptions.NONE));
    assertEquals(plain, read("lat;lon;xi;size\n1,5;2;1.234;2.907.413,955\n", ReadOptions.NONE));
    Probe.refused(() -> read("lat;lon;xi\n1,5;2;1.234\n", ReadOptions.NONE), "--decimal");
  }

  @Test
  void nothingDoubtfulPassesInSilence() throws IOException {
    Probe.refused(
        () -> read("A,x,2\nB,1,2\n", Probe.options("id,lat,lon", null)), "line 1, column 'lat'");
    read("id,lat,lon,xi\nA,1,2\n#B,1,2,3\nTotal,1,2,3\n", ReadOptions.NONE);
    for (String warning :
        List.of("line 2: rows with too few", "line 3: rows that begin", "line 4: this looks")) {
      assertTrue(probe.warnings.toString().contains(warning), probe.warnings::toString);
    }
  }

  @Test
  void aStrayByteSpoilsNothingAroundIt() throws IOException {
    byte[] bytes = "id,lat,lon\n?ξü,1,2\n".getBytes(UTF_8);
    bytes[11] = (byte) 0xEB;
    assertEquals(
        "id,lat,lon\nëξü,1,2\n",
        probe.csv(Files.write(dir.resolve("a.csv"), bytes), ReadOptions.NONE));
  }

  @Test
  void reprojectedPointsKeepTheirPlaceInCsv() throws IOException {
    Path file = Files.writeString(dir.resolve("a.csv"), "lat,lon\n0,9\n");
    var moved = Reprojection.of(probe.points(file, ReadOptions.NONE), Crs.parse("32632"), probe);
    assertEquals("lat,lon,x,y\n0,9,500000,0\n", Probe.csv(moved));
  }

  @Test
  void columnsAreNamedByPositionAndNoneIsLost() throws IOException {
    assertEquals(
        "id,column2,lat,lon\n11,x,32.5,-106\n",
        read("  11 x -106 32,5\n", Probe.options("id,-,lon,lat", null)));
    assertEquals(
        "in_lat,lat,lon,d\n1,2,3,4\n",
        read("lat,b,c,d\n1,2,3,4\n", Probe.options("-,lat,lon", null)));
    Probe.refused(
        () -> read("1 2 3\n", Probe.options("lat,lon", null)),
        "2 columns are named, but the file has 3");
    assertTrue(
        probe.notes.contains(dir.resolve("a.csv") + ": using lat, lon"), probe.notes::toString);
  }

  @Test
  void unitsComeFromTheHeaderOrTheOptionsButNotFromBoth() throws IOException {
    var gon =
        new ReadOptions(
            null, null, null, null, new Notation(Unit.GON, Unit.CENTESIMAL_SECOND, null));
    assertEquals("lat,lon,xi\n45,-90,3.24\n", read("lat,lon,xi\n50,300,10\n", gon));
    assertEquals("lat,lon\n45,9\n", read("lat [gon],lon_gon\n50,10\n", ReadOptions.NONE));
    Probe.refused(
        () -> read("lat [deg],lon\n50,10\n", gon), "is in degrees, but the option says gon");
    read("lat [grad],lon\n50,10\n", ReadOptions.NONE);
    assertTrue(probe.warnings.get(0).contains("no known unit, and is read in degrees"));
  }

  @Test
  void eastingsAndNorthingsAreUnprojectedAndASwapIsCaught() throws IOException {
    ReadOptions swedish = Probe.options(null, "EPSG:3006");
    var row = new Outcome(0, read("N;E\n6 651 411,19;500 000\n", swedish), "").rows().get(0);
    // On the central meridian, 0.9996 times the GRS 80 meridian arc to 60°.
    assertEquals(60, Double.parseDouble(row.get("lat")), 1e-7);
    assertEquals(15, Double.parseDouble(row.get("lon")), 1e-12);
    String ends = read("E,N,E2,N2\n500000,6651411,1,2\n", swedish);
    assertTrue(ends.startsWith("E,N,E2,N2,lat,lon\n"), ends);
    Probe.refused(() -> read("X,Y\n6651411,500000\n", swedish), "swapped");
    Probe.refused(() -> read("E [km],N [km]\n500,6651\n", swedish), "is in km");
  }

  @Test
  void formulasStayTextAndReadBackAsTheyWere() throws IOException {
    String guarded = read("a,b,c,d,lat,lon\n=1+1,@x,-2+3,-5e3,1,2\n", ReadOptions.NONE);
    assertEquals("a,b,c,d,lat,lon\n'=1+1,'@x,'-2+3,-5e3,1,2\n", guarded);
    assertEquals(guarded, read(guarded, ReadOptions.NONE));
  }

  @Property(seed = "4", tries = 500)
  void cellsSplitAsCommonsCsvJoinedThem(
      @ForAll @Size(min = 2, max = 5)
          List<@StringLength(max = 5) @Chars({'a', '"', ',', ';', '\n', ' ', 'ξ'}) String> cells) {
    for (char separator : new char[] {',', ';', '\t'}) {
      String line =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .get()
              .format(cells.stream().map(String::strip).toArray());
      assertEquals(cells.stream().map(String::strip).toList(), CellSplitter.split(line, separator));
    }
  }

  @Property(seed = "5", tries = 3000)
  void aPrintedDoubleReadsBackExactly(@ForAll long bits, @ForAll byte scale) {
    double value = Math.scalb((double) bits, scale / 2 - 30);
    assertEquals(value, Double.parseDouble(Decimals.shortest(value)));
    double round = (bits >> (scale & 63)) / Math.pow(10, Math.abs(scale) % 12);
    StringBuilder quick = new StringBuilder();
    Decimals.append(quick, round);
    assertEquals(Decimals.shortest(round), quick.toString());
  }

  private String read(String text, ReadOptions options) throws IOException {
    return probe.csv(Files.writeString(dir.resolve("a.csv"), text, UTF_8), options);
  }
}
