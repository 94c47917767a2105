package org.plumbline.io.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.Crs;

/** One field in every encoding that GDAL can write. */
class GridEncodingsTest {
  @TempDir static Path folder;
  private static List<String> names;

  @BeforeAll
  static void write() throws IOException {
    names = ByGdal.run(folder);
  }

  @TestFactory
  Stream<DynamicTest> everyNodeIsAsGdalReadsIt() {
    assertTrue(names.size() > 30);
    return DynamicTest.stream(
        names.stream(),
        name -> name,
        name -> ByGdal.assertSame(Grids.read(folder.resolve(name), Content.GEOID), folder, name));
  }

  @Test
  void theCrsIsFoundWhereverItStands() throws IOException {
    for (var file :
        Map.of("esri.tif", 4269, "all-beside.tif", 4258, "corner.asc", 4326).entrySet()) {
      var grid = Grids.read(folder.resolve(file.getKey()), Content.GEOID);
      assertEquals(file.getValue(), Crs.code(grid.getCoordinateReferenceSystem()), file.getKey());
    }
  }

  @Test
  void aFileCutAnywhereIsRefused(@TempDir Path scratch) throws IOException {
    Random random = new Random(1);
    for (String name : names) {
      byte[] whole = Files.readAllBytes(folder.resolve(name));
      for (int i = 0; i < 5; i++) {
        // The last bytes of a text grid may be digits that a shorter number would lack too.
        int length = random.nextInt(whole.length - 30);
        Path cut = Files.write(scratch.resolve(name), Arrays.copyOf(whole, length));
        var refusal =
            assertThrows(
                BadInputException.class, () -> Grids.read(cut, Content.GEOID), name + " " + length);
        assertTrue(refusal.getMessage().startsWith(cut.toString()), refusal.getMessage());
      }
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@TempDir Path scratch) throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (String name : names) {
      for (int i = 0; i < Integer.getInteger("plumbline.tries", 8); i++) {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        bytes[random.nextInt(i % 2 == 0 ? 400 : bytes.length)] = (byte) random.nextInt();
        try {
          Grids.read(Files.write(scratch.resolve(name), bytes), Content.GEOID);
        } catch (BadInputException expected) {
          refused++;
        }
      }
    }
    assertTrue(refused > names.size() / 2, refused + " refused");
  }
}
