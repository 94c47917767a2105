package org.plumbline.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and outputs of a process on a server: those that its class declares, and those that
 * every process gains. On the command line, options and the console do the work of the latter.
 */
record Signature(Map<String, Parameter<?>> ownInputs, Map<String, Parameter<?>> ownOutputs) {
  static final String OUTPUT = "output";
  static final String WARNINGS = "warnings";
  static final String NOTES = "notes";

  /** More than any process has columns. */
  private static final int MOST_CHOICES = 100;

  /** The inputs that are tables, the main one first. */
  List<String> tables() {
    return ownInputs.values().stream()
        .filter(input -> input.type == SimpleFeatureCollection.class)
        .map(input -> input.key)
        .toList();
  }

  /** The input that holds an option for a table: crs for the main one, controlCrs for control. */
  String option(String table, String option) {
    return table.equals(tables().get(0))
        ? option
        : table + Character.toUpperCase(option.charAt(0)) + option.substring(1);
  }

  Map<String, Parameter<?>> inputs() {
    List<Parameter<?>> more = new ArrayList<>();
    for (String table : tables().subList(1, tables().size())) {
      String otherwise = " of " + table + ". Default: as for the main input";
      more.add(
          optional(
              option(table, "crs"),
              CoordinateReferenceSystem.class,
              "The CRS" + otherwise + ", if it states none."));
      more.add(
          optional(
              option(table, "angles"), String.class, "The unit of the angles" + otherwise + "."));
      more.add(
          optional(
              option(table, "heights"), String.class, "The unit of the heights" + otherwise + "."));
    }
    more.add(
        new Parameter<>(
            "use",
            String.class,
            new SimpleInternationalString("use"),
            new SimpleInternationalString(
                "NAME=COLUMN: takes a column for a quantity, as in h_ellips=HAE; z is the geometry's. Repeatable."),
            false,
            0,
            MOST_CHOICES,
            null,
            null));
    more.add(
        optional(
            "heights",
            String.class,
            "The unit of the heights in tables: m, ft or ftUS. Default: the heading's or the CRS's, else m."));
    more.add(
        optional(
            "toHeights",
            String.class,
            "The unit of the heights in the resulting layers: m (default), ft or ftUS."));
    more.add(
        optional(
            "angles",
            String.class,
            "The unit of angles in columns: degrees (default), gon, rad, or packed dd.mmss."));
    more.add(
        optional(
            "deflections",
            String.class,
            "The unit of small angles in columns: arcsec (default), mas, cc, mgon or urad."));
    more.add(
        optional(
            "decimal",
            String.class,
            "point or comma: the decimal mark of numbers that come as text, where 1,234 could be read either way."));
    more.add(
        parameter(
            OUTPUT,
            String.class,
            "The output to put first, which is the only one that RawDataOutput, a nested request and a style can get. Default: "
                + ownOutputs.keySet().iterator().next()
                + ".",
            false,
            Map.of(Parameter.OPTIONS, List.copyOf(outputs(null).keySet()))));
    Map<String, Parameter<?>> all = new LinkedHashMap<>(ownInputs);
    more.forEach(input -> all.putIfAbsent(input.key, input));
    return all;
  }

  /** GeoTools gives a style the first output that is required, so that is the chosen one. */
  Map<String, Parameter<?>> outputs(@Nullable Object chosen) {
    Map<String, Parameter<?>> all = new LinkedHashMap<>(ownOutputs);
    all.put(
        WARNINGS,
        optional(
            WARNINGS,
            String.class,
            "Reasons to distrust the result, one to a line. Empty if there are none."));
    all.put(
        NOTES,
        optional(
            NOTES,
            String.class,
            "What was chosen on your behalf, such as which column was taken for what, one to a line."));
    Parameter<?> first = chosen == null ? null : all.get(chosen.toString().strip());
    if (first == null) {
      return all;
    }
    Map<String, Parameter<?>> ordered = new LinkedHashMap<>();
    ordered.put(
        first.key, parameter(first.key, first.type, first.description.toString(), true, Map.of()));
    all.forEach(ordered::putIfAbsent);
    return ordered;
  }

  private static Parameter<?> optional(String name, Class<?> type, String description) {
    return parameter(name, type, description, false, Map.of());
  }

  private static <T> Parameter<T> parameter(
      String name,
      Class<T> type,
      String description,
      boolean required,
      Map<String, Object> metadata) {
    return new Parameter<>(
        name,
        type,
        new SimpleInternationalString(name),
        new SimpleInternationalString(description),
        required,
        required ? 1 : 0,
        1,
        null,
        metadata);
  }
}
