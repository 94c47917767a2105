package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The three ways to get Plumbline, each used away from the checkout. */
class InstallIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin/java").toString();
  private static final Path JAR = Path.of("target/plumbline.jar").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void theJarAloneRunsTheMainJobAndHoldsItsLicences() throws IOException {
    Files.copy(JAR, folder.resolve("plumbline.jar"));
    Files.copy(Path.of("sample-data/caucasus/stations.csv"), folder.resolve("stations.csv"));
    Outcome run =
        run(folder, JAVA, "-jar", "plumbline.jar", "geoid", "stations.csv", "-o", "geoid");
    assertFalse(run.err().matches("(?s).*(SLF4J|Unsafe|restricted method|Exception).*"), run.err());
    assertGeoid(folder.resolve("geoid"));
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      for (String name : List.of("plumbline/LICENSE", "plumbline/NOTICE.md", "LICENSE.txt")) {
        assertTrue(jar.getEntry("META-INF/" + name).getSize() > 1000, name);
      }
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/NOTICE.txt")).readAllBytes(), "UTF-8");
      assertTrue(notices.contains("Commons Math") && notices.contains("Commons IO"), notices);
    }
  }

  @Test
  void theExamplesOfTheApiPrintWhatThePageSays() throws IOException {
    List<String> examples = blocks("java");
    assertEquals(2, examples.size());
    for (int i = 0; i < examples.size(); i++) {
      Files.writeString(folder.resolve("Example.java"), examples.get(i));
      assertEquals(blocks("text").get(i), run(folder, JAVA, "-cp", JAR, "Example.java").out());
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "plumbline.noSkips",
      matches = "true",
      disabledReason = "builds the last commit afresh, which is left to .ci/run")
  void aCloneRunsTheMainJobAndServesAnotherMavenProject() throws IOException {
    run(folder, "git", "clone", "--quiet", "file://" + Path.of("").toAbsolutePath(), "clone");
    Path clone = folder.resolve("clone");
    run(
        folder,
        clone.resolve("plumbline"),
        "geoid",
        "clone/sample-data/caucasus/stations.csv",
        "-o",
        "geoid");
    assertGeoid(folder.resolve("geoid"));

    // Under a group of its own, so that what the user has installed stays as it is.
    String group = "plumbline-test-" + ProcessHandle.current().pid();
    String pom = Files.readString(clone.resolve("pom.xml"));
    Files.writeString(clone.resolve("pom.xml"), pom.replace(">org.plumbline<", ">" + group + "<"));
    Path project = folder.resolve("project");
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(sources.resolve("Example.java"), blocks("java").get(0));
    Files.writeString(
        project.resolve("pom.xml"),
        blocks("xml").get(0).replace(">org.plumbline<", ">" + group + "<"));
    Path installed = Path.of(System.getProperty("localRepository"), group);
    try {
      run(clone, "mvn", "-B", "-q", "-Dmaven.test.skip=true", "install");
      run(
          project,
          "mvn",
          "-B",
          "-q",
          "compile",
          "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
          "-Dmdep.outputFile=jars");
      String jars = Files.readString(project.resolve("jars"));
      assertEquals(
          Set.of("plumbline", "jts-core", "GeographicLib-Java", "commons-math3", "jspecify"),
          Arrays.stream(jars.split(File.pathSeparator))
              .map(jar -> new File(jar).getName().replaceAll("-[\\d.]+jar", ""))
              .collect(Collectors.toSet()));
      assertEquals(
          blocks("text").get(0),
          run(project, JAVA, "-cp", "target/classes" + File.pathSeparator + jars, "Example").out());
    } finally {
      if (Files.exists(installed)) {
        PathUtils.deleteDirectory(installed);
      }
    }
  }

  /**
   * The blocks of docs/api.md in one language. Each block of Java has one of text with what it
   * prints.
   */
  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/api.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static void assertGeoid(Path results) throws IOException {
    for (String name :
        List.of("geoid.tif", "geoid.gtx", "layers.gpkg", "summary.json", "report.html")) {
      assertTrue(Files.size(results.resolve(name)) > 500, name);
    }
  }

  private static Outcome run(Path directory, Object... command) {
    var builder = new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    return Outside.execute(builder.directory(directory.toFile()), "").succeeded();
  }
}
