package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a client reaches each output, and the words in which a process speaks to it. */
class OutputsIT {
  @ParameterizedTest
  @MethodSource("org.plumbline.geoserver.ProcessesIT#processes")
  void anyOutputCanComeFirstAndBeThatOfAStyle(String process) throws Exception {
    Request request = Request.of(process);
    Map<String, Object> all = request.run();
    for (String name : all.keySet()) {
      Object expected = Layers.content(all.get(name));
      Request picked = request.with("output", name);
      Map<String, Object> results = picked.run();
      assertEquals(all.keySet(), results.keySet());
      assertEquals(name, results.keySet().iterator().next());
      assertEquals(expected, Layers.content(results.get(name)), name);
      assertEquals(expected, Layers.content(ProcessesIT.asFunction(picked)), name);
      assertFalse(expected instanceof String text && text.contains("--"), expected::toString);
    }
    ProcessesIT.refused(request.with("output", "nothing"), "'nothing'", "warnings");
  }

  /** A heading in an unknown unit makes any table a cause for a warning. */
  @ParameterizedTest
  @MethodSource("org.plumbline.geoserver.ProcessesIT#processes")
  void everyProcessGivesItsWarnings(String process) throws Exception {
    Request request = Request.of(process);
    List<List<String>> lines =
        Layers.cells((SimpleFeatureCollection) request.inputs().get(request.first()));
    List<String> head = new ArrayList<>(lines.get(0));
    head.set(2, head.get(2) + " (furlongs)");
    lines.set(0, head);
    String text = String.join("\n", lines.stream().map(line -> String.join(",", line)).toList());
    Client client = new Client();
    String warnings =
        (String) request.with(request.first(), Layers.csv(text)).run(client).get("warnings");
    assertTrue(warnings.contains("(furlongs)' names no known unit"), warnings);
    assertEquals(warnings, String.join("\n", client.heard));
  }

  @Test
  void noFlagReachesTheListenerOrTheCausesOfARefusal() throws Exception {
    Request request = Request.of("Geoid").with("crs", CRS.decode("EPSG:4807"));
    Client client = new Client();
    var refusal = assertThrows(ProcessException.class, () -> request.run(client));
    StringWriter trace = new StringWriter();
    refusal.printStackTrace(new PrintWriter(trace));
    assertTrue(refusal.getMessage().endsWith("the parameter toCrs"), refusal.getMessage());
    assertFalse(trace.toString().contains("--"), trace::toString);
    assertEquals(List.of(refusal.getMessage()), client.heard);
  }

  private static final class Client extends NullProgressListener {
    final List<String> heard = new ArrayList<>();

    @Override
    public void warningOccurred(String source, String location, String warning) {
      heard.add(warning);
    }

    @Override
    public void exceptionOccurred(Throwable exception) {
      heard.add(exception.getMessage());
    }
  }
}
