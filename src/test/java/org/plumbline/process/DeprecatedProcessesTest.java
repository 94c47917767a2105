package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.Raster;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.util.Converters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.grid.Grids;
import org.plumbline.testing.Models;

/** Each released {@code execute} gives what its process gives when it is called by name. */
class DeprecatedProcessesTest {
  /** The inputs in the order in which the longest released {@code execute} takes them. */
  private static final Map<String, String> ORDER =
      Map.ofEntries(
          Map.entry(
              "Geoid",
              "stations control fitTilt reference anchor method coordinates compare bbox spacing maxDistance reject contourInterval crs ellipsoid toCrs outputBBOX outputWidth outputHeight gravity gravityGrid terrain density model degree deflectionsAt predict"),
          Map.entry("Heights", "points geoid sigma surface gnssHeights crs ellipsoid"),
          Map.entry("Field", "points model degree terrain density bbox spacing crs ellipsoid"),
          Map.entry(
              "Profile",
              "stations along line step closed reject crs ellipsoid terrain density model degree deflectionsAt"),
          Map.entry("Check", "stations crs ellipsoid terrain density model degree deflectionsAt"),
          Map.entry("Levelling", "sights stations refraction anchor geoid crs ellipsoid"),
          Map.entry("Reduce", "sights stations geoid refraction crs ellipsoid"),
          Map.entry("Lines", "features tolerance step antimeridian crs ellipsoid rhumb points"),
          Map.entry("Buffer", "features distance dissolve tolerance antimeridian crs ellipsoid"),
          Map.entry("Nearest", "features lines crs ellipsoid"),
          Map.entry("Intersect", "features extend crs ellipsoid"),
          Map.entry("Ellipsoid", "observations from hold origin sigmaLat sigmaAzi crs ellipsoid"),
          Map.entry("Plan", "places length sigmaLat sigmaAzi crs ellipsoid"),
          Map.entry(
              "Triangle",
              "features kind effort strict tolerance step antimeridian crs ellipsoid side elements"));

  /** A value that names a sample is that table or grid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Geoid     | stations=caucasus/stations.csv control=caucasus/control.csv predict=caucasus/points.csv reference=caucasus/egm96.tif fitTilt=true reject=true spacing=30m maxDistance=90 contourInterval=3 toCrs=EPSG:4326
      Geoid     | stations=laplace/stations.csv method=polynomial coordinates=angular compare=true spacing=10m ellipsoid=GRS80
      Geoid     | control=mountains/control.csv gravity=mountains/gravity.csv terrain=mountains/terrain.tif density=2500 deflectionsAt=geoid spacing=10m
      Heights   | points=caucasus/points.csv geoid=caucasus/egm96.tif sigma=caucasus/egm96.tif surface=geoid gnssHeights=true crs=EPSG:4230
      Field     | points=mountains/points.csv terrain=mountains/terrain.tif density=2500
      Profile   | stations=caucasus/stations.csv along=meridian=44.5 step=50000 reject=true
      Profile   | stations=villarceau-profile/stations.csv closed=true
      Check     | stations=laplace/stations.csv ellipsoid=sphere
      Levelling | sights=levelling/sights.csv stations=levelling/stations.csv refraction=common
      Reduce    | sights=reduce/sights.csv stations=reduce/stations.csv refraction=0.2
      Lines     | features=lines/routes.csv step=900000 antimeridian=unroll rhumb=true
      Lines     | features=lines/routes.csv tolerance=9000 points=true crs=EPSG:4230
      Buffer    | features=lines/areas.geojson distance=90000 dissolve=true tolerance=300 antimeridian=unroll
      Nearest   | features=caucasus/points.csv lines=buffer/route.geojson
      Intersect | features=lines/crossings.csv extend=true
      Ellipsoid | observations=arcs/arcs.csv from=arcs hold=f sigmaLat=0.4 sigmaAzi=0.9
      Plan      | places=caucasus/points.csv length=90000 sigmaLat=0.4 sigmaAzi=0.9
      Triangle  | features=thune-general/triangles.csv kind=general effort=1 step=90000 side=right elements=usual
      """)
  void inputsByPositionAreThoseByName(String process, String words) throws Exception {
    Map<String, Object> inputs = new HashMap<>();
    for (String word : words.split(" ", -1)) {
      String[] parts = word.split("=", 2);
      inputs.put(parts[0], value(parts[1]));
    }
    Class<?> released = Class.forName("org.plumbline.process." + process + "Process");
    Method execute =
        Stream.of(released.getMethods())
            .filter(method -> method.getName().equals("execute"))
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow();
    String[] order = ORDER.get(process).split(" ", -1);
    Object[] positional = new Object[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      positional[i] = Converters.convert(inputs.get(order[i]), execute.getParameterTypes()[i]);
    }
    Object result = execute.invoke(released.getConstructor().newInstance(), positional);

    Map<String, Object> named =
        new PlumblineProcessFactory()
            .create(new NameImpl("plumbline", process))
            .execute(inputs, null);
    named.keySet().removeAll(Set.of("warnings", "notes"));
    Map<?, ?> direct = result instanceof Map<?, ?> several ? several : Map.of("result", result);
    assertEquals(named.keySet(), direct.keySet());
    named.forEach((name, value) -> assertEquals(content(value), content(direct.get(name)), name));
  }

  @Test
  @SuppressWarnings("deprecation")
  void aRefusalIsThrownAsItIsAndNamesFlags() throws IOException {
    var points = Tables.csv("lat,lon\n1,2");
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> new BufferProcess().execute(points, null, null, null, null, null, null, null));
    assertEquals(
        "table: give --distance, or a column 'distance' with one for each row",
        refusal.getMessage());
  }

  @Test
  @SuppressWarnings("deprecation")
  void theModelComesFromTheSourceOfTheConstructor() throws IOException {
    List<String> asked = new ArrayList<>();
    ModelSource source =
        (name, degree, monitor) -> {
          asked.add(name + " to " + degree);
          return Models.random(degree, 1);
        };
    var grids =
        new FieldProcess(source)
            .execute(null, "mine", 4, null, null, "0,0,2,2", "1", null, null, null);
    assertEquals(List.of("mine to 4"), asked);
    assertEquals(List.of("geoid", "deflection", "anomaly"), List.copyOf(grids.keySet()));
  }

  private static Object value(String text) throws IOException {
    if (text.endsWith(".tif")) {
      Path file = Path.of("sample-data", text);
      return text.contains("terrain")
          ? Grids.readTerrain(file, Monitor.SILENT)
          : Grids.read(file, Grids.Content.GEOID, Monitor.SILENT);
    }
    return text.contains("/") ? Tables.sample(text) : text;
  }

  /** Of a summary only the settings, since its messages differ in their spelling. */
  private static Object content(Object result) {
    if (result instanceof SimpleFeatureCollection layer) {
      return DataUtilities.list(layer).stream().map(SimpleFeature::getAttributes).toList();
    } else if (result instanceof GridCoverage2D grid) {
      Raster pixels = grid.getRenderedImage().getData();
      return Arrays.toString(
          pixels.getPixels(0, 0, pixels.getWidth(), pixels.getHeight(), (float[]) null));
    }
    String text = (String) result;
    int options = text.indexOf("\"options\"");
    return options < 0
        ? text.lines().findFirst()
        : text.substring(options, text.indexOf('}', options));
  }
}
