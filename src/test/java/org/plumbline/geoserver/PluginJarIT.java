package org.plumbline.geoserver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the plugin's jar holds, and the class loader that the tests of this package run in. */
class PluginJarIT {
  private static final String JAR = "target/plumbline-geoserver.jar";
  private static final ClassLoader HOST = PluginJarIT.class.getClassLoader();
  private static final Map<String, String> FILES = new TreeMap<>();

  @BeforeAll
  static void unpack() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          FILES.put(
              entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1));
        }
      }
    }
  }

  @Test
  void theHostHasGeoToolsWithItsOldGeographicLibAndNoneOfOurLibraries() throws IOException {
    assertTrue(source("org.plumbline.process.GeoidProcess").contains(JAR));
    assertTrue(source("net.sf.geographiclib.Geodesic").contains("GeographicLib-Java-1.49.jar"));
    for (String absent :
        List.of(
            "org.apache.commons.math3.util.FastMath",
            "com.fasterxml.jackson.core.JsonFactory",
            "org.jspecify.annotations.Nullable",
            "org.sqlite.JDBC",
            "picocli.CommandLine",
            "org.plumbline.cli.Main")) {
      assertNull(HOST.getResource(file(absent)), absent);
    }
  }

  @Test
  void nothingDuplicatesAClassOfTheHost() throws IOException {
    for (String name : FILES.keySet()) {
      assertTrue(name.matches("org/plumbline/.*|META-INF/(?!versions/).*(?<!\\.class)"), name);
      if (name.endsWith(".class")) {
        assertEquals(1, Collections.list(HOST.getResources(name)).size(), name);
      }
    }
    assertEquals(
        List.of("META-INF/services/org.geotools.process.ProcessFactory"),
        FILES.keySet().stream().filter(name -> name.startsWith("META-INF/services/")).toList());
  }

  /** GeoTools 34 has ImageN where 33 has JAI, so one jar for both can name neither. */
  @Test
  void noClassNamesJaiOrNeedsMoreThanJava17() {
    Pattern imaging =
        Pattern.compile("javax.media|com.sun.media|eclipse.imagen|it.geosolutions|org.jaitools");
    FILES.forEach(
        (name, bytes) -> {
          if (name.endsWith(".class")) {
            assertFalse(imaging.matcher(bytes).find(), name);
            assertTrue(bytes.charAt(7) <= 61, name);
          }
        });
  }

  @Test
  void everyClassThatIsReferredToIsInTheJarTheJdkOrGeoTools() {
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out, true);
    assertEquals(
        0,
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(writer, writer, "-verbose:class", "-filter:none", JAR));
    Set<String> outside = new TreeSet<>();
    Pattern.compile("-> (\\S+) +not found")
        .matcher(out.toString())
        .results()
        .forEach(m -> outside.add(m.group(1)));
    // Java ignores an annotation whose class is absent.
    outside.removeIf(
        name ->
            name.matches("org\\.(jspecify|jetbrains)\\.annotations\\..*|javax\\.annotation\\..*"));
    assertTrue(outside.contains("org.geotools.referencing.CRS"), out::toString);
    // The last three are GeoTools' units, which its own interface speaks in.
    for (String name : outside) {
      assertTrue(
          name.matches(
              "(org\\.geotools|org\\.locationtech\\.jts|javax\\.measure|si\\.uom|tech\\.units\\.indriya)\\..*"),
          name);
      assertNotNull(HOST.getResource(file(name)), name);
    }
  }

  @Test
  void theLicencesAreInside() {
    assertTrue(FILES.get("META-INF/plumbline/LICENSE").contains("Permission is hereby granted"));
    assertTrue(FILES.get("META-INF/plumbline/NOTICE.md").contains("Charles Karney"));
    assertTrue(FILES.get("META-INF/LICENSE.txt").contains("Apache License"));
    assertTrue(FILES.get("META-INF/NOTICE.txt").contains("Commons Math"));
    assertTrue(FILES.get("META-INF/NOTICE").contains("Jackson"));
  }

  private static String source(String type) throws IOException {
    var found = Collections.list(HOST.getResources(file(type)));
    assertEquals(1, found.size(), found::toString);
    return found.get(0).toString();
  }

  private static String file(String type) {
    return type.replace('.', '/') + ".class";
  }
}
