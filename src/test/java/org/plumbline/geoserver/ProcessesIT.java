package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.Position2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** Every process that GeoTools finds in the plugin's jar, run on its request of docs/wps. */
class ProcessesIT {
  /** One input or output of any other type, and GeoServer hides the process without a word. */
  private static final Set<Class<?>> SUPPORTED =
      Set.of(
          Double.class,
          Integer.class,
          Boolean.class,
          String.class,
          CoordinateReferenceSystem.class,
          ReferencedEnvelope.class,
          Geometry.class,
          SimpleFeatureCollection.class,
          GridCoverage2D.class);

  /** From the closed forms that the requests state, GeodSolve, and the papers. */
  private static final Map<String, Answer> ANSWERS =
      Map.ofEntries(
          Map.entry("Geoid", new Answer(0, "n", 50.1475, 0.002)),
          Map.entry("Heights", new Answer(0, "h_ortho", 1200 - 50.1475, 0.002)),
          Map.entry("Field", new Answer(0, "n", OfferedModel.zeta(46.55, 7.95, 0), 0.001)),
          Map.entry("Profile", new Answer(2, "n", -2.55, 0.05)),
          Map.entry("Check", new Answer(0, "lat", 46.45, 1e-9)),
          Map.entry("Levelling", new Answer(1, "n", 50.06, 0.001)),
          Map.entry("Reduce", new Answer(0, "s12", 5007.030408, 0.001)),
          Map.entry("Lines", new Answer(0, "s12", 5587819.517384, 1e-5)),
          Map.entry("Buffer", new Answer(0, "area", 7036276416591.7, 1e4)),
          Map.entry("Nearest", new Answer(0, "dist", 22114.856066, 1e-5)),
          Map.entry("Intersect", new Answer(0, "lat", 53.594191531, 1e-8)),
          Map.entry("Triangle", new Answer(0, "perp12", 994508.6, 0.1)),
          Map.entry("Ellipsoid", new Answer(0, "value", 6378137, 30)),
          Map.entry("Plan", new Answer(0, "euler_azi", 88 + 41 / 60.0 + 45 / 3600.0, 0.001)));

  /** A value in the main result. A grid is read at 46.55° N, 7.95° E. */
  private record Answer(int row, String column, double value, double tolerance) {
    void check(Object result) {
      double found =
          result instanceof GridCoverage2D grid
              ? grid.evaluate((Position) new Position2D(7.95, 46.55), (double[]) null)[0]
              : (Double) Layers.rows(result).get(row).getAttribute(column);
      assertEquals(value, found, tolerance);
    }
  }

  static List<String> processes() {
    return Processors.getProcessFactories().stream()
        .flatMap(factory -> factory.getNames().stream())
        .filter(name -> name.getNamespaceURI().equals("plumbline"))
        .map(Name::getLocalPart)
        .toList();
  }

  @Test
  void allAreFound() {
    assertEquals(new TreeSet<>(ANSWERS.keySet()), new TreeSet<>(processes()));
  }

  @ParameterizedTest
  @MethodSource("processes")
  void describesItselfInTypesThatGeoServerSupports(String process) {
    Name name = new NameImpl("plumbline", process);
    var factory = Processors.createProcessFactory(name);
    assertTrue(factory.supportsProgress(name));
    assertTrue(factory.getTitle(name).length() > 10 && factory.getDescription(name).length() > 60);
    List<Parameter<?>> all = new ArrayList<>(factory.getResultInfo(name, null).values());
    assertTrue(all.get(0).isRequired(), "a style takes the first result that is required");
    all.addAll(factory.getParameterInfo(name).values());
    for (Parameter<?> parameter : all) {
      assertTrue(SUPPORTED.contains(parameter.type), parameter.key + " is " + parameter.type);
      assertTrue(parameter.description.length() > 15, parameter.key);
      assertFalse(
          parameter.key.matches("(?i)arg\\d+|.*((?<!pro)file|path|folder|url).*"), parameter.key);
      assertFalse(parameter.description.toString().contains("--"), parameter.key);
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void runsAsAProcessAndAsAFunctionInBothAxisOrders(String process) throws Exception {
    Request table = Request.of(process);
    Map<String, Object> plain = table.run();
    Set<String> outputs = new TreeSet<>(Processors.getResultInfo(table.name(), null).keySet());
    // These need other inputs than the request has.
    outputs.removeIf(name -> name.startsWith("quasigeoid"));
    if (process.equals("Field")) {
      outputs.removeAll(Set.of("geoid", "deflection", "curvature", "anomaly"));
    }
    assertEquals(outputs, plain.keySet());
    Object expected = plain.values().iterator().next();
    ANSWERS.get(process).check(expected);
    for (String code : Layers.AXIS_ORDERS) {
      CoordinateReferenceSystem crs = CRS.decode(code);
      Request layer = table.with("crs", crs);
      for (var input : table.inputs().entrySet()) {
        if (input.getValue() instanceof SimpleFeatureCollection rows
            && Layers.points(rows, crs) != rows) {
          layer = layer.with(input.getKey(), Layers.points(rows, crs)).with("crs", null);
        }
      }
      for (Object result : List.of(layer.run().values().iterator().next(), asFunction(layer))) {
        ANSWERS.get(process).check(result);
        if (result instanceof SimpleFeatureCollection features
            && features.getSchema().getGeometryDescriptor() != null) {
          assertEquals(geometries(expected), geometries(result));
          assertEquals(
              CRS.AxisOrder.EAST_NORTH,
              CRS.getAxisOrder(features.getSchema().getCoordinateReferenceSystem()));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void reportsProgressAndStopsWheneverItIsCancelled(String process) throws Exception {
    Request request = Request.of(process);
    Client patient = new Client(Integer.MAX_VALUE);
    request.run(patient);
    assertFalse(patient.percents.isEmpty());
    assertTrue(
        patient.percents.stream().allMatch(p -> p >= 0 && p <= 100), patient.percents::toString);
    for (int poll : new int[] {0, patient.polls.get() / 2, patient.polls.get() - 1}) {
      var e = assertThrows(ProcessException.class, () -> request.run(new Client(poll)));
      assertInstanceOf(CancellationException.class, e.getCause());
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void oneInstanceServesSeveralThreads(String process) throws Exception {
    Request usual = Request.of(process);
    Request other = usual.with("ellipsoid", "a=6378137,rf=290");
    var instance = Processors.createProcess(usual.name());
    List<Request> requests = List.of(usual, other, usual, other, usual, other);
    var threads = Executors.newFixedThreadPool(requests.size());
    List<Future<Object>> results =
        threads.invokeAll(
            requests.stream().<Callable<Object>>map(r -> () -> outcome(instance, r)).toList());
    threads.shutdown();
    List<Object> alone =
        List.of(
            Layers.content(usual.run()), outcome(Processors.createProcess(other.name()), other));
    for (int i = 0; i < requests.size(); i++) {
      assertEquals(alone.get(i % 2), results.get(i).get());
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void refusesABadCellByItsPlaceAndAWrongTableByItsColumns(String process) throws Exception {
    Request request =
        process.equals("Triangle") ? Request.of(process).with("strict", true) : Request.of(process);
    var good = (SimpleFeatureCollection) request.inputs().get(request.first());
    List<List<String>> lines = Layers.cells(good);
    List<String> names = lines.get(0);
    lines.get(good.size()).set(2, "oops");
    String text = String.join("\n", lines.stream().map(line -> String.join(",", line)).toList());
    refused(
        request.with(request.first(), Layers.csv(text)),
        "table, feature " + good.size(),
        "'" + names.get(2) + "'",
        "oops");
    refused(request.with(request.first(), Layers.csv("colour\nred")), "table", "'colour'");
  }

  @ParameterizedTest
  @MethodSource("processes")
  void anAdministratorCanLimitItsRows(String process) throws Exception {
    Request request = Request.of(process);
    int rows = ((SimpleFeatureCollection) request.inputs().get(request.first())).size();
    System.setProperty("plumbline.limit.rows", Integer.toString(rows - 1));
    try {
      refused(request, "plumbline.limit.rows");
    } finally {
      System.clearProperty("plumbline.limit.rows");
    }
  }

  @Test
  void adviceNamesTheParameterAndNotTheOptionOfTheCommand() throws Exception {
    var projected = Layers.csv("easting,northing,xi,eta\n2600000,1200000,1,1");
    refused(Request.of("Geoid").with("stations", projected), "such as the parameter crs EPSG:2056");
  }

  /** A grid is refused on another ellipsoid, which must not disturb the other threads either. */
  private static Object outcome(Process process, Request request) {
    try {
      return Layers.content(process.execute(request.inputs(), null));
    } catch (ProcessException refusal) {
      return refusal.getMessage();
    }
  }

  static void refused(Request request, String... phrases) {
    String message = assertThrows(ProcessException.class, request::run).getMessage();
    assertFalse(message.contains("Exception") || message.contains("--"), message);
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), message);
    }
  }

  static Object asFunction(Request request) {
    FilterFactory filters = CommonFactoryFinder.getFilterFactory();
    List<Expression> arguments = new ArrayList<>();
    request
        .inputs()
        .forEach(
            (name, value) -> {
              if (name.equals(request.first()) && value != null) {
                arguments.add(filters.function("parameter", filters.literal(name)));
              } else if (value != null) {
                arguments.add(
                    filters.function("parameter", filters.literal(name), filters.literal(value)));
              }
            });
    return filters
        .function(request.name().getURI(), arguments.toArray(Expression[]::new))
        .evaluate(request.inputs().get(request.first()));
  }

  private static List<Object> geometries(Object layer) {
    return Layers.rows(layer).stream().map(SimpleFeature::getDefaultGeometry).toList();
  }

  /** Cancels when it has been asked so many times. */
  private static final class Client extends NullProgressListener {
    final AtomicInteger polls = new AtomicInteger();
    final List<Float> percents = Collections.synchronizedList(new ArrayList<>());
    private final int patience;

    Client(int patience) {
      this.patience = patience;
    }

    @Override
    public boolean isCanceled() {
      return polls.getAndIncrement() >= patience;
    }

    @Override
    public void progress(float percent) {
      percents.add(percent);
    }
  }
}
