package org.plumbline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;

/** Writes vector layers in the format that a file's extension names. */
public final class Outputs {
  private Outputs() {}

  /** Writes the attributes as CSV, and leaves the stream open. */
  public static void print(SimpleFeatureCollection features, OutputStream out) throws IOException {
    CsvWriter.write(features, out);
  }

  /** Refuses a name whose extension is no format of ours, before any work is done for it. */
  public static void requireFormat(String name) {
    if (!extension(name).matches("gpkg|shp|geojson|json|csv")) {
      throw new BadInputException(name + ": the extension must be .gpkg, .shp, .geojson or .csv");
    }
  }

  /** Writes one layer as the named file of a replacement. In a GeoPackage it keeps its own name. */
  public static void write(
      SimpleFeatureCollection features, Replacement folder, String name, Monitor monitor)
      throws IOException {
    requireFormat(name);
    switch (extension(name)) {
      case "gpkg" -> geoPackage(List.of(features), folder, name);
      case "csv" -> {
        Path file = folder.file(name);
        try (OutputStream out = Files.newOutputStream(file)) {
          print(features, out);
        }
      }
      default -> throw new BadInputException(name + ": this format cannot be written");
    }
  }

  /** Writes layers under their own names into a GeoPackage, which keeps any others that it has. */
  public static void geoPackage(
      List<SimpleFeatureCollection> layers, Replacement folder, String name) throws IOException {
    Map<String, SimpleFeatureCollection> named = new LinkedHashMap<>();
    layers.forEach(layer -> named.put(layer.getSchema().getTypeName(), layer));
    GeoPackageWriter.write(named, folder, name);
  }

  private static String extension(String name) {
    return FilenameUtils.getExtension(name).toLowerCase(Locale.ROOT);
  }
}
