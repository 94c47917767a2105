package org.plumbline.layer.geoid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.surface.GeoidGrid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.SurfacePoint;

/** Writes {@code summary.json}. */
final class GeoidSummary {
  /** Rises only if a name changes its meaning or goes. */
  private static final int FORMAT = 1;

  private final Map<String, Object> sections = new LinkedHashMap<>();

  /** What most needs reading comes first. */
  GeoidSummary(FittedGeoid fitted, List<String> warnings) {
    sections.put("format", FORMAT);
    sections.put("constant", Map.of());
    sections.put("warnings", warnings);
    sections.put("inputs", Map.of());
    sections.put("options", Map.of());
    sections.putAll(fitted.geoid().summary());
  }

  /** Adds a section from names and values in turn. */
  GeoidSummary with(String section, @Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      entries.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    sections.put(section, entries);
    return this;
  }

  GeoidSummary withInputs(GeoidRequest request, GeoidInputs inputs) {
    GeoidRequest.Fields fields = request.fields();
    return with(
        "inputs",
        "stations",
        inputs.stations() == null ? null : inputs.stations().table().name(),
        "control",
        inputs.control() == null ? null : inputs.control().table().name(),
        "reference",
        fields.reference() == null ? null : fields.reference().getName().toString(),
        "gravity",
        inputs.gravity() == null ? null : inputs.gravity().name(),
        "terrain",
        fields.terrain() == null ? null : fields.terrain().getName().toString(),
        "model",
        fields.model() == null ? null : fields.model().name(),
        "crs",
        inputs.frame().toString(),
        "ellipsoid_a",
        inputs.frame().ellipsoid().a(),
        "ellipsoid_f",
        inputs.frame().ellipsoid().f());
  }

  GeoidSummary withOptions(
      GeoidRequest.Options options,
      @Nullable String bbox,
      @Nullable String spacing,
      @Nullable Double contourInterval) {
    return with(
        "options",
        "method",
        options.method(),
        "coordinates",
        options.coordinates(),
        "compare",
        options.compare(),
        "fit_tilt",
        options.fitTilt(),
        "anchor",
        options.anchor(),
        "reject",
        options.reject(),
        "bbox",
        bbox,
        "spacing",
        spacing,
        "max_distance_km",
        options.maxDistanceKm(),
        "contour_interval_m",
        contourInterval);
  }

  /** The range of ζ, and that of N − ζ. */
  private void withQuasigeoid(GeoidGrid geoid, GeoidGrid quasigeoid) {
    DoubleSummaryStatistics zeta = new DoubleSummaryStatistics();
    DoubleSummaryStatistics variance = new DoubleSummaryStatistics();
    DoubleSummaryStatistics apart = new DoubleSummaryStatistics();
    int columns = geoid.layout().columns();
    for (int i = 0; i < columns * geoid.layout().rows(); i++) {
      SurfacePoint point = quasigeoid.at(i % columns, i / columns);
      if (point.known()) {
        zeta.accept(point.n());
        variance.accept(point.sigma() * point.sigma());
        apart.accept(geoid.at(i % columns, i / columns).n() - point.n());
      }
    }
    with(
        "quasigeoid",
        "min_zeta_m",
        zeta.getMin(),
        "max_zeta_m",
        zeta.getMax(),
        "rms_sigma_m",
        Math.sqrt(variance.getAverage()),
        "min_n_minus_zeta_m",
        apart.getMin(),
        "max_n_minus_zeta_m",
        apart.getMax());
  }

  GeoidSummary with(GeoidGrid grid) {
    grid.quasigeoid().ifPresent(quasigeoid -> withQuasigeoid(grid, quasigeoid));
    GridLayout at = grid.layout();
    DoubleSummaryStatistics n = new DoubleSummaryStatistics();
    DoubleSummaryStatistics variance = new DoubleSummaryStatistics();
    for (int i = 0; i < at.columns() * at.rows(); i++) {
      SurfacePoint point = grid.at(i % at.columns(), i / at.columns());
      if (point.known()) {
        n.accept(point.n());
        variance.accept(point.sigma() * point.sigma());
      }
    }
    return with(
        "grid",
        "west",
        at.west(),
        "south",
        at.south(),
        "east",
        at.east(),
        "north",
        at.north(),
        "lon_step_deg",
        at.lonStep(),
        "lat_step_deg",
        at.latStep(),
        "columns",
        at.columns(),
        "rows",
        at.rows(),
        "nodata_nodes",
        at.columns() * at.rows() - grid.known(),
        "min_n_m",
        n.getMin(),
        "max_n_m",
        n.getMax(),
        "min_sigma_m",
        Math.sqrt(variance.getMin()),
        "rms_sigma_m",
        Math.sqrt(variance.getAverage()),
        "max_sigma_m",
        Math.sqrt(variance.getMax()));
  }

  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      out.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
      write(out, sections);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
  }
}
