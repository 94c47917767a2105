package org.plumbline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.geojson.GeoJsonReader;
import org.plumbline.io.geopackage.GeoPackageReader;
import org.plumbline.io.gpx.GpxReader;
import org.plumbline.io.kml.KmlReader;
import org.plumbline.io.shapefile.ShapefileReader;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.support.ZipArchive;
import org.plumbline.io.table.Sheet;
import org.plumbline.io.table.SheetTable;
import org.plumbline.io.table.TextSheet;
import org.plumbline.io.table.Workbook;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.io.vector.VectorTable;
import org.plumbline.io.xml.XmlInput;

/**
 * Opens any table or vector layer. The first bytes tell the format, whatever the extension, and the
 * features are read from the file on each pass.
 */
public final class Inputs {
  private static final Pattern XML =
      Pattern.compile("[\\s\357\273\277\376\377]*<(\\?xml|!|(\\w+:)?(kml|gpx|Document)\\b)");

  private Inputs() {}

  private enum Format {
    TEXT,
    WORKBOOK,
    GEOPACKAGE,
    SHAPEFILE,
    ZIPPED_SHAPEFILE,
    GEOJSON,
    KML,
    KMZ,
    GPX
  }

  /** The features of a file. */
  public static SimpleFeatureCollection read(Path file, ReadOptions options, Monitor monitor)
      throws IOException {
    if (!Files.isReadable(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": no permission to read it" : ": there is no such file"));
    } else if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder; name a file in it");
    } else if (Files.isRegularFile(file)) {
      return open(file, file.toString(), options, monitor);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return read(pipe, file.toString(), options, monitor);
    }
  }

  /** The features of a stream, which is first copied to a temporary file. */
  public static SimpleFeatureCollection read(
      InputStream in, String name, ReadOptions options, Monitor monitor) throws IOException {
    Path copy = Files.createTempFile("plumbline", null);
    copy.toFile().deleteOnExit();
    try (var out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return open(copy, name, options, monitor);
  }

  private static SimpleFeatureCollection open(
      Path file, String name, ReadOptions options, Monitor monitor) throws IOException {
    Format format;
    VectorFile layer;
    try {
      format = format(file, name);
      layer =
          switch (format) {
            case GEOPACKAGE -> new GeoPackageReader(file, options.layer());
            case GEOJSON -> new GeoJsonReader(file, options.encoding());
            case SHAPEFILE -> new ShapefileReader(file, name, options, monitor);
            case ZIPPED_SHAPEFILE ->
                new ShapefileReader(
                    ZipArchive.unpackShapefile(file, options.layer()), name, options, monitor);
            case KML -> KmlReader.open(file, List.of(), name, options, monitor);
            case KMZ -> KmlReader.open(file, ZipArchive.checkedKml(file), name, options, monitor);
            case GPX -> GpxReader.open(file, options);
            case TEXT, WORKBOOK -> null;
          };
    } catch (BadInputException e) {
      throw e.at(name);
    }
    if (layer != null) {
      return VectorTable.read(layer, name, options, monitor);
    }
    Sheet sheet =
        format == Format.WORKBOOK
            ? new Workbook(file, name, options.layer(), monitor)
            : new TextSheet(file, name, options.encoding(), monitor);
    return SheetTable.read(sheet, name, options, monitor);
  }

  private static Format format(Path file, String name) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(1024), ISO_8859_1);
    }
    if (start.startsWith("SQLite format 3")) {
      return Format.GEOPACKAGE;
    } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      if (ZipArchive.isWorkbook(file)) {
        return Format.WORKBOOK;
      }
      return ZipArchive.isKmz(file) ? Format.KMZ : Format.ZIPPED_SHAPEFILE;
    } else if (start.startsWith("\0\0'\n") && !name.endsWith(".shx")) {
      return Format.SHAPEFILE;
    } else if (start.matches("(?s)[\\s\0\36\357\273\277\376\377]*\\{[\\s\0]*[\"}].*")) {
      return Format.GEOJSON;
    } else if (XML.matcher(start.replace("\0", "")).lookingAt()) {
      return xmlFormat(file);
    } else if (start.startsWith("\320\317\21\340")) {
      throw new BadInputException("this is an .xls or a locked workbook; save it as .xlsx or CSV");
    } else if (start.startsWith("\37\213")) {
      throw new BadInputException("the file is compressed; pipe it in through gunzip");
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.matches(".*\\.(shx|dbf|prj|cpg)")) {
      throw new BadInputException("this is a part of a shapefile; name its .shp");
    } else if (!start.isEmpty()
        && lower.matches(".*\\.(gpkg|shp|zip|xlsx|geojson|json|kml|kmz|gpx)")) {
      throw new BadInputException("the file is damaged, or is not what its extension says");
    }
    return Format.TEXT;
  }

  private static Format xmlFormat(Path file) throws IOException {
    String root = XmlInput.root(file);
    return switch (root) {
      case "kml", "Document", "Folder", "Placemark" -> Format.KML;
      case "gpx" -> Format.GPX;
      default -> throw new BadInputException("this XML is <" + root + ">, and neither KML nor GPX");
    };
  }
}
