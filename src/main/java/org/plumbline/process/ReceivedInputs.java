package org.plumbline.process;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/** The inputs of a request. Those that describe a table are folded into that table. */
record ReceivedInputs(Signature signature, Map<String, Object> given) {
  /** What the process' own class takes. */
  Map<String, Object> own() {
    Map<String, Object> own = new HashMap<>();
    // GeoServer's map decodes a value when it is asked for by its name.
    for (String name : signature.ownInputs().keySet()) {
      Object value = given.get(name);
      if (value != null) {
        own.put(name, value);
      }
    }
    for (String table : signature.tables()) {
      String crsInput = signature.option(table, "crs");
      SimpleFeatureCollection features = value(table, SimpleFeatureCollection.class);
      CoordinateReferenceSystem crs = value(crsInput, CoordinateReferenceSystem.class);
      boolean main = crsInput.equals("crs");
      if (features == null) {
        if (!main) {
          refuseOptionsOf(table);
        }
        continue;
      }
      if (crs instanceof GeographicCRS
          && Crs.isNorthFirst(crs)
          && ReceivedTable.hasDefaultLabel(features.getSchema())) {
        crs = Crs.lonLat(crs);
        own.replace(crsInput, crs);
      }
      Notation notation = notation(table, TableOrigin.of(features.getSchema()).notation());
      own.put(table, new ReceivedTable(features, table, main, main ? null : crs, notation));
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

  private Notation notation(String table, Notation own) {
    Unit angles = parsed("angles", Unit::ofAngle, own.angles());
    return new Notation(
        parsed(signature.option(table, "angles"), Unit::ofAngle, angles),
        parsed("deflections", Unit::ofAngle, own.deflections()),
        parsed("decimal", ReceivedInputs::mark, own.decimal()));
  }

  private void refuseOptionsOf(String table) {
    for (String name : signature.inputs().keySet()) {
      if (name.matches(table + "(Crs|Angles)") && given.get(name) != null) {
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
