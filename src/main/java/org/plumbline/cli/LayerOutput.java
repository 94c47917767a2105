package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.plumbline.core.internal.Message;
import org.plumbline.io.Outputs;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueKind;
import org.plumbline.report.LayerReport;

/** Writes the vector layers of a result to the file that is named, or else to standard output. */
final class LayerOutput {
  private static final String SHOW = "show";

  private final Console console;
  private final @Nullable Path file;
  private final @Nullable CoordinateReferenceSystem crs;
  private final @Nullable String show;

  LayerOutput(Invocation call) {
    console = call.console();
    file = call.arguments().find(FileParameters.OUTPUT);
    crs = call.arguments().find(FileParameters.TO_CRS);
    show = call.arguments().find(Parameter.text(SHOW));
  }

  /** Those that say where the layers of an operation go, and if it has several, which. */
  static List<Parameter<?>> parameters(Operation operation) {
    List<String> layers = new ArrayList<>();
    for (Parameter<?> output : operation.outputs()) {
      if (output.kind() == ValueKind.TABLE) {
        layers.add(output.name());
      }
    }
    List<Parameter<?>> parameters =
        new ArrayList<>(List.of(FileParameters.OUTPUT, FileParameters.TO_CRS));
    if (layers.size() > 1) {
      parameters.add(show(layers));
    }
    return parameters;
  }

  private static Parameter<String> show(List<String> layers) {
    return Parameter.choice(SHOW, String.class, layers)
        .label("Layer to write")
        .placeholder("LAYER")
        .usual()
        .help("The layer to write: %s.")
        .byDefault("all in a GeoPackage or a page, else " + layers.get(0));
  }

  /**
   * Writes the layers among the results: the one that is asked for, or else all of them to a
   * GeoPackage or a page and the first to any other format.
   */
  void write(Results results) throws IOException {
    Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
    results
        .byName()
        .forEach(
            (name, result) -> {
              if (result instanceof SimpleFeatureCollection layer) {
                layers.put(name, layer);
              }
            });
    if (show != null) {
      write(Objects.requireNonNull(layers.get(show)));
    } else if (file != null && (hasExtension("gpkg") || isPage())) {
      save(file, layers.values().stream().map(console.options()::output).toList());
    } else {
      write(layers.values().iterator().next());
      if (layers.size() > 1) {
        Message.of(
                "Wrote the first of the layers %s; {show} picks another, and a .gpkg takes all.",
                String.join(", ", layers.keySet()))
            .note(console);
      }
    }
  }

  private SimpleFeatureCollection projected(SimpleFeatureCollection layer) {
    if (crs == null) {
      return layer;
    }
    GeometryDescriptor geometry = layer.getSchema().getGeometryDescriptor();
    boolean table = file == null || file.toString().equals("-") || hasExtension("csv");
    if (table && geometry != null && geometry.getType().getBinding() != Point.class) {
      Message.of(
              "{toCrs} changes nothing here: a table has no geometry, and its columns stay as they are.")
          .warn(console);
    }
    return Reprojection.of(layer, crs, console);
  }

  private void write(SimpleFeatureCollection layer) throws IOException {
    SimpleFeatureCollection result = console.options().output(layer);
    if (file == null || file.toString().equals("-")) {
      Outputs.print(projected(result), console.out());
    } else {
      save(file, List.of(result));
    }
  }

  private void save(Path target, List<SimpleFeatureCollection> layers) throws IOException {
    if (isPage() && crs != null) {
      throw new BadInputException(
          Message.of("{toCrs} cannot go with .html: a page has its own projection"));
    } else if (crs != null && (isKml() || hasExtension("gpx"))) {
      throw new BadInputException(
          Message.of("{toCrs} cannot go with KML or GPX, which are always on WGS 84"));
    }
    String name = String.valueOf(target.getFileName());
    Path parent = Objects.requireNonNullElse(target.getParent(), Path.of(""));
    try (AtomicFileSet folder = AtomicFileSet.in(parent, console.inputs())) {
      if (isPage()) {
        LayerReport.write(layers, console::log, folder.file(name));
      } else if (isKml()) {
        Outputs.kml(layers, KmlLegends::of, folder, name, console);
      } else if (layers.size() > 1) {
        Outputs.geoPackage(layers.stream().map(l -> projected(l)).toList(), folder, name);
      } else {
        Outputs.write(projected(layers.get(0)), folder, name, console);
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
