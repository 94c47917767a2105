package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.process.Processors;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A WPS Execute request of docs/wps, decoded as GeoServer decodes it. Reading one fails on any
 * input, output or format that the real process does not have.
 *
 * @param inputs in the order of the document; literals stay text
 * @param outputs those that it asks for
 * @param raw whether it asks with RawDataOutput
 */
record Request(Name name, Map<String, Object> inputs, List<String> outputs, boolean raw) {
  private static final Map<Class<?>, Set<String>> FORMATS =
      Map.of(
          SimpleFeatureCollection.class, Set.of("text/csv", "application/json", "application/zip"),
          GridCoverage2D.class, Set.of("image/tiff"),
          String.class, Set.of(""));

  static {
    OfferedModel.offer();
  }

  /** The request of a file such as Geoid.xml or Geoid-summary.xml. */
  static Request of(String file) throws Exception {
    var parsers = DocumentBuilderFactory.newDefaultNSInstance();
    Request request =
        of(
            parsers
                .newDocumentBuilder()
                .parse(new File("docs/wps/" + file + ".xml"))
                .getDocumentElement());
    assertEquals(new NameImpl("plumbline", file.split("-", -1)[0]), request.name);
    return request;
  }

  Map<String, Object> run() {
    return run(null);
  }

  Map<String, Object> run(ProgressListener listener) {
    return Processors.createProcess(name).execute(inputs, listener);
  }

  /** What the client gets. GeoServer answers RawDataOutput with the first output, asked or not. */
  Map<String, Object> response() {
    Map<String, Object> results = run();
    if (raw) {
      assertEquals(outputs.get(0), results.keySet().iterator().next(), "the raw output");
    }
    assertTrue(results.keySet().containsAll(outputs), outputs::toString);
    results.keySet().retainAll(outputs);
    return results;
  }

  /** The name of the main input, which a style leaves to the layer. */
  String first() {
    return inputs.keySet().iterator().next();
  }

  Request with(String input, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(inputs);
    changed.put(input, value);
    return new Request(name, changed, outputs, raw);
  }

  static List<Element> children(Element parent, String... path) {
    List<Element> level = List.of(parent);
    for (String name : path) {
      List<Element> next = new ArrayList<>();
      for (Element element : level) {
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
          if (node instanceof Element child && child.getLocalName().matches(name)) {
            next.add(child);
          }
        }
      }
      level = next;
    }
    return level;
  }

  private static Request of(Element execute) throws IOException {
    String[] words = identifier(execute).split(":");
    Name name = new NameImpl(words[0], words[1]);
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (Element input : children(execute, "DataInputs", "Input")) {
      var parameter = Processors.getParameterInfo(name).get(identifier(input));
      assertNotNull(parameter, name + " has no input " + identifier(input));
      inputs.put(parameter.key, value(input, parameter.type));
    }
    List<Element> outputs = new ArrayList<>(children(execute, "ResponseForm", "RawDataOutput"));
    outputs.addAll(children(execute, "ResponseForm", "ResponseDocument", "Output"));
    assertTrue(!outputs.isEmpty(), name + " asks for no output");
    for (Element output : outputs) {
      var result = Processors.getResultInfo(name, null).get(identifier(output));
      assertNotNull(result, name + " has no output " + identifier(output));
      assertTrue(FORMATS.get(result.type).contains(output.getAttribute("mimeType")), result.key);
    }
    return new Request(
        name,
        inputs,
        outputs.stream().map(Request::identifier).toList(),
        outputs.get(0).getLocalName().equals("RawDataOutput"));
  }

  private static Object value(Element input, Class<?> type) throws IOException {
    if (type == GridCoverage2D.class) {
      Element nested = children(input, "Reference", "Body", "Execute").get(0);
      return throughGeoTiff((GridCoverage2D) of(nested).response().values().iterator().next());
    } else if (type == SimpleFeatureCollection.class) {
      Element data = children(input, "Data", "ComplexData").get(0);
      assertEquals("text/csv", data.getAttribute("mimeType"));
      return Layers.csv(data.getTextContent());
    }
    return children(input, "Data", "LiteralData").get(0).getTextContent();
  }

  static GridCoverage2D throughGeoTiff(GridCoverage2D coverage) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GeoTiffWriter writer = new GeoTiffWriter(bytes);
    writer.write(coverage, null);
    writer.dispose();
    return new GeoTiffReader(new ByteArrayInputStream(bytes.toByteArray())).read(null);
  }

  private static String identifier(Element element) {
    return children(element, "Identifier").get(0).getTextContent();
  }
}
