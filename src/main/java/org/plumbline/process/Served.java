package org.plumbline.process;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.result.JobOptions;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.ValueKind;

/**
 * Any operation as a server needs it: in its own words, fit for a style, and with results to
 * encode.
 */
final class Served implements RenderingProcess {
  private final Operation operation;
  private final ProcessDescription description;

  Served(Operation operation) {
    this.operation = operation;
    description = new ProcessDescription(operation);
  }

  @Override
  public Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener listener) {
    try {
      return run(new ReceivedInputs(description, input), listener);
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
    Arguments given = inputs.arguments();
    Messages messages = new Messages(description.spelling(), ListenerMonitor.of(listener));
    JobOptions options = CommonParameters.jobOptions(given);
    Arguments arguments = inputs.withTablesDescribed(given, options);
    options.use().requireOffered();
    HarmonicModel model =
        new ModelFolder()
            .loadIfNamed(inputs.modelName(), given.find(MassParameters.DEGREE), messages);
    Map<String, Object> results =
        operation.run(arguments.with(MassParameters.MODEL, model), messages).byName();
    options.use().requireTaken();
    results.replaceAll((name, result) -> publish(result, options));
    // A map's fit is shared between requests, and only the first would hear of its warnings.
    boolean map =
        operation.inputs().stream()
            .anyMatch(input -> input.kind() == ValueKind.EXTENT && given.has(input));
    if (!map) {
      results.put(ProcessDescription.WARNINGS.name(), messages.warnings());
      results.put(ProcessDescription.NOTES.name(), messages.notes());
    }
    String first =
        Objects.requireNonNullElse(
            given.find(description.firstOutput()), results.keySet().iterator().next());
    if (!results.containsKey(first)) {
      throw new BadInputException(
          Message.of(
              "{output}: these inputs give no %s, only %s",
              first, String.join(", ", results.keySet())));
    }
    Map<String, Object> ordered = new LinkedHashMap<>();
    ordered.put(first, results.get(first));
    if (!map) {
      ordered.putAll(results);
    }
    return ordered;
  }

  private static Object publish(Object result, JobOptions options) {
    if (result instanceof SimpleFeatureCollection features) {
      return new ServedLayer(options.output(features));
    }
    return result instanceof GridCoverage2D coverage ? Labels.coded(coverage) : result;
  }

  /** GeoServer shows the messages of an exception's causes too, so a refusal has only its own. */
  private ProcessException failure(RuntimeException e) {
    if (e instanceof BadInputException refusal) {
      String message = refusal.words().spelled(description.spelling());
      return new ProcessException(message, new BadInputException(message));
    }
    return e instanceof ProcessException failure ? failure : new ProcessException(e);
  }
}
