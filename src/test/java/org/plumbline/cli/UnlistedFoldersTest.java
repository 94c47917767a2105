package org.plumbline.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Outside;

/**
 * Runs into folders of the first two releases, which kept no list of their files.
 *
 * <p>Each release wrote its folders in the archive from twelve rows of the mountain sample's
 * tables, with every option that adds a file. Those of geoid had one run for each format, and kept
 * the layers of all four. Never write them again with a later version.
 */
class UnlistedFoldersTest {
  private static final Path ARCHIVE =
      Path.of("src/test/resources/org/plumbline/cli/released-folders.zip");
  private static final String FIRST = "968c0f6-geoid";
  private static final String SECOND = "c3f582b-geoid";
  private static final String FIELD = "c3f582b-field";

  @TempDir Path scratch;
  private Folders folder;

  @BeforeEach
  void makeTheFolder() throws IOException {
    folder = new Folders(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST, SECOND, FIELD})
  void everyFileOfAReleaseIsReplacedOrCleared(String release) throws IOException {
    for (String format : List.of("gpkg", "csv")) {
      Folders old = new Folders(scratch.resolve("old-" + format));
      unpack(release, ".*", old);
      old.geoid("--format", format).succeeded();
      folder.geoid("--format", format).succeeded();
      assertEquals(folder.names(), old.names());
    }
  }

  @Test
  void fieldReplacesAReleasedFieldButNoFit() throws IOException {
    unpack(FIELD, ".*", folder);
    folder.field().succeeded();
    Folders fit = new Folders(scratch.resolve("fit"));
    unpack(FIRST, ".*", fit);
    fit.assertRefused(fit::field, "holds a fitted geoid");
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST, SECOND})
  void aUsersTableInAFolderWithAGeoPackageIsSafe(String release) throws IOException {
    unpack(release, "(?!.*\\.csv).*", folder);
    Files.copy(folder.table("control"), folder.file("control.csv"));
    // Ours by its columns, but without the other layers it is a copy that the user keeps.
    unpack(release, "stations.csv", folder);
    folder.assertRefused(() -> folder.geoid("--format=csv"), "control.csv", "stations.csv");
    folder.geoid().succeeded();
    assertEquals(-1, Files.mismatch(folder.table("control"), folder.file("control.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "csv"})
  void eachFileThatTheUserHasOverwrittenIsTold(String format) throws IOException {
    Folders fresh = new Folders(scratch.resolve("fresh"));
    fresh.fullGeoid(format).succeeded();
    for (String name : fresh.names()) {
      // The other parts of a shapefile bear no mark, and go by its table.
      if (!name.equals(Folders.LIST) && !name.matches(".*\\.(shp|shx|prj|cpg)")) {
        unpack(SECOND, ".*", folder);
        folder.plant(name);
        folder.assertRefused(() -> folder.fullGeoid(format), "  " + name + " is from no");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST, SECOND})
  void aLineThatWasAddedIsTold(String release) throws IOException {
    String ofCsvRun = "(?!.*\\.(gpkg|shp|shx|dbf|prj|cpg|geojson)).*";
    for (String name : List.of("control.csv", "summary.json", "report.html", "geoid.sld")) {
      unpack(release, ofCsvRun, folder);
      Files.writeString(folder.file(name), "mine\n", APPEND);
      folder.assertRefused(() -> folder.geoid("--format=csv"), name + " is from no");
    }
    unpack(release, ofCsvRun, folder);
    folder.geoid().succeeded();
    assertFalse(folder.names().toString().contains(".csv"));
  }

  @Test
  void whatGdalMadeOfOurGridsIsTheUsers() throws IOException {
    unpack(SECOND, ".*", folder);
    Path made = scratch.resolve("made.tif");
    Outside.run("gdal_translate", "-scale", 0, 1, 1, 2, folder.file("sigma.tif"), made).succeeded();
    Files.move(made, folder.file("sigma.tif"), REPLACE_EXISTING);
    Files.copy(folder.file("quasigeoid.gtx"), folder.file("geoid.gtx"), REPLACE_EXISTING);
    folder.assertRefused(folder::geoid, "sigma.tif is from no", "geoid.gtx is from no");
  }

  @Test
  void aLayerThatGdalHasSavedIsTheUsers() throws IOException {
    unpack(FIRST, ".*", folder);
    Path layers = folder.file("layers.gpkg");
    Outside.run(
            "ogr2ogr",
            "--config",
            "OGR_CURRENT_DATE",
            "2100-01-01T00:00:00.000Z",
            "-overwrite",
            layers,
            folder.table("control"))
        .succeeded();
    folder.assertRefused(folder::geoid, "has a layer 'control'");
  }

  @Test
  void aFileThatWasSavedLongAfterTheRunIsTheUsers() throws IOException {
    unpack(SECOND, ".*", folder);
    FileTime later = FileTime.from(Instant.now().plus(Duration.ofHours(1)));
    for (String opened : List.of("relief.vrt", "layers.gpkg")) {
      Files.setLastModifiedTime(folder.file(opened), later);
    }
    Files.setLastModifiedTime(folder.file("stations.csv"), later);
    folder.assertRefused(() -> folder.geoid("--format=csv"), "stations.csv is from no");
    folder.geoid().succeeded();
  }

  @Test
  void aLoneGridIsACopyThatTheUserKeeps() throws IOException {
    unpack(SECOND, "geoid.tif", folder);
    folder.assertRefused(folder::geoid, "geoid.tif is from no");
  }

  @Test
  void aReleaseMayHaveRunOverAFolderWithAList() throws IOException {
    folder.geoid().succeeded();
    unpack(FIRST, ".*", folder);
    folder.geoid().succeeded();
  }

  /** On the same inputs a release writes the very same grids, which then still match the list. */
  @Test
  void aReleaseMayHaveRunOverAFolderAndLeftItsGridsAsTheyWere() throws IOException {
    folder.geoid().succeeded();
    unpack(SECOND, "summary.json|report.html|layers.gpkg", folder);
    folder.geoid().succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "shp", "geojson"})
  void layersThatTheUserExportedFromOursAreTheirs(String format) throws IOException {
    List<String> layers = List.of("stations", "control", "deflections", "contours");
    unpack(SECOND, "(geoid|sigma|deflection|shaded|relief|summary|report|layers)\\..*", folder);
    for (String layer : layers) {
      Path export = folder.file(layer + "." + format);
      Outside.run("ogr2ogr", export, folder.file("layers.gpkg"), layer).succeeded();
    }
    folder.assertRefused(() -> folder.geoid("--format", format), "control." + format);
    folder.geoid().succeeded();
    layers.forEach(layer -> assertTrue(Files.exists(folder.file(layer + "." + format)), layer));
  }

  @Test
  void aTableWithAnAddedRowStaysBesideOtherFormats() throws IOException {
    unpack(SECOND, ".*", folder);
    Files.writeString(folder.file("control.csv"), "mine\n", APPEND);
    folder.geoid().succeeded();
    assertTrue(Files.readString(folder.file("control.csv")).endsWith("mine\n"));
  }

  private static void unpack(String release, String names, Folders into) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(ARCHIVE);
        Stream<Path> files = Files.list(archive.getPath(release))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.matches(names)) {
          Files.write(into.file(name), Files.readAllBytes(file));
        }
      }
    }
  }
}
