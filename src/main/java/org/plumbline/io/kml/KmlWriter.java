package org.plumbline.io.kml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.io.xml.EarthLayer;
import org.plumbline.io.xml.XmlOutput;

/**
 * Writes KML 2.2; zipped, if the file is called .kmz. Each layer is a document within the file's
 * own, because GDAL finds the schema of a mere folder in no KMZ.
 */
public final class KmlWriter {
  /** A fixed date makes the same result the same file. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private KmlWriter() {}

  public static void write(
      List<SimpleFeatureCollection> layers,
      Function<SimpleFeatureType, KmlLegend> legends,
      Path file,
      Monitor monitor)
      throws IOException {
    List<PlacemarkWriter> writers = new ArrayList<>();
    for (SimpleFeatureCollection layer : layers) {
      EarthLayer placed = new EarthLayer(layer, "KML", monitor);
      writers.add(new PlacemarkWriter(placed, legends.apply(layer.getSchema())));
    }
    String name = String.valueOf(file.getFileName());
    try (OutputStream out = open(file, FilenameUtils.getExtension(name))) {
      Writer text = new OutputStreamWriter(out, UTF_8);
      XmlOutput xml = new XmlOutput(text, monitor);
      xml.raw(XmlOutput.DECLARATION + "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>");
      xml.element("name", FilenameUtils.getBaseName(name)).raw("\n");
      for (PlacemarkWriter writer : writers) {
        writer.styles(xml);
      }
      for (PlacemarkWriter writer : writers) {
        // The schema stands first, and is known last.
        Path placemarks = Files.createTempFile(file.toAbsolutePath().getParent(), "layer", null);
        try {
          try (Writer aside = Files.newBufferedWriter(placemarks)) {
            writer.placemarks(new XmlOutput(aside, monitor));
          }
          writer.head(xml);
          text.flush();
          Files.copy(placemarks, out);
        } finally {
          Files.deleteIfExists(placemarks);
        }
      }
      xml.raw("</Document></kml>\n");
      text.flush();
    }
  }

  private static OutputStream open(Path file, String extension) throws IOException {
    OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
    if (!extension.equalsIgnoreCase("kmz")) {
      return out;
    }
    ZipOutputStream zip = new ZipOutputStream(out);
    ZipEntry entry = new ZipEntry("doc.kml");
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    return zip;
  }
}
