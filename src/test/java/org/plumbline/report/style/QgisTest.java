package org.plumbline.report.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Cli;
import org.plumbline.report.Networks;
import org.plumbline.testing.Outside;

/** The styles as QGIS finds and draws them. */
class QgisTest {
  private static final String SCRIPT = "src/test/resources/org/plumbline/report/render.py";

  @TempDir Path folder;

  @Test
  void theResultsOfGeoidOpenStyled() throws IOException {
    Networks.northern(folder);
    List<String> sources = new ArrayList<>();
    for (String grid : List.of("deflection.tif", "sigma.tif", "geoid.tif", "relief.vrt")) {
      sources.add(folder.resolve(grid).toString());
    }
    for (String layer : List.of("contours", "deflections", "stations")) {
      sources.add(folder.resolve("layers.gpkg") + "|layername=" + layer);
    }
    List<String> said = render("175,68,180,72", sources);
    assertEquals(
        "singlebandpseudocolor ".repeat(3) + "hillshade" + " RuleRenderer".repeat(3),
        String.join(" ", said.subList(0, 7)));
    assertTrue(Integer.parseInt(said.get(7).replace("labels ", "")) > 5, said.get(7));

    // At 200 pixels to a degree. This geoid falls across the light, so its relief changes little.
    BufferedImage picture = picture();
    assertEquals(0xd55e00, picture.getRGB(400, 600) & 0xffffff, "the blunder");
    assertEquals(0xffffff, picture.getRGB(700, 400) & 0xffffff, "a sound station");
    Object grid = folder.resolve("geoid.tif");
    String n = Outside.run("gdallocationinfo", "-valonly", "-geoloc", grid, 177.5, 70.2).out();
    int[] expected = Colours.inSld(folder.resolve("geoid.sld"), Double.parseDouble(n));
    int[] drawn = Colours.channels(picture.getRGB(500, 360));
    for (int c = 0; c < 3; c++) {
      assertEquals(expected[c], drawn[c], 14, Arrays.toString(drawn));
    }
  }

  @Test
  void theStaticStylesDrawTheirLayers() throws IOException {
    Path lines = folder.resolve("lines.gpkg");
    Path triangles = folder.resolve("triangles.gpkg");
    Networks.succeed(
        Cli.pipe("lat1,lon1,lat2,lon2\n0,1,4,1\n0,2,0,-178", "lines", "-", "-o", lines));
    String corners = "lat1,lon1,lat2,lon2,lat3,lon3\n1,3,1,5,3,4";
    Networks.succeed(Cli.pipe(corners, "triangle", "-", "-o", triangles));
    render("0,0,5,4", List.of(lines + "@styles/lines.qml", triangles + "@styles/triangles.qml"));
    BufferedImage picture = picture();
    assertEquals(0x0072b2, picture.getRGB(200, 400) & 0xffffff, "a line");
    assertEquals(0xd55e00, picture.getRGB(400, 400) & 0xffffff, "a line that is not unique");
    assertEquals(255 * (1 - 0.35), Colours.channels(picture.getRGB(800, 450))[0], 1, "a triangle");
  }

  private List<String> render(String box, List<String> sources) {
    List<Object> words = new ArrayList<>(List.of(SCRIPT, folder.resolve("map.png"), box));
    words.addAll(sources);
    return Networks.succeed(Outside.python("qgis", words.toArray())).out().lines().toList();
  }

  private BufferedImage picture() throws IOException {
    return ImageIO.read(folder.resolve("map.png").toFile());
  }
}
