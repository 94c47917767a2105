package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.testing.Outside;

/** A damaged input is refused in words, and a failed output leaves the old one as it was. */
class DamageTest {
  @TempDir Path dir;
  private final Probe probe = new Probe();

  @ParameterizedTest
  @CsvSource({
    "gpkg, gpkg",
    "shp, shp",
    "shp, shx",
    "shp, dbf",
    "shp, prj",
    "geojson, geojson",
    "xlsx, xlsx",
    "shp.zip, shp.zip"
  })
  void aCutFileIsRefusedAndAScrambledOneNeverCrashes(String format, String part) throws Exception {
    Path file = dir.resolve("a." + format);
    if (format.matches("xlsx|shp.zip")) {
      Outside.run("ogr2ogr", file, probe.write(shapes(), dir.resolve("b.gpkg"))).succeeded();
    } else {
      probe.write(shapes(), file);
    }
    assertEquals(3, Inputs.read(file, ReadOptions.NONE, probe).size());
    Path victim = dir.resolve("a." + part);
    byte[] whole = Files.readAllBytes(victim);
    Random random = new Random(6);
    for (int i = 0; i < Integer.getInteger("plumbline.tries", 40); i++) {
      Files.write(victim, Arrays.copyOf(whole, 1 + random.nextInt(whole.length - 3)));
      Probe.refused(() -> Probe.csv(Inputs.read(file, ReadOptions.NONE, probe)), file.toString());
      byte[] scrambled = whole.clone();
      for (int k = 0; k <= whole.length / 2000; k++) {
        scrambled[random.nextInt(whole.length)] = (byte) random.nextInt(256);
      }
      Files.write(victim, scrambled);
      try {
        assertTrue(Inputs.read(file, ReadOptions.NONE, probe).size() <= 3);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson"})
  void tooManyVerticesAreRefused(String format) throws Exception {
    Path file = probe.write(shapes(), dir.resolve("a." + format));
    System.setProperty("plumbline.limit.vertices", "7");
    try {
      Probe.refused(
          () -> Inputs.read(file, ReadOptions.NONE, probe).size(), "vertices in one geometry");
    } finally {
      System.clearProperty("plumbline.limit.vertices");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "csv"})
  void aFailureLateInTheRunLeavesTheFolderAsItWas(String format) throws Exception {
    Path out = probe.write(shapes(), dir.resolve("a." + format));
    Path bad =
        Files.writeString(
            dir.resolve("bad.txt"), "lat,lon\n" + "1.5,2.5\n".repeat(9000) + "95,0\n");
    Map<String, String> before = contents();
    Probe.refused(() -> probe.write(probe.points(bad, ReadOptions.NONE), out), "line 9002");
    assertEquals(before, contents());
  }

  @Test
  void anInputIsNotReplacedUnderAnotherName() throws Exception {
    Path input = Files.writeString(dir.resolve("in.csv"), "kept");
    Files.createSymbolicLink(dir.resolve("link"), dir);
    try (AtomicFileSet folder = AtomicFileSet.in(dir.resolve("link"), List.of(input))) {
      Probe.refused(() -> folder.file("in.csv"), "never overwritten");
    }
  }

  @Test
  void aForeignOrBusyFileIsNotReplacedByAGeoPackage() throws Exception {
    Path foreign = Files.writeString(dir.resolve("a.gpkg"), "notes ".repeat(100));
    Probe.refused(() -> probe.write(shapes(), foreign), "not a GeoPackage");
    Path busy = probe.write(shapes(), dir.resolve("b.gpkg"));
    byte[] before = Files.readAllBytes(busy);
    Files.writeString(dir.resolve("b.gpkg-wal"), "changes");
    Probe.refused(() -> probe.write(shapes(), busy), "another program");
    assertArrayEquals(before, Files.readAllBytes(busy));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(dir)) {
      for (Path file : files.toList()) {
        contents.put(file.toString(), Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static SimpleFeatureCollection shapes() throws Exception {
    ResultLayer layer = ResultLayer.named("shapes", WorkingCrs.of(null, null));
    layer.geometry(MultiPolygon.class).integers("k").numbers("size").texts("name");
    for (int i = 0; i < 3; i++) {
      layer.add(
          null, new WKTReader().read("POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))"), i, 0.5, "é");
    }
    return layer.features();
  }
}
