package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.crs.ResolvedCrs;

/** The .aux.xml in which GDAL keeps what a format has no place for. It outranks the file. */
final class AuxXml {
  /** Bytes: histograms make these files long, but not so long. */
  private static final int LONGEST = 1 << 24;

  private static final Map<String, String> OF_A_BAND =
      Map.of(
          "Description", BandNotes.DESCRIPTION,
          "NoDataValue", BandNotes.NODATA,
          "Offset", BandNotes.OFFSET,
          "Scale", BandNotes.SCALE,
          "UnitType", BandNotes.UNIT);

  private final Map<String, String> ofFile = new HashMap<>();

  /** By the band's number, which counts from 1. */
  private final Map<String, Map<String, String>> ofBands = new HashMap<>();

  private AuxXml() {}

  /** Empty if there is none. */
  static AuxXml beside(Path grid) throws IOException {
    Path file = grid.resolveSibling(grid.getFileName() + ".aux.xml");
    AuxXml aux = new AuxXml();
    if (Files.isRegularFile(file)) {
      try {
        aux.read(GdalMetadata.reader(new String(Sidecars.start(file, LONGEST), UTF_8)));
      } catch (XMLStreamException e) {
        throw new BadInputException(
            file.getFileName() + ", which may hold its scale, is not well-formed XML", e);
      }
    }
    return aux;
  }

  /** Bands count from 0. */
  BandNotes band(int band) {
    return new BandNotes(ofFile)
        .overriddenBy(new BandNotes(ofBands.getOrDefault(Integer.toString(band + 1), Map.of())));
  }

  @Nullable ResolvedCrs crs() {
    String wkt = ofFile.getOrDefault("SRS", "");
    return wkt.isEmpty() ? null : ResolvedCrs.parse(wkt);
  }

  /** From a pixel's column and row to its centre. */
  @Nullable AffineTransform place() {
    String text = ofFile.get("GeoTransform");
    if (text == null) {
      return null;
    }
    double[] t =
        Arrays.stream(text.split(",", -1)).mapToDouble(n -> TextCells.number(n.strip())).toArray();
    if (t.length != 6) {
      throw new BadInputException("the GeoTransform in its .aux.xml must have six numbers");
    }
    AffineTransform place = new AffineTransform(t[1], t[4], t[2], t[5], t[0], t[3]);
    place.translate(0.5, 0.5);
    return place;
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> items = ofFile;
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        items = depth == 1 ? ofFile : items;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String tag = xml.getLocalName();
        String name =
            switch (depth) {
              case 1 -> tag.matches("SRS|GeoTransform") ? tag : null;
              case 2 -> tag.equals("MDI") ? xml.getAttributeValue(null, "key") : OF_A_BAND.get(tag);
              default -> null;
            };
        if (name != null) {
          items.put(name, xml.getElementText().strip());
        } else if (++depth == 2 && tag.equals("PAMRasterBand")) {
          items =
              ofBands.computeIfAbsent(xml.getAttributeValue(null, "band"), b -> new HashMap<>());
        }
      }
    }
  }
}
