package org.plumbline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.plumbline.core.Monitor;

/** Holds the table of packages in docs/development.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Monitor.class.getProtectionDomain().getCodeSource().getLocation());

  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("core", Set.of()),
          entry("geodesic", Set.of("core")),
          entry("buffer", Set.of("core", "geodesic")),
          entry("triangle", Set.of("core", "geodesic")),
          entry("figure", Set.of("core", "geodesic")),
          entry("gravity", Set.of("core", "geodesic")),
          entry("surface", Set.of("core", "geodesic", "gravity")),
          entry("operation", Set.of("core")),
          entry(
              "layer",
              Set.of(
                  "core",
                  "operation",
                  "geodesic",
                  "buffer",
                  "triangle",
                  "figure",
                  "gravity",
                  "surface")),
          entry("process", Set.of("core", "operation", "gravity", "layer")),
          entry("io", Set.of("core", "layer")),
          entry("report", Set.of("core", "layer")),
          entry("cli", Set.of("core", "operation", "gravity", "layer", "process", "io", "report")));

  /** Subpackages, the lowest first. */
  private static final Map<String, List<String>> ORDER =
      Map.of(
          "surface.internal",
              List.of(
                  "support",
                  "space",
                  "algebra",
                  "observation",
                  "known",
                  "covariance",
                  "model",
                  "screening",
                  "datum",
                  "collocation",
                  "villarceau",
                  "sight",
                  "fit",
                  "report",
                  "check"),
          "io",
              List.of(
                  "support",
                  "vector",
                  "table",
                  "geojson",
                  "geopackage",
                  "shapefile",
                  "xml",
                  "kml",
                  "gpx",
                  "grid",
                  "folder"),
          "layer", List.of("text", "feature", "crs", "table", "result", "parameter"),
          "report", List.of("markup", "style", "page"));

  @Test
  void packagesUseOnlyWhatTheTableAllows() {
    for (JavaClass type : SOURCE) {
      String from = part(type);
      assertTrue(MAY_USE.containsKey(from), type.getName() + " is in no known package");
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("org.plumbline.") && !part(target).equals(from)) {
          assertTrue(MAY_USE.get(from).contains(part(target)), dependency.getDescription());
        }
      }
    }
  }

  @Test
  void subpackagesUseOnlyThoseBeforeThem() {
    ORDER.forEach(
        (parent, order) -> {
          for (JavaClass type : SOURCE) {
            int from = rank(type, parent, order);
            for (var dependency : type.getDirectDependenciesFromSelf()) {
              int to = rank(dependency.getTargetClass().getBaseComponentType(), parent, order);
              assertTrue(from < 0 || to <= from, dependency.getDescription());
            }
          }
        });
  }

  /** −1 outside the parent. Its root and the subpackages that are not listed come last. */
  private static int rank(JavaClass type, String parent, List<String> order) {
    String prefix = "org.plumbline." + parent + ".";
    if (!type.getName().startsWith(prefix)) {
      return -1;
    }
    int index = order.indexOf(type.getName().substring(prefix.length()).split("\\.")[0]);
    return index < 0 ? order.size() : index;
  }

  @Test
  void subpackagesFormNoCycle() {
    for (String parent : ORDER.keySet()) {
      slices()
          .matching("org.plumbline." + parent + ".(**)")
          .should()
          .beFreeOfCycles()
          .check(SOURCE);
    }
  }

  @Test
  void noInternalClassCallsAFacade() {
    noClasses()
        .that()
        .resideInAPackage("..internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.plumbline\\.surface\\.(GeoidSolver.*|Geoid|Check|Levelling|Profiler|Reducer|Traverse)")
        .check(SOURCE);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, String> seen = new HashMap<>();
    for (JavaClass type : SOURCE) {
      if (type.isTopLevelClass() && !type.getSimpleName().equals("package-info")) {
        assertNull(seen.put(type.getSimpleName(), type.getName()), type.getName());
      }
    }
  }

  @Test
  void solversKnowNothingOfGeoTools() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages("core", "geodesic", "buffer", "triangle", "figure", "gravity", "surface"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.geotools..")
        .check(SOURCE);
  }

  @Test
  void nothingThatAServerRunsTouchesFilesOrTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("io", "report", "cli"))
        .and()
        .haveNameNotMatching("org\\.plumbline\\.process\\.ModelFolder(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\.file\\..*|io\\.File.*|net\\..*|sql\\.Connection)")
        .check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarked() {
    classes()
        .that()
        .haveSimpleName("package-info")
        .should()
        .beAnnotatedWith(NullMarked.class)
        .check(SOURCE);
    for (JavaClass type : SOURCE) {
      assertTrue(SOURCE.contain(type.getPackageName() + ".package-info"), type.getPackageName());
    }
  }

  private static String part(JavaClass type) {
    return type.getPackageName().split("\\.")[2];
  }

  private static String[] packages(String... names) {
    return List.of(names).stream().map(n -> "org.plumbline." + n + "..").toArray(String[]::new);
  }
}
