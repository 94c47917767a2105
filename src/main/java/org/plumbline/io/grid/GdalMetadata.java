package org.plumbline.io.grid;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;

/** GDAL's TIFF tag of XML, in which PROJ looks for the kind of grid, its unit and its scale. */
final class GdalMetadata {
  static final int TAG = 42112;
  static final int NODATA_TAG = 42113;

  /** The item that marks a geoid whose constant nothing has fixed. */
  static final String RELATIVE = "relative_heights";

  /** The item that tells a geoid from a quasigeoid, which PROJ's own items do not. */
  static final String SURFACE = "surface";

  private static final String VERTICAL_CRS =
      "VERTCRS[\"Height above a Plumbline %s\",VDATUM[\"Plumbline %s\"],CS[vertical,1],"
          + "AXIS[\"gravity-related height (H)\",up,LENGTHUNIT[\"metre\",1]]]";

  private GdalMetadata() {}

  static String write(Content content, boolean relative) {
    StringBuilder xml = new StringBuilder("<GDALMetadata>\n");
    String item = "  <Item name=\"%s\">%s</Item>\n";
    xml.append(item.formatted("TYPE", content.type));
    if (content.isHeightReference()) {
      String surface = content == Content.GEOID ? "geoid" : "quasigeoid";
      xml.append(item.formatted("target_crs_wkt", VERTICAL_CRS.formatted(surface, surface)));
      xml.append(item.formatted(SURFACE, surface));
    }
    if (relative) {
      xml.append(item.formatted(RELATIVE, "true"));
    }
    for (int band = 0; band < content.bands().length; band++) {
      String sample = "  <Item name=\"%s\" sample=\"" + band + "\" role=\"%s\">%s</Item>\n";
      xml.append(sample.formatted("DESCRIPTION", "description", content.bands()[band]));
      String unit = content == Content.SHADED && band > 0 ? "unity" : content.unit;
      xml.append(sample.formatted("UNITTYPE", "unittype", unit));
    }
    return xml.append("</GDALMetadata>").toString();
  }

  /** The items of the file and of one band, which counts from 0. */
  static BandNotes read(String xml, int band) {
    Map<String, String> items = new HashMap<>();
    try {
      XMLStreamReader reader = reader(xml);
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamConstants.START_ELEMENT
            && reader.getLocalName().equals("Item")) {
          String sample = reader.getAttributeValue(null, "sample");
          if (sample == null || sample.equals(Integer.toString(band))) {
            items.put(reader.getAttributeValue(null, "name"), reader.getElementText().strip());
          }
        }
      }
    } catch (XMLStreamException e) {
      throw new BadInputException("its GDAL metadata is not well-formed XML", e);
    }
    return new BandNotes(items);
  }

  /** Without a document type, through which XML could name other files. */
  static XMLStreamReader reader(String xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(new StringReader(xml));
  }
}
