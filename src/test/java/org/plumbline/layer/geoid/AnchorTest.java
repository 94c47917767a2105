package org.plumbline.layer.geoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.junit.jupiter.api.Test;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Table;

class AnchorTest {
  @Test
  void anIdThatWasMadeANumberIsFound() throws Exception {
    assertEquals("7", find("007", "Integer", "006", "007"));
    assertEquals("1.1", find("1.10", "Double", "1.09", "1.10"));
    assertEquals("12000", find("12E3", "Double", "12E2", "12E3"));
  }

  @Test
  void idsThatAreTextStayApart() throws Exception {
    assertEquals("1.10", find("1.10", "String", "1.1", "1.10"));
    assertEquals("007", find("007", "String", "7", "A"));
  }

  @Test
  void whatTheNumbersHaveLostIsExplained() {
    for (String id : List.of("1.1", "1.10", "1.3", "A")) {
      String message =
          assertThrows(BadInputException.class, () -> find(id, "Double", "1.1", "1.10"))
              .getMessage();
      assertTrue(message.contains("'" + id + "'") && message.contains("as numbers"), message);
    }
  }

  private static String find(String id, String type, String... ids) throws Exception {
    var layer =
        new ListFeatureCollection(
            DataUtilities.createType("marks", "id:" + type + ",lat:Double,lon:Double"));
    for (String cell : ids) {
      Object typed =
          switch (type) {
            case "Integer" -> Integer.valueOf(cell);
            case "Double" -> Double.valueOf(cell);
            default -> cell;
          };
      layer.add(
          SimpleFeatureBuilder.build(layer.getSchema(), List.of(typed, layer.size(), 8), null));
    }
    Table table =
        Table.of(
            layer,
            WorkingCrs.of(null, null),
            List.of(Column.ID, Column.LAT, Column.LON),
            Monitor.SILENT);
    return new Anchor(id, 50).among(new StationIds(table.read(row -> row))).id();
  }
}
