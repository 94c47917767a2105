package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Parallel;
import org.plumbline.io.Outputs;
import org.plumbline.io.folder.FolderNames;
import org.plumbline.io.folder.ResultFolder;
import org.plumbline.io.geopackage.GeoPackageWriter;
import org.plumbline.io.geopackage.LayerStyles;
import org.plumbline.io.grid.GeoTiffWriting;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.geoid.GeoidOperation;
import org.plumbline.layer.geoid.GeoidOutline;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;
import org.plumbline.report.GeoidReport;
import org.plumbline.report.RunLog;

/** The files that the results of a geoid become. */
final class GeoidFolder implements AutoCloseable {
  static final String GEOID = "geoid.tif";
  static final String SIGMA = "sigma.tif";
  static final String QUASIGEOID = "quasigeoid.tif";
  static final String QUASIGEOID_SIGMA = "quasigeoid-sigma.tif";

  static final Parameter<Format> FORMAT =
      Parameter.choice("format", Format.class)
          .placeholder("FORMAT")
          .in(Section.OUTPUT)
          .help("Of the vector layers: %s. {toCrs} gives their CRS.")
          .orElse(Format.GPKG);

  static final Parameter<Boolean> ISG =
      Parameter.flag("isg")
          .label("Write ISG")
          .in(Section.OUTPUT)
          .help("Write the geoid as ISG 2.0 text too.");

  private final Format format;
  private final boolean isg;
  private final @Nullable CoordinateReferenceSystem toCrs;
  private final Console console;
  private final GeoidOutline outline;
  private final ResultFolder folder;

  /** Of the vector layers. */
  enum Format {
    GPKG,
    SHP,
    GEOJSON,
    CSV
  }

  /**
   * Claims the folder before the fit, and refuses it if a user's file is in the way.
   *
   * @param arguments what will be fitted, which may lack its global model
   */
  GeoidFolder(Path path, Arguments arguments, Console console) throws IOException {
    format = arguments.get(FORMAT);
    isg = arguments.get(ISG);
    toCrs = arguments.find(GeoidOperation.TO_CRS);
    this.console = console;
    outline = GeoidOutline.of(arguments);
    folder = new ResultFolder(path, items(), console.inputs());
  }

  /** Everything that {@link #write} will write. */
  private List<String> items() {
    List<String> items =
        new ArrayList<>(
            List.of(
                "summary.json",
                "report.html",
                "relief.vrt",
                "relief.qml",
                "shaded.tif",
                "shaded.sld"));
    List<String> grids = new ArrayList<>(List.of("geoid", "sigma", "deflection"));
    if (outline.quasigeoid()) {
      grids.addAll(List.of("quasigeoid", "quasigeoid-sigma"));
    }
    for (String grid : grids) {
      items.addAll(List.of(grid + ".tif", grid + ".qml", grid + ".sld"));
      if (grid.endsWith("geoid")) {
        items.addAll(isg ? List.of(grid + ".gtx", grid + ".isg") : List.of(grid + ".gtx"));
      }
    }
    for (String layer : outline.layers()) {
      items.addAll(
          switch (format) {
            case GPKG -> List.of(FolderNames.layerItem(layer), layer + ".sld");
            case CSV -> List.of(fileOf(layer));
            case SHP, GEOJSON -> List.of(fileOf(layer), layer + ".sld", layer + ".qml");
          });
      if (format == Format.SHP) {
        items.addAll(FolderNames.parts(fileOf(layer)));
      }
    }
    return items;
  }

  private String fileOf(String layer) {
    return layer + "." + format.name().toLowerCase(Locale.ROOT);
  }

  /** Puts the results in place of those of an earlier run, all or none. */
  void write(Map<String, Object> results) throws IOException {
    folder.write(files -> write(results, files), console);
  }

  @Override
  public void close() {
    folder.close();
  }

  private void write(Map<String, Object> results, AtomicFileSet files) throws IOException {
    // Taken first: what the writers say of their formats is nothing to the report's reader.
    RunLog log = console.log();
    GridCoverage2D geoid = result(results, "geoid", GridCoverage2D.class);
    Content surface = Coverages.Trait.QUASIGEOID.of(geoid) ? Content.QUASIGEOID : Content.GEOID;
    Map<Path, GeoTiffWriting> tiffs = new LinkedHashMap<>();
    tiffs.put(files.file(GEOID), new GeoTiffWriting(geoid, surface));
    tiffs.put(files.file(SIGMA), tiff(results, "sigma", Content.SIGMA));
    tiffs.put(files.file("deflection.tif"), tiff(results, "deflection", Content.DEFLECTION));
    tiffs.put(files.file("shaded.tif"), tiff(results, "shaded", Content.SHADED));
    if (results.get("quasigeoid") != null) {
      tiffs.put(files.file(QUASIGEOID), tiff(results, "quasigeoid", Content.QUASIGEOID));
      tiffs.put(files.file(QUASIGEOID_SIGMA), tiff(results, "quasigeoidSigma", Content.SIGMA));
    }
    Parallel.both(
        () -> {
          writePlainGrids(results, "geoid", surface, files);
          writePlainGrids(results, "quasigeoid", Content.QUASIGEOID, files);
          writeReport(results, log, files);
          writeLayers(results, files);
        },
        () -> {
          if (format == Format.GPKG) {
            GeoPackageWriter.loadSqlite();
          }
          for (var tiff : tiffs.entrySet()) {
            tiff.getValue().write(tiff.getKey());
          }
        });
  }

  private static GeoTiffWriting tiff(Map<String, Object> results, String name, Content content) {
    return new GeoTiffWriting(result(results, name, GridCoverage2D.class), content);
  }

  private void writePlainGrids(
      Map<String, Object> results, String name, Content content, AtomicFileSet files)
      throws IOException {
    if (results.get(name) instanceof GridCoverage2D heights) {
      Grids.writeGtx(heights, files.file(name + ".gtx"));
      if (isg) {
        Grids.writeIsg(heights, content, files.file(name + ".isg"));
      }
    }
  }

  private void writeReport(Map<String, Object> results, RunLog log, AtomicFileSet files)
      throws IOException {
    Files.writeString(files.file("summary.json"), result(results, "summary", String.class));
    GeoidReport report = new GeoidReport(results);
    for (var style : report.gridStyles().entrySet()) {
      Files.writeString(files.file(style.getKey()), style.getValue());
    }
    Files.writeString(files.file("relief.vrt"), report.reliefLayer(GEOID));
    report.write(log, files.file("report.html"));
  }

  private void writeLayers(Map<String, Object> results, AtomicFileSet files) throws IOException {
    List<SimpleFeatureCollection> layers = new ArrayList<>();
    List<LayerStyles.Style> styles = new ArrayList<>();
    for (Object result : results.values()) {
      if (result instanceof SimpleFeatureCollection inMetres
          && outline.layers().contains(inMetres.getSchema().getTypeName())) {
        SimpleFeatureCollection layer = console.options().output(inMetres);
        layers.add(toCrs == null ? layer : Reprojection.of(layer, toCrs, console));
        String name = layer.getSchema().getTypeName();
        String sld = GeoidReport.sld(layer, format == Format.SHP ? "the_geom" : "geom");
        styles.add(new LayerStyles.Style(name, GeoidReport.qml(layer), sld));
      }
    }
    if (format == Format.GPKG) {
      Outputs.geoPackage(layers, files, FolderNames.GEOPACKAGE);
      LayerStyles.put(files.file(FolderNames.GEOPACKAGE), styles);
    } else {
      for (SimpleFeatureCollection layer : layers) {
        Outputs.write(layer, files, fileOf(layer.getSchema().getTypeName()), console);
      }
    }
    if (format != Format.CSV) {
      writeStyleFiles(styles, files);
    }
  }

  /** QGIS finds a style inside a GeoPackage, and beside any other file. */
  private void writeStyleFiles(List<LayerStyles.Style> styles, AtomicFileSet files)
      throws IOException {
    for (LayerStyles.Style style : styles) {
      Files.writeString(files.file(style.layer() + ".sld"), style.sld());
      if (format != Format.GPKG) {
        Files.writeString(files.file(style.layer() + ".qml"), style.qml());
      }
    }
  }

  private static <T> T result(Map<String, Object> results, String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(results.get(name)));
  }
}
