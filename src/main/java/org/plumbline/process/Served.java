package org.plumbline.process;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.result.JobOptions;

/**
 * Any of the processes as a server needs it: with its {@link Signature}, in its own words, fit for
 * a style, and with results to encode.
 */
final class Served implements RenderingProcess {
  private final Process process;
  private final Signature signature;
  private final Wording wording;

  Served(Process process, Signature signature) {
    this.process = process;
    this.signature = signature;
    wording = new Wording(signature);
  }

  @Override
  public Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener listener) {
    try {
      return run(new ReceivedInputs(signature, input), listener);
    } catch (RuntimeException e) {
      ProcessException failure = failure(e);
      if (listener != null) {
        listener.exceptionOccurred(failure);
      }
      throw failure;
    }
  }

  /**
   * Tells a renderer what to read for a tile: everything. A geodesic can bulge into any tile, a fit
   * needs every station, the style's filters and columns speak of the result, and generalised
   * geometry would measure wrongly. The renderer applies the layer's own filter by itself.
   */
  @Override
  public Query invertQuery(Map<String, Object> input, Query query, @Nullable GridGeometry tile) {
    return new Query(query.getTypeName());
  }

  @Override
  public GridGeometry invertGridGeometry(
      Map<String, Object> input, Query query, GridGeometry tile) {
    return tile;
  }

  private Map<String, Object> run(ReceivedInputs inputs, @Nullable ProgressListener listener) {
    String chosen = inputs.output();
    Messages messages = new Messages(wording, ListenerMonitor.of(listener));
    JobOptions options = inputs.options();
    Map<String, Object> own = inputs.own(options);
    options.use().requireOffered();
    Map<String, Object> results = new LinkedHashMap<>(process.execute(own, messages));
    options.use().requireTaken();
    // A map's fit is shared between requests, and only the first would hear of its warnings.
    boolean map = own.containsKey("outputBBOX");
    results.replaceAll((name, result) -> publish(result, options));
    if (!map) {
      results.put(Signature.WARNINGS, messages.warnings());
      results.put(Signature.NOTES, messages.notes());
    }
    String first = chosen == null ? results.keySet().iterator().next() : chosen;
    if (!results.containsKey(first)) {
      throw new BadInputException(
          "the parameter output: these inputs give no %s, only %s"
              .formatted(first, String.join(", ", results.keySet())));
    }
    Map<String, Object> ordered = new LinkedHashMap<>();
    ordered.put(first, results.get(first));
    if (!map) {
      ordered.putAll(results);
    }
    return ordered;
  }

  private Object publish(Object result, JobOptions options) {
    if (result instanceof SimpleFeatureCollection features) {
      return new ServedLayer(options.output(features), wording);
    } else if (result instanceof String text) {
      return wording.result(text);
    }
    return result instanceof GridCoverage2D coverage ? Labels.coded(coverage) : result;
  }

  /** GeoServer shows the messages of an exception's causes too, so a refusal has only its own. */
  private ProcessException failure(RuntimeException e) {
    Throwable cause = e instanceof ProcessException ? e.getCause() : e;
    if (cause instanceof BadInputException refusal) {
      String message = wording.message(String.valueOf(refusal.getMessage()));
      return new ProcessException(message, new BadInputException(message));
    }
    return e instanceof ProcessException failure ? failure : new ProcessException(e);
  }
}
