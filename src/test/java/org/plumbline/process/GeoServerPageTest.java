package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import org.geotools.api.feature.type.Name;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.OgcSchemas;

/** Holds docs/geoserver.md to the code. The tests of the plugin's jar run its requests. */
class GeoServerPageTest {
  private static final Path PAGE = Path.of("docs/geoserver.md");

  @Test
  void eachProcessHasAValidRequestAndACurlLine() throws Exception {
    var schema = OgcSchemas.of("wps/1.0.0/wpsAll.xsd");
    String page = Files.readString(PAGE);
    Set<String> files = new TreeSet<>(List.of(new File("docs/wps").list()));
    for (Name name : new PlumblineProcessFactory().getNames()) {
      files.add(name.getLocalPart() + ".xml");
    }
    for (String file : files) {
      schema.newValidator().validate(new StreamSource(Path.of("docs/wps", file).toFile()));
      assertTrue(
          page.contains("](wps/" + file + ")") && page.contains("--data-binary @" + file), file);
    }
    assertTrue(page.contains(Files.readString(Path.of("docs/wps/Lines.xml"))));
  }

  @Test
  void theTableHasEveryLimitWithItsDefault() throws IOException {
    Pattern limit = Pattern.compile("new Limit\\(\\s*\"(\\w+)\",\\s*\"[^\"]*\",\\s*([\\d_]+)");
    Map<String, String> inCode = new TreeMap<>();
    try (var files = Files.walk(Path.of("src/main/java/org/plumbline"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {

        limit
            .matcher(Files.readString(file))
            .results()
            .forEach(m -> inCode.put(m.group(1), m.group(2).replace("_", "")));
      }
    }
    Map<String, String> onPage = new TreeMap<>();
    Pattern.compile("(?m)^\\| `(\\w+)` \\| ([\\d,]+) \\|")
        .matcher(Files.readString(Path.of("docs/files.md")))
        .results()
        .forEach(m -> onPage.put(m.group(1), m.group(2).replace(",", "")));
    assertTrue(inCode.containsKey("rows"));
    assertEquals(inCode, onPage);
  }
}
