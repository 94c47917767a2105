package org.plumbline.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.cli.Cli;

/** Our files as GDAL, PROJ and a JSON parser see them. Places are {lat, lon}. */
public final class Gis {
  private Gis() {}

  public static Path egm96() {
    return Outside.file("/usr/share/proj/egm96_15.gtx");
  }

  /** PROJ's value of the grid at each place; NaN where it gives none. */
  public static double[] vgridshift(Path grid, List<double[]> places) {
    String input =
        places.stream().map(p -> p[1] + " " + p[0] + " 0 0\n").collect(Collectors.joining());
    String out =
        Outside.pipe(
                input,
                "cct",
                "-d",
                "6",
                "+proj=vgridshift",
                "+grids=" + grid.toAbsolutePath(),
                "+multiplier=1")
            .out();
    double[] values =
        out.lines()
            .filter(line -> line.startsWith("#") || line.strip().matches("-?\\d.*"))
            .mapToDouble(
                line ->
                    line.startsWith("#") || line.contains("nan")
                        ? Double.NaN
                        : Double.parseDouble(line.strip().split("\\s+")[2]))
            .toArray();
    assertEquals(places.size(), values.length, out);
    return values;
  }

  /** GDAL's value of the pixel at each place. */
  public static double[] pixels(Path raster, int band, List<double[]> places) {
    String input = places.stream().map(p -> p[1] + " " + p[0] + "\n").collect(Collectors.joining());
    return Outside.pipe(input, "gdallocationinfo", "-valonly", "-geoloc", "-b", band, raster)
        .succeeded()
        .out()
        .lines()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** A layer as GDAL reads it, with the geometry in the column WKT. */
  public static List<Map<String, String>> layer(Path file, String name) {
    return Outside.run("ogr2ogr", "-f", "CSV", "/vsistdout/", file, name, "-lco", "GEOMETRY=AS_WKT")
        .succeeded()
        .rows();
  }

  /** The values of a JSON file by their pointers, such as {@code /warnings/0}. */
  public static Map<String, String> json(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  /** A column as numbers; NaN where it is empty. */
  public static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream()
        .map(row -> row.get(name))
        .mapToDouble(s -> s.isEmpty() ? Double.NaN : Double.parseDouble(s))
        .toArray();
  }

  /** What our own {@code heights} command gives at the places. */
  public static List<Map<String, String>> heights(Path grid, List<double[]> places) {
    String csv =
        places.stream()
            .map(p -> p[0] + "," + p[1] + "\n")
            .collect(Collectors.joining("", "lat,lon\n", ""));
    return Cli.pipe(csv, "heights", "-", "--geoid", grid).succeeded().rows();
  }
}
