package org.plumbline.report.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.geotools.factory.CommonFactoryFinder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.report.Networks;
import org.plumbline.testing.OgcSchemas;
import org.xml.sax.SAXException;

/** Against the OGC's schema of SLD 1.0, which comes from a jar. */
class SldTest {
  /** Where GeoServer takes a function and the OGC does not. */
  private static final Pattern FUNCTION =
      Pattern.compile("(?s)<(Transformation|Geometry)>\\s*<ogc:Function(.*?)</\\1>");

  private static Schema schema;

  @BeforeAll
  static void loadSchema() throws Exception {
    schema = OgcSchemas.of("sld/1.0.0/StyledLayerDescriptor.xsd");
  }

  @Test
  void everyStyleIsValid(@TempDir Path folder) throws Exception {
    List<Path> styles = new ArrayList<>();
    for (Path place : List.of(Path.of("styles"), Networks.northern(folder))) {
      try (var files = Files.newDirectoryStream(place, "*.sld")) {
        files.forEach(styles::add);
      }
    }
    assertTrue(styles.size() > 20);
    for (Path style : styles) {
      validate(Files.readString(style));
    }
  }

  @Test
  void aMisspeltElementIsNot() {
    String sld = Sld.of(Styles.LINES, "geom").replace("Stroke>", "Strike>");
    assertThrows(SAXException.class, () -> validate(sld));
  }

  @Test
  void theArrowheadsFunctionsFindTheTipInGeoTools() throws Exception {
    var names =
        Pattern.compile("Function name=\"(\\w+)\"").matcher(Sld.of(Styles.DEFLECTIONS, "geom"));
    List<String> functions = names.results().map(name -> name.group(1)).toList();
    var filters = CommonFactoryFinder.getFilterFactory();
    var arrow = filters.literal(new WKTReader().read("MULTILINESTRING((1 2, 3 4, 5 6))"));
    var part = filters.function(functions.get(1), arrow, filters.literal("0"));
    assertEquals("POINT (5 6)", filters.function(functions.get(0), part).evaluate(null).toString());
  }

  /** GeoServer's extensions are taken out, and the functions in them are validated alone. */
  private static void validate(String sld) throws Exception {
    List<String> documents = new ArrayList<>();
    Matcher function = FUNCTION.matcher(sld);
    while (function.find()) {
      documents.add("<ogc:Function xmlns:ogc='http://www.opengis.net/ogc'" + function.group(2));
    }
    documents.add(function.replaceAll("").replaceAll("<VendorOption .*</VendorOption>", ""));
    for (String document : documents) {
      schema.newValidator().validate(new StreamSource(new StringReader(document)));
    }
  }
}
