package org.plumbline.layer.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.text.Notation;
import org.plumbline.triangle.Kind;

/** One problem given as words such as {@code lat1=36:32:01}. */
public final class TypedTriangle {
  private TypedTriangle() {}

  /** A table of one row. A name that is no column of this kind is refused, as a likely slip. */
  public static SimpleFeatureCollection table(
      List<String> words, @Nullable String kindName, Notation notation) {
    Kind kind = Kind.parse(kindName);
    List<Column> known = ElementColumns.all(ElementColumns.of(kind));
    Schema schema = new Schema();
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new BadInputException(
            "--given: '" + word + "' is not NAME=VALUE, as in lat1=36:32:01");
      }
      String name = parts[0].strip().toLowerCase(Locale.ROOT);
      if (known.stream().noneMatch(c -> c.name().equals(name) || c.aliases().contains(name))) {
        throw new BadInputException(
            "--given: a %s triangle has no element '%s'; see --help for the names"
                .formatted(kind.name().toLowerCase(Locale.ROOT), parts[0]));
      }
      if (names.contains(name)) {
        throw new BadInputException("--given: " + name + " is given twice");
      }
      names.add(name);
      values.add(parts[1]);
      schema.add(name, String.class, null);
    }
    SimpleFeatureType type =
        schema.build("given", new TableOrigin("--given", "problem", notation, null));
    return StreamedFeatures.of(
        type,
        () ->
            new StreamedFeatures.Cursor() {
              private boolean read;

              @Override
              public @Nullable SimpleFeature next() {
                SimpleFeature feature = read ? null : Schema.feature(type, 1, values.toArray());
                read = true;
                return feature;
              }

              @Override
              public void close() {}
            });
  }
}
