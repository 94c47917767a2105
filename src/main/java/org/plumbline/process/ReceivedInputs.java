package org.plumbline.process;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.result.JobOptions;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/** The inputs of a request. Those that describe a table are folded into that table. */
record ReceivedInputs(Signature signature, Map<String, Object> given) {
  /** The options that hold for all tables and results. Ask once for a run. */
  JobOptions options() {
    Object use = given.get("use");
    Stream<?> choices =
        use instanceof Collection<?> many
            ? many.stream()
            : use instanceof Object[] array ? Stream.of(array) : Stream.ofNullable(use);
    return new JobOptions(
        ColumnChoices.parse(choices.map(Object::toString).toList()),
        parsed("heights", Unit::ofHeight, null),
        parsed("toHeights", Unit::ofHeight, null));
  }

  /** What the process' own class takes. */
  Map<String, Object> own(JobOptions options) {
    Map<String, Object> own = new HashMap<>();
    // GeoServer's map decodes a value when it is asked for by its name.
    for (String name : signature.ownInputs().keySet()) {
      Object value = given.get(name);
      if (value != null) {
        own.put(name, value);
      }
    }
    for (String table : signature.tables()) {
      SimpleFeatureCollection features = value(table, SimpleFeatureCollection.class);
      boolean main = table.equals(signature.tables().get(0));
      if (features == null) {
        refuseOptionsOf(table);
        continue;
      }
      var crs = value(signature.option(table, "crs"), CoordinateReferenceSystem.class);
      if (!main && table.equals("stations")) {
        // Beside a table of sights, crs speaks of the stations too, unless they have their own.
        crs = crs == null ? value("crs", CoordinateReferenceSystem.class) : crs;
        if (crs != null) {
          own.put("crs", crs);
        }
      }
      Notation notation = notation(table, main, TableOrigin.of(features.getSchema()).notation());
      own.put(table, options.input(new ReceivedTable(features, table, main, crs, notation)));
    }
    return own;
  }

  /** The output that is to come first; null if the request leaves that alone. */
  @Nullable String output() {
    return parsed(
        Signature.OUTPUT,
        name -> {
          var names = signature.outputs(null).keySet();
          if (!names.contains(name)) {
            throw new BadInputException(
                Numbers.quote(name) + " is none of " + String.join(", ", names));
          }
          return name;
        },
        null);
  }

  private Notation notation(String table, boolean main, Notation own) {
    Unit angles = parsed("angles", Unit::ofAngle, own.angles());
    return new Notation(
        parsed(signature.option(table, "angles"), Unit::ofAngle, angles),
        parsed("deflections", Unit::ofAngle, own.deflections()),
        parsed("decimal", ReceivedInputs::mark, own.decimal()),
        main ? own.heights() : parsed(table + "Heights", Unit::ofHeight, own.heights()),
        own.use());
  }

  private void refuseOptionsOf(String table) {
    for (String name : signature.inputs().keySet()) {
      if (name.matches(table + "(Crs|Angles|Heights)") && given.get(name) != null) {
        throw new BadInputException("the parameter " + name + " needs the input " + table);
      }
    }
  }

  private <T> @Nullable T parsed(String name, Function<String, T> parser, @Nullable T fallback) {
    String text = value(name, String.class);
    try {
      return text == null || text.isBlank() ? fallback : parser.apply(text.strip());
    } catch (BadInputException e) {
      throw e.at("the parameter " + name);
    }
  }

  private <T> @Nullable T value(String name, Class<T> type) {
    Object value = given.get(name);
    T converted = Converters.convert(value, type);
    if (value != null && converted == null) {
      throw new BadInputException(
          "the parameter %s: %s is no %s"
              .formatted(name, Numbers.quote(value.toString()), type.getSimpleName()));
    }
    return converted;
  }

  private static Notation.Mark mark(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point" -> Notation.Mark.POINT;
      case "comma" -> Notation.Mark.COMMA;
      default -> throw new BadInputException(Numbers.quote(name) + " is neither point nor comma");
    };
  }
}
