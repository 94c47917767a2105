package org.plumbline.process;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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

/** Any of the processes as a server needs it: fit for a style, and with results to encode. */
final class Served implements RenderingProcess {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w'-])--([a-z][a-z-]*)");
  private static final Pattern COLUMNS_ADVICE =
      Pattern.compile(",? or (name the columns )?with --columns");

  private final Process process;
  private final Set<String> parameters;

  Served(Process process, Set<String> parameters) {
    this.process = process;
    this.parameters = parameters;
  }

  @Override
  public Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener listener) {
    try {
      Map<String, Object> results = new LinkedHashMap<>(process.execute(input, listener));
      results.replaceAll((name, result) -> publish(result));
      return results;
    } catch (ProcessException e) {
      throw e.getCause() instanceof BadInputException refusal ? reworded(refusal) : e;
    } catch (BadInputException refusal) {
      throw reworded(refusal);
    } catch (RuntimeException e) {
      throw new ProcessException(e);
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

  private static Object publish(Object result) {
    if (result instanceof SimpleFeatureCollection features) {
      return new ServedLayer(features);
    }
    return result instanceof GridCoverage2D coverage ? Labels.coded(coverage) : result;
  }

  /** Messages advise in the words of the command line, where --to-crs is what toCrs is here. */
  private ProcessException reworded(BadInputException refusal) {
    String message = COLUMNS_ADVICE.matcher(String.valueOf(refusal.getMessage())).replaceAll("");
    return new ProcessException(
        OPTION
            .matcher(message)
            .replaceAll(
                option ->
                    parameters.stream()
                        .filter(option.group(1).replace("-", "")::equalsIgnoreCase)
                        .map(name -> "the parameter " + name)
                        .findFirst()
                        .orElse(option.group())),
        refusal);
  }
}
