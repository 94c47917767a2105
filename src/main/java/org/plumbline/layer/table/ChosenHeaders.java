package org.plumbline.layer.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Quantity;

/**
 * A table's headers under the user's choices. A chosen column is matched as if it bore the name
 * that it was chosen for, and any that really bears that name is left unread.
 */
final class ChosenHeaders {
  private static final String PLANE = "(?i)(easting|northing|east|north|x|y)\\d?";

  private final List<Header> headers;
  private final Map<String, Header> renamed = new HashMap<>();
  private final Map<String, Column> fromZ = new HashMap<>();

  ChosenHeaders(List<Header> own, ColumnChoices use, List<Column> columns, BooleanSupplier hasZ) {
    headers = new ArrayList<>(own);
    use.columnByName()
        .forEach(
            (name, heading) -> {
              Column column = named(name, columns);
              if (column == null && !isPartOfPosition(name, columns)) {
                return;
              }
              String proper = column == null ? name : column.name();
              boolean z =
                  column != null
                      && column.quantity() == Quantity.LENGTH
                      && heading.equalsIgnoreCase(ColumnChoices.Z)
                      && hasZ.getAsBoolean();
              Header header = z ? null : ColumnChoices.find(heading, own);
              if (column != null && z) {
                fromZ.put(name, column);
              } else if (header != null) {
                headers.remove(header);
                headers.removeIf(h -> h.stem().equalsIgnoreCase(Header.stem(proper)));
                renamed.put(name, header.as(proper));
              }
            });
    headers.addAll(renamed.values());
  }

  List<Header> headers() {
    return headers;
  }

  /** The columns for which the geometry's Z was chosen. */
  List<Column> fromZ() {
    return List.copyOf(fromZ.values());
  }

  /** Whether the user chose a column for this one, or for a part of it. */
  boolean includes(Column column) {
    return renamed.values().stream().anyMatch(h -> h.stem().startsWith(Header.stem(column.name())));
  }

  /** Whether the user chose columns for the position, which then outrank a point's geometry. */
  boolean includesPosition() {
    return renamed.values().stream()
        .anyMatch(h -> h.word().matches("(lat|lon)d?|easting|northing|east|north|x|y"));
  }

  /** The names of the choices that took effect, given the headers that matching left over. */
  Set<String> taken(List<Header> left) {
    Set<String> names = new HashSet<>(fromZ.keySet());
    renamed.forEach(
        (name, header) -> {
          if (!left.contains(header)) {
            names.add(name);
          }
        });
    return names;
  }

  private static @Nullable Column named(String name, List<Column> columns) {
    String stem = Header.stem(name);
    return columns.stream()
        .filter(c -> Header.stem(c.name()).equalsIgnoreCase(stem))
        .findFirst()
        .or(() -> columns.stream().filter(c -> c.aliases().contains(name)).findFirst())
        .orElse(null);
  }

  /** Such as an easting, or the minutes of a latitude. */
  private static boolean isPartOfPosition(String name, List<Column> columns) {
    return columns.stream()
        .anyMatch(
            c ->
                (c.quantity().isCoordinate() && name.matches(PLANE))
                    || (c.quantity().inDegrees() && name.startsWith(c.name() + "_")));
  }
}
