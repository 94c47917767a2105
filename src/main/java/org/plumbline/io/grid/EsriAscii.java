package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.ResolvedCrs;

/**
 * Esri's ASCII grid: keys with their values, then the rows from the north. A node is the centre of
 * its cell. The CRS is in a .prj beside it.
 */
final class EsriAscii {
  static final String KEYS = "ncols|nrows|[xy]ll(corner|cent(er|re))|cellsize|d[xy]|nodata_value";

  private EsriAscii() {}

  static GridFile open(Path file, Content content) throws IOException {
    Map<String, Double> head = new HashMap<>();
    TextCells.Place start;
    try (TextCells cells = new TextCells(file, TextCells.Place.START)) {
      for (String word = cells.next(); word != null; word = cells.next()) {
        String key = word.toLowerCase(Locale.ROOT).replace("\357\273\277", "");
        if (!key.matches(KEYS)) {
          break;
        }
        String value = cells.next();
        if (value == null
            || head.put(key.replace("centre", "center"), TextCells.number(value)) != null) {
          throw new BadInputException("the header must give one value for " + word);
        }
      }
      start = cells.place();
    }
    BandNotes band = AuxXml.beside(file).band(0);
    ResolvedCrs crs = Sidecars.prj(file);
    double nodata = head.getOrDefault("nodata_value", Double.NaN);
    return new TextSamples(
            file,
            HeaderAxis.northUp(
                axis(head, "x", "ncols"),
                axis(head, "y", "nrows"),
                crs == null ? null : crs.horizontal()),
            start,
            band.meaning(nodata, content, crs == null ? null : crs.vertical()),
            Set.of())
        .whole();
  }

  private static HeaderAxis axis(Map<String, Double> head, String name, String count) {
    double step = value(head, head.containsKey("d" + name) ? "d" + name : "cellsize");
    Double centre = head.get(name + "llcenter");
    double first = centre == null ? value(head, name + "llcorner") + step / 2 : centre;
    return new HeaderAxis(first, step, HeaderAxis.count(value(head, count)));
  }

  private static double value(Map<String, Double> head, String key) {
    Double value = head.get(key);
    if (value == null) {
      throw new BadInputException("the header of this Esri ASCII grid lacks " + key);
    }
    return value;
  }
}
