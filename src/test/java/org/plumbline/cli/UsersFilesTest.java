package org.plumbline.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Folders.LIST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** A run replaces and removes only what an earlier run wrote. */
class UsersFilesTest {
  @TempDir Path scratch;
  private Folders folder;

  @BeforeEach
  void makeTheFolder() throws IOException {
    folder = new Folders(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "csv", "field"})
  void everyNameThatARunWritesIsClaimedBeforehand(String kind) throws IOException {
    Folders.Run run = () -> kind.equals("field") ? folder.field() : folder.fullGeoid(kind);
    run.run().succeeded();
    Set<String> written = folder.names();
    FileUtils.cleanDirectory(folder.out.toFile());
    written.remove(LIST);
    for (String name : written) {
      folder.plant(name);
    }
    folder.assertRefused(
        run,
        written.stream().map(n -> "  " + n + " is from no earlier run").toArray(String[]::new));
  }

  @Test
  void controlOnNormalHeightsClaimsTheQuasigeoidWithoutTerrain() throws IOException {
    Path marks = folder.table("control");
    folder.plant("quasigeoid.tif");
    folder.geoid("--control", marks).succeeded();
    Files.writeString(marks, Files.readString(marks).replace("h_ortho", "h_normal"));
    folder.assertRefused(() -> folder.geoid("--control", marks), "quasigeoid.tif is from no");
  }

  @Test
  void filesWhoseNamesAreNotNeededStay() throws IOException {
    List<String> mine =
        List.of(
            "gravity.csv",
            "gravity.sld",
            "predicted.csv",
            "quasigeoid.tif",
            "quasigeoid.qml",
            "quasigeoid.tif.ovr",
            "geoid.isg",
            "layers.gpkg",
            "control.shp",
            "anomaly.tif");
    for (String name : mine) {
      folder.plant(name);
    }
    folder.geoid("--format=csv").succeeded().said("or your own: quasigeoid.tif.");
    folder.geoid("--format=geojson").succeeded();
    for (String name : mine) {
      folder.assertPlanted(name);
    }
  }

  @Test
  void aTablePutAmongOurResultsIsSafe() throws IOException {
    folder.geoid().succeeded();
    folder.plant("control.csv");
    assertFalse(folder.geoid().succeeded().err().contains("control.csv"));
    folder.assertRefused(() -> folder.geoid("--format=csv"), "control.csv is from no earlier run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geoid.tif", "geoid.gtx", "summary.json", "stations.csv", "sigma.qml"})
  void aResultWithOneByteChangedIsTheUsers(String name) throws IOException {
    folder.geoid("--format=csv").succeeded();
    byte[] bytes = Files.readAllBytes(folder.file(name));
    bytes[bytes.length - 2] ^= 1;
    Files.write(folder.file(name), bytes);
    folder.assertRefused(() -> folder.geoid("--format=csv"), name + " has been changed");
  }

  @Test
  void anEditedShapefileStaysWhole() throws IOException {
    folder.geoid("--format=shp").succeeded();
    folder.plant("stations.dbf");
    folder.plant("stations.qix");
    folder.geoid().succeeded().said("stations.dbf");
    for (String part : List.of("shp", "shx", "dbf", "prj", "cpg", "qix")) {
      assertTrue(Files.exists(folder.file("stations." + part)), part);
      assertFalse(Files.exists(folder.file("control." + part)), part);
    }
  }

  @ParameterizedTest
  @CsvSource({"gpkg,csv", "shp,gpkg", "csv,geojson", "geojson,shp", "csv,csv", "field,gpkg"})
  void nothingOfAnEarlierRunIsLeft(String first, String second) throws IOException {
    (first.equals("field") ? folder.field() : folder.fullGeoid(first)).succeeded();
    folder.plant("quasigeoid.tif.aux.xml");
    folder.plant("geoid.gtx.ovr");
    if (first.equals("shp")) {
      folder.plant("control.qix");
    }
    assertFalse(folder.geoid("--format", second).succeeded().err().contains("Not from this run"));
    Folders fresh = new Folders(scratch.resolve("fresh"));
    fresh.geoid("--format", second).succeeded();
    assertEquals(fresh.names(), folder.names());
  }

  @Test
  void fieldReplacesItselfButNoFit() throws IOException {
    folder.plant("sigma.tif");
    folder.field().succeeded();
    folder.field().succeeded();
    folder.assertPlanted("sigma.tif");
    Files.delete(folder.file("sigma.tif"));
    folder.geoid().succeeded();
    folder.assertRefused(folder::field, "holds a fitted geoid");
  }

  @Test
  void overviewsGoOnlyWithAGridOfOurs() throws IOException {
    folder.plant("geoid.tif.ovr");
    folder.assertRefused(folder::geoid, "geoid.tif.ovr is from no earlier run");
    Files.delete(folder.file("geoid.tif.ovr"));
    folder.geoid().succeeded();
    folder.plant("geoid.tif.ovr");
    Files.delete(folder.file("geoid.tif"));
    folder.geoid().succeeded();
    assertFalse(Files.exists(folder.file("geoid.tif.ovr")));
  }

  @Test
  void gridsThatGdalHasLookedAtAreStillOurs() throws IOException {
    folder.geoid().succeeded();
    Set<String> written = folder.names();
    String relief = Files.readString(folder.file("relief.vrt"));
    for (String grid : List.of("geoid.tif", "geoid.gtx", "relief.vrt")) {
      Outside.run("gdalinfo", "-stats", "-hist", folder.file(grid)).succeeded();
    }
    Outside.run("gdaladdo", "-ro", folder.file("sigma.tif"), 2).succeeded();
    assertTrue(Files.size(folder.file("relief.vrt")) > relief.length(), "GDAL has rewritten it");
    folder.geoid().succeeded();
    assertEquals(written, folder.names());

    Files.writeString(folder.file("relief.vrt"), relief.replace("geoid.tif", "dem.tif"));
    folder.assertRefused(folder::geoid, "relief.vrt has been changed");
  }

  @Test
  void anInputStaysThoughARunWroteIt() throws IOException {
    folder.geoid("--format=shp").succeeded();
    Path stations = folder.file("stations.shp");
    folder.assertRefused(
        () -> folder.geoidOf(stations, "--format=shp"), "stations.shp is an input");
    folder.geoidOf(stations).succeeded();
    folder.geoidOf(stations).succeeded();
    folder.geoid().succeeded();
    assertFalse(Files.exists(stations), "it is stale once it is no input");
  }

  @Test
  void linksAndFoldersAreNeverOurs() throws IOException {
    folder.fullGeoid("csv").succeeded();
    for (String name : List.of("geoid.tif", "gravity.csv")) {
      Path moved = Files.move(folder.file(name), scratch.resolve("moved-" + name));
      Files.createSymbolicLink(folder.file(name), moved);
    }
    Files.createSymbolicLink(folder.file("stations.sld"), scratch.resolve("nothing"));
    Files.createDirectory(folder.file("layers.gpkg"));
    folder.assertRefused(
        folder::geoid,
        "geoid.tif is a symbolic link",
        "stations.sld is a symbolic link",
        "layers.gpkg is a folder");
    Files.delete(folder.file("geoid.tif"));
    folder.geoid("--format=csv").succeeded();
    assertTrue(Files.isSymbolicLink(folder.file("gravity.csv")));
    assertTrue(Files.isDirectory(folder.file("layers.gpkg")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../kept.txt", "/kept.txt", "sub/kept.txt", "..\\kept.txt", "", "\0"})
  void aListThatIsDamagedOrLeadsElsewhereIsRefused(String name) throws IOException {
    folder.geoid().succeeded();
    // The CRC-32C of "123456789", which is the check value of that standard.
    Path kept = Files.writeString(scratch.resolve("kept.txt"), "123456789");
    Files.writeString(folder.file(LIST), "e3069283-9 " + name + "\n", APPEND);
    folder.assertRefused(folder::geoid, LIST, "damaged");
    assertTrue(Files.exists(kept));
    Files.delete(folder.file(LIST));
    folder.geoid().succeeded();
  }

  @Test
  void aUsersFileWithTheNameOfTheListIsSafe() throws IOException {
    folder.plant(LIST);
    folder.assertRefused(folder::field, LIST);
  }

  @Test
  void aCopyIsAsGoodAndEqualRunsWriteEqualLists() throws IOException {
    folder.fullGeoid("gpkg").succeeded();
    Folders copy = new Folders(scratch.resolve("copy"));
    FileUtils.copyDirectory(folder.out.toFile(), copy.out.toFile(), false);
    Path stations = folder.table("stations");
    Outcome first = copy.geoidOf(stations).succeeded();
    assertFalse(first.err().contains("Not from this run"), first.err());
    Folders fresh = new Folders(scratch.resolve("fresh"));
    fresh.geoidOf(stations).succeeded();
    assertArrayEquals(Files.readAllBytes(fresh.file(LIST)), Files.readAllBytes(copy.file(LIST)));
  }
}
