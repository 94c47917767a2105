package org.plumbline.io.kml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.support.Decimals;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.ZipArchive;
import org.plumbline.io.xml.XmlInput;
import org.plumbline.io.xml.XmlLayer;
import org.plumbline.io.xml.XmlLayer.Entries;
import org.plumbline.io.xml.XmlLayer.Entry;

/** One pass over the placemarks of a KML file, or of all those in a KMZ. */
final class Placemarks implements Entries {
  private final Path file;
  private final List<String> documents;
  private final @Nullable Charset encoding;
  private final boolean trustsUnstated;
  private final @Nullable ZipFile zip;
  private final Map<String, Class<?>> types = new HashMap<>();

  /** The names of the open elements, the outermost first; empty for one that has none. */
  private final List<String> folders = new ArrayList<>();

  private @Nullable XmlInput open;
  private int opened;

  /** What has been met so far, as in {@link KmlGeometry}; and whether a link leads outside. */
  boolean unstated;

  boolean grounded;
  boolean linked;

  /** The documents are the entries of a KMZ, and none for a plain file. */
  Placemarks(Path file, List<String> documents, @Nullable Charset encoding, boolean trustsUnstated)
      throws IOException {
    this.file = file;
    this.documents = documents;
    this.encoding = encoding;
    this.trustsUnstated = trustsUnstated;
    this.zip = documents.isEmpty() ? null : ZipArchive.open(file);
  }

  /** The named folders and documents round the last placemark, the outermost first. */
  List<String> folders() {
    return folders.stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public @Nullable Class<?> declared(String column) {
    return types.get(column);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    for (XmlInput xml = document(); xml != null; xml = document()) {
      xml.startFeature();
      if (xml.child()) {
        Entry entry = enter(xml);
        if (entry != null) {
          return entry;
        }
      } else if (folders.isEmpty()) {
        xml.close();
        open = null;
      } else {
        folders.remove(folders.size() - 1);
      }
    }
    return null;
  }

  private @Nullable XmlInput document() throws IOException {
    if (open == null && opened < Math.max(1, documents.size())) {
      open =
          new XmlInput(
              zip == null
                  ? Files.newInputStream(file)
                  : zip.getInputStream(zip.getEntry(documents.get(opened))),
              encoding);
      opened++;
    }
    return open;
  }

  private @Nullable Entry enter(XmlInput xml) {
    String element = xml.name();
    if (element.equals("Placemark")) {
      return placemark(xml);
    } else if (element.matches("kml|Document|Folder")) {
      folders.add("");
    } else if (folders.isEmpty()) {
      throw xml.error("this is <" + element + ">, and not KML");
    } else if (element.equals("name")) {
      folders.set(folders.size() - 1, xml.text());
    } else if (element.equals("Schema")) {
      schema(xml);
    } else if (element.equals("NetworkLink")) {
      String link = xml.text();
      linked |= documents.isEmpty() || link.contains("://");
    } else {
      xml.skip();
    }
    return null;
  }

  private void schema(XmlInput xml) {
    while (xml.child()) {
      String name = xml.attribute("name");
      if (name != null) {
        types.put(
            name,
            switch (String.valueOf(xml.attribute("type")).replace("xsd:", "")) {
              case "int", "uint", "short", "ushort" -> Long.class;
              case "float", "double" -> Double.class;
              case "bool", "boolean" -> Boolean.class;
              default -> String.class;
            });
        ReadLimits.COLUMNS.check(types.size());
      }
      xml.skip();
    }
  }

  private Entry placemark(XmlInput xml) {
    Map<String, String> values = new LinkedHashMap<>();
    KmlGeometry shapes = new KmlGeometry(xml, trustsUnstated);
    Geometry geometry = null;
    while (xml.child()) {
      String element = xml.name();
      if (element.matches("name|description|address")) {
        XmlLayer.put(values, element, xml.text());
      } else if (element.matches("ExtendedData|TimeStamp|TimeSpan")) {
        data(xml, values);
      } else if (!KmlGeometry.ELEMENTS.contains(element)) {
        xml.skip();
      } else if (geometry == null) {
        geometry = shapes.read();
      } else {
        throw xml.error("a placemark has two geometries; they belong in a MultiGeometry");
      }
    }
    if (!Double.isNaN(shapes.setAside)) {
      XmlLayer.put(values, "kml_alt", Decimals.shortest(shapes.setAside));
    }
    unstated |= shapes.unstated;
    grounded |= shapes.grounded;
    return new Entry(values, geometry);
  }

  private static void data(XmlInput xml, Map<String, String> values) {
    while (xml.child()) {
      String element = xml.name();
      String name = xml.attribute("name");
      if (element.equals("SchemaData")) {
        data(xml, values);
      } else if (element.equals("Data") && name != null) {
        while (xml.child()) {
          if (xml.name().equals("value")) {
            XmlLayer.put(values, name, xml.text());
          } else {
            xml.skip();
          }
        }
      } else if (element.equals("SimpleData") && name != null) {
        XmlLayer.put(values, name, xml.text());
      } else {
        XmlLayer.put(values, element.equals("when") ? "timestamp" : element, xml.text());
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.close();
    }
    if (zip != null) {
      zip.close();
    }
  }
}
