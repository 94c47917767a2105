package org.plumbline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.io.FilenameUtils;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.geojson.GeoJsonWriter;
import org.plumbline.io.geopackage.GeoPackageWriter;
import org.plumbline.io.gpx.GpxWriter;
import org.plumbline.io.kml.KmlLegend;
import org.plumbline.io.kml.KmlWriter;
import org.plumbline.io.shapefile.ShapefileWriter;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.table.CsvWriter;

/** Writes vector layers in the format that a file's extension names. */
public final class Outputs {
  private Outputs() {}

  /** Writes the attributes as CSV, and leaves the stream open. */
  public static void print(SimpleFeatureCollection features, OutputStream out) throws IOException {
    CsvWriter.write(features, out);
  }

  /** Writes one layer as the named file of a replacement. In a GeoPackage it keeps its own name. */
  public static void write(
      SimpleFeatureCollection features, AtomicFileSet folder, String name, Monitor monitor)
      throws IOException {
    try {
      writeAs(extension(name), features, folder, name, monitor);
    } catch (IOException e) {
      throw cannotWrite(folder.target(name), e);
    }
  }

  private static void writeAs(
      String extension,
      SimpleFeatureCollection features,
      AtomicFileSet folder,
      String name,
      Monitor monitor)
      throws IOException {
    switch (extension) {
      case "gpkg" -> GeoPackageWriter.write(List.of(features), folder, name);
      case "csv" -> {
        Path file = folder.file(name);
        try (OutputStream out = Files.newOutputStream(file)) {
          print(features, out);
        }
      }
      case "shp" -> ShapefileWriter.write(features, folder, name, monitor);
      case "geojson", "json" -> GeoJsonWriter.write(features, folder.file(name), monitor);
      case "gpx" -> GpxWriter.write(features, folder.file(name), monitor);
      default ->
          throw new BadInputException(
              name
                  + ": the extension must be .gpkg, .shp, .geojson, .kml, .kmz, .gpx or .csv, or .html for a map");
    }
  }

  /** Writes layers under their own names into a GeoPackage, which keeps any others that it has. */
  public static void geoPackage(
      List<SimpleFeatureCollection> layers, AtomicFileSet folder, String name) throws IOException {
    try {
      GeoPackageWriter.write(layers, folder, name);
    } catch (IOException e) {
      throw cannotWrite(folder.target(name), e);
    }
  }

  /** Writes layers into a KML or KMZ file, each in the look that it is given. */
  public static void kml(
      List<SimpleFeatureCollection> layers,
      Function<SimpleFeatureType, KmlLegend> legends,
      AtomicFileSet folder,
      String name,
      Monitor monitor)
      throws IOException {
    try {
      KmlWriter.write(layers, legends, folder.file(name), monitor);
    } catch (IOException e) {
      throw cannotWrite(folder.target(name), e);
    }
  }

  private static IOException cannotWrite(Path file, IOException cause) {
    return new IOException("cannot write " + file + ": " + cause.getMessage(), cause);
  }

  private static String extension(String name) {
    return FilenameUtils.getExtension(name).toLowerCase(Locale.ROOT);
  }
}
