package org.plumbline.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;
import org.plumbline.operation.ValueKind;

/** The parameters that only the command line has, because only it reads and writes files. */
final class FileParameters {
  static final Parameter<String> COLUMNS =
      Parameter.text("columns")
          .placeholder("NAMES")
          .in(Section.READING)
          .help("The input's columns by position, as in id,lat,lon; - skips one.");

  static final Parameter<String> LAYER =
      Parameter.text("layer")
          .placeholder("NAME")
          .in(Section.READING)
          .help("The layer or sheet to read.");

  static final Parameter<Charset> ENCODING =
      Parameter.of("encoding", ValueKind.TEXT, Charset.class)
          .placeholder("NAME")
          .in(Section.READING)
          .help("The encoding of text, if it is not Unicode or Windows-1252.");

  static final Parameter<Path> OUTPUT =
      Parameter.of("output", ValueKind.DESTINATION, Path.class)
          .otherFlag("-o")
          .usual()
          .help("A .gpkg, .shp, .geojson, .kml, .kmz, .gpx or .csv, or an .html map.")
          .byDefault("CSV on standard output");

  static final Parameter<CoordinateReferenceSystem> TO_CRS =
      Parameter.crs("toCrs")
          .label("CRS of the output")
          .in(Section.OUTPUT)
          .help("The CRS of the output's geometry.")
          .byDefault("geographic, on the input's datum");

  private FileParameters() {}

  /** Whether what should be a folder does not exist, and has the extension of a file of results. */
  static boolean namesNewFile(Path folder) {
    return !Files.exists(folder)
        && folder.toString().matches("(?i).*\\.(tiff?|gtx|gpkg|shp|geojson|csv|html?)");
  }

  /** The parameter that names the columns of a table's file. */
  static Parameter<String> columnsOf(TableParameters table) {
    return detail(table, COLUMNS, "column names");
  }

  /** The parameter that picks the layer of a table's file. */
  static Parameter<String> layerOf(TableParameters table) {
    return detail(table, LAYER, "layer or sheet");
  }

  /** Every parameter that says something of this table alone. */
  static List<Parameter<?>> detailsOf(TableParameters table) {
    List<Parameter<?>> details = new ArrayList<>(List.of(columnsOf(table), layerOf(table)));
    details.addAll(table.own());
    return details;
  }

  private static Parameter<String> detail(
      TableParameters table, Parameter<String> ofMain, String what) {
    if (table.isMain()) {
      return ofMain;
    }
    Parameter<String> own = Parameter.text(Spelling.ofTable(table.table().name(), ofMain.name()));
    return TableParameters.detail(
        table.table(), own.placeholder(Objects.requireNonNull(ofMain.placeholder())), what);
  }
}
