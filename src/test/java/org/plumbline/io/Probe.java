package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.function.Executable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Notation;

/** The least process there could be: it gives back lat, lon and xi as it understood them. */
public final class Probe implements Monitor {
  public final List<String> notes = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  public SimpleFeatureCollection points(Path file, ReadOptions options) throws IOException {
    SimpleFeatureCollection input = Inputs.read(file, options, this);
    WorkingCrs frame = WorkingCrs.of(input, null, null);
    Table table =
        Table.of(input, frame, List.of(Column.LAT, Column.LON, Column.XI), this)
            .require(Column.LAT, Column.LON);
    ResultLayer layer =
        ResultLayer.named("points", frame).geometry(Point.class).numbers("lat", "lon");
    boolean deflected = table.has(Column.XI);
    return (deflected ? layer.numbers("xi") : layer)
        .stream(
            table,
            (row, out) -> {
              double lat = row.number(Column.LAT);
              double lon = row.number(Column.LON);
              if (deflected) {
                out.add(
                    () -> WorkingCrs.point(lat, lon), lat, lon, row.number(Column.XI, Double.NaN));
              } else {
                out.add(() -> WorkingCrs.point(lat, lon), lat, lon);
              }
            });
  }

  public String csv(Path file, ReadOptions options) throws IOException {
    return csv(points(file, options));
  }

  public static String csv(SimpleFeatureCollection features) throws IOException {
    var out = new ByteArrayOutputStream();
    Outputs.print(features, out);
    return out.toString(UTF_8);
  }

  Path write(SimpleFeatureCollection features, Path file) throws IOException {
    try (AtomicFileSet folder = AtomicFileSet.in(file.getParent(), List.of())) {
      Outputs.write(features, folder, file.getFileName().toString(), this);
      folder.commit();
    }
    return file;
  }

  public static ReadOptions options(String columns, String crs) {
    return new ReadOptions(
        columns, null, crs == null ? null : Crs.parse(crs), null, Notation.USUAL);
  }

  public static void refused(Executable action, String... phrases) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), () -> "no '" + phrase + "' in: " + message);
    }
  }
}
