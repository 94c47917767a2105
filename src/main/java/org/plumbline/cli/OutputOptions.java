package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.io.Outputs;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.report.LayerReport;
import picocli.CommandLine.Option;

/** The mixin for a command whose results are vector layers. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .gpkg, .shp, .geojson, .kml, .kmz, .gpx or .csv, or an .html map. Default: CSV on standard output.")
  private @Nullable Path file;

  @Option(
      names = "--to-crs",
      paramLabel = "CRS",
      converter = CrsConverter.class,
      description = "The CRS of the output's geometry. Default: geographic, on the input's datum.")
  private @Nullable CoordinateReferenceSystem crs;

  /** Whether the command line names an output. */
  boolean isGiven() {
    return file != null;
  }

  /** For a command that can also write something other than layers there. */
  @Nullable Path file() {
    return file;
  }

  /** Whether the command line names a CRS for the output. */
  boolean reprojects() {
    return crs != null;
  }

  /**
   * Writes the layers among a process' results: the one that {@code --show} names, or else all of
   * them to a GeoPackage or a page and the first to any other format.
   */
  void write(Map<String, Object> results, @Nullable String show, Console console)
      throws IOException {
    Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
    results.forEach(
        (name, result) -> {
          if (result instanceof SimpleFeatureCollection layer) {
            layers.put(name, layer);
          }
        });
    String names = String.join(", ", layers.keySet());
    if (show == null && file != null && (hasExtension("gpkg") || isPage())) {
      save(file, layers.values().stream().map(console.options()::output).toList(), console);
      return;
    }
    String name = show == null ? layers.keySet().iterator().next() : show.toLowerCase(Locale.ROOT);
    SimpleFeatureCollection layer = layers.get(name);
    if (layer == null) {
      throw new BadInputException("--show '" + show + "' is none of " + names);
    }
    write(layer, console);
    if (show == null) {
      console.note(
          "Wrote the first of the layers "
              + names
              + "; --show picks another, and a .gpkg takes all.");
    }
  }

  private SimpleFeatureCollection projected(SimpleFeatureCollection layer, Console console) {
    if (crs == null) {
      return layer;
    }
    GeometryDescriptor geometry = layer.getSchema().getGeometryDescriptor();
    boolean table = file == null || file.toString().equals("-") || hasExtension("csv");
    if (table && geometry != null && geometry.getType().getBinding() != Point.class) {
      console.warn(
          "--to-crs changes nothing here: a table has no geometry, and its columns stay as they are.");
    }
    return Reprojection.of(layer, crs, console);
  }

  void write(SimpleFeatureCollection layer, Console console) throws IOException {
    SimpleFeatureCollection result = console.options().output(layer);
    if (file == null || file.toString().equals("-")) {
      Outputs.print(projected(result, console), console.out());
    } else {
      save(file, List.of(result), console);
    }
  }

  private void save(Path target, List<SimpleFeatureCollection> layers, Console console)
      throws IOException {
    if (isPage() && crs != null) {
      throw new BadInputException("--to-crs cannot go with .html: a page has its own projection");
    } else if (crs != null && (isKml() || hasExtension("gpx"))) {
      throw new BadInputException("--to-crs cannot go with KML or GPX, which are always on WGS 84");
    }
    String name = String.valueOf(target.getFileName());
    Path parent = Objects.requireNonNullElse(target.getParent(), Path.of(""));
    try (AtomicFileSet folder = AtomicFileSet.in(parent, console.inputs())) {
      if (isPage()) {
        LayerReport.write(layers, console::log, folder.file(name));
      } else if (isKml()) {
        Outputs.kml(layers, KmlLegends::of, folder, name, console);
      } else if (layers.size() > 1) {
        Outputs.geoPackage(layers.stream().map(l -> projected(l, console)).toList(), folder, name);
      } else {
        Outputs.write(projected(layers.get(0), console), folder, name, console);
      }
      folder.commit();
    }
  }

  private boolean isKml() {
    return hasExtension("kml") || hasExtension("kmz");
  }

  private boolean isPage() {
    return hasExtension("html") || hasExtension("htm");
  }

  private boolean hasExtension(String extension) {
    return String.valueOf(file).toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}
