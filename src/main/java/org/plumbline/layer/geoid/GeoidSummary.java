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
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Spelling;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;
import org.plumbline.operation.ValueUnit;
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

  GeoidSummary withInputs(Arguments arguments, GeoidInputs inputs) {
    GridCoverage2D reference = arguments.find(GeoidOperation.REFERENCE);
    GridCoverage2D terrain = arguments.find(MassParameters.TERRAIN);
    HarmonicModel model = arguments.find(MassParameters.MODEL);
    return with(
        "inputs",
        "stations",
        inputs.stations() == null ? null : inputs.stations().table().name(),
        "control",
        inputs.control() == null ? null : inputs.control().table().name(),
        "reference",
        reference == null ? null : reference.getName().toString(),
        "gravity",
        inputs.gravity() == null ? null : inputs.gravity().name(),
        "terrain",
        terrain == null ? null : terrain.getName().toString(),
        "model",
        model == null ? null : model.name(),
        "crs",
        inputs.frame().toString(),
        "ellipsoid_a",
        inputs.frame().ellipsoid().a(),
        "ellipsoid_f",
        inputs.frame().ellipsoid().f());
  }

  /**
   * Echoes each setting as it was given, under its name and unit: max_distance_km for maxDistance.
   * One that was not given is null, or false if it is a flag.
   */
  GeoidSummary withOptions(List<Parameter<?>> declared, Arguments arguments) {
    Map<String, @Nullable Object> options = new LinkedHashMap<>();
    for (Parameter<?> parameter : declared) {
      if (!parameter.kind().isData() && !GeoidOperation.OF_A_TILE.contains(parameter)) {
        ValueUnit unit = parameter.unit();
        options.put(
            Spelling.words(parameter.name(), '_') + (unit == null ? "" : "_" + unit.keySuffix()),
            echo(parameter, arguments));
      }
    }
    sections.put("options", options);
    return this;
  }

  private static @Nullable Object echo(Parameter<?> parameter, Arguments arguments) {
    List<Object> given =
        arguments.given(parameter).stream()
            .map(value -> value instanceof CoordinateReferenceSystem crs ? Crs.name(crs) : value)
            .toList();
    if (parameter.is(Parameter.Trait.REPEATABLE)) {
      return given;
    } else if (parameter.kind() == ValueKind.FLAG) {
      return arguments.find(parameter);
    }
    return given.isEmpty() ? null : given.get(0);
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
