package org.plumbline.layer.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Notation;

/** One problem given as words such as {@code lat1=36:32:01} or {@code angle1(gon)=72.5}. */
public final class TypedTriangle {
  private TypedTriangle() {}

  /** A table of one row. A name that is no column of this kind is refused, as a likely slip. */
  public static SimpleFeatureCollection table(
      List<String> words, String kind, Notation notation, Monitor monitor) {
    List<Column> known = TriangleJob.columns(kind);
    Schema schema = new Schema();
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new BadInputException(
            Message.of("{given}: '%s' is not NAME=VALUE, as in lat1=36:32:01", word));
      }
      String name = parts[0].strip().toLowerCase(Locale.ROOT);
      if (!isAmong(known, name)) {

        throw new BadInputException(
            Message.of(
                "{given}: a %s has no element '%s'; %s",
                kind.equals(TriangleJob.RESECTION) ? kind : kind + " triangle",
                parts[0],
                isAmong(Resections.OBSERVED, name)
                    ? Message.of("that goes with {kind} resection")
                    : Message.of("see {help} for the names")));
      }
      if (names.contains(name)) {
        throw new BadInputException(Message.of("{given}: %s is given twice", name));
      }
      names.add(name);
      values.add(parts[1]);
      schema.add(name, String.class, null);
    }
    SimpleFeatureType type =
        schema.build(
            "given",
            new TableOrigin(Message.of("{given}").spelledFor(monitor), "problem", notation, null));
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

  private static boolean isAmong(List<Column> columns, String name) {
    String stem = Header.of(0, name).stem();
    return columns.stream()
        .flatMap(column -> Stream.concat(Stream.of(column.name()), column.aliases().stream()))
        .anyMatch(known -> Header.stem(known).equals(stem));
  }
}
