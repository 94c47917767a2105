package org.plumbline.layer.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.text.Angles;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;

/** Gives each wanted column the header that fits it best, and no header to two columns. */
final class HeaderMatcher {
  /** From the best fit to the loosest. Case counts first, so that h and H can be told apart. */
  private static final List<BiPredicate<Column, Header>> FITS =
      List.of(
          (c, h) -> h.stem().equals(Header.stem(c.name())),
          (c, h) -> h.stem().equalsIgnoreCase(Header.stem(c.name())),
          (c, h) -> c.aliases().stream().anyMatch(a -> isSymbol(a) && h.stem().equals(a)),
          (c, h) -> c.aliases().stream().anyMatch(a -> h.stem().equalsIgnoreCase(Header.stem(a))));

  private static final String[] HEMISPHERES = {"h", "hem", "hemisphere", "dir", "ns", "ew"};

  private final List<Header> free;
  private final Notation notation;
  private final HeightUnits lengths;
  private final Monitor monitor;

  HeaderMatcher(List<Header> headers, Notation notation, HeightUnits lengths, Monitor monitor) {
    this.free = new ArrayList<>(headers);
    this.notation = notation;
    this.lengths = lengths;
    this.monitor = monitor;
  }

  /** The headers that no column has taken. */
  List<Header> left() {
    return List.copyOf(free);
  }

  /** The sources of those columns that the remaining headers supply. */
  Map<Column, ColumnSource> take(List<Column> columns) {
    Map<Column, ColumnSource> found = new HashMap<>();
    Map<Column, ColumnSource> split = new HashMap<>();
    // Most tables have no column of degrees, and are spared a search under every alias.
    boolean anySplit =
        free.stream()
            .anyMatch(h -> h.word().matches(".*(d|deg|degrees)") && !h.word().equals("id"));
    for (Column column : columns) {
      ColumnSource source = anySplit && column.quantity().inDegrees() ? takeSplit(column) : null;
      if (source != null) {
        split.put(column, source);
      }
    }
    for (BiPredicate<Column, Header> fit : FITS) {
      for (Column column : columns) {
        Header header =
            found.containsKey(column) ? null : takeOne(column, h -> fit.test(column, h));
        if (header != null) {
          found.put(column, CellSource.of(header, column, notation, lengths, monitor));
        }
      }
    }
    split.forEach(
        (column, source) -> {
          ColumnSource whole = found.put(column, source);
          if (whole != null) {
            throw ambiguous(column, whole.label() + " and " + source.label());
          }
        });
    for (Column column : columns) {
      found.computeIfPresent(column, this::withHemisphere);
    }
    warnOfLoneSymbols(columns, found);
    return found;
  }

  /** Applies a hemisphere that stands in the heading, or in a column of its own. */
  private ColumnSource withHemisphere(Column column, ColumnSource source) {
    Quantity quantity = column.quantity();
    if (!quantity.isCoordinate() || source instanceof HemisphereSource) {
      return source;
    }
    Header first = source.headers().get(0);
    String letter = first.hemisphere();
    if (letter != null && Angles.hemisphere(letter, quantity, first.text()) < 0) {
      return new HemisphereSource(source, quantity, null, false);
    }
    Predicate<Header> named = part(first.stem(), HEMISPHERES).or(part(column.name(), HEMISPHERES));
    String pair = quantity == Quantity.LATITUDE ? "ns" : "ew";
    Predicate<Header> bare =
        h ->
            column.name().matches("(lat|lon)\\d?")
                && !isCountOfSatellites(h)
                && h.word().equals(pair + column.name().substring(3));
    Header hemisphere = takeOne(column, named.or(bare));
    return hemisphere == null ? source : new HemisphereSource(source, quantity, hemisphere, false);
  }

  /** RTKLIB writes the quality Q and then ns. */
  private boolean isCountOfSatellites(Header header) {
    return header.text().equals("ns")
        && free.stream().anyMatch(h -> h.index() == header.index() - 1 && h.text().equals("Q"));
  }

  /** Beside each other h and H are plain, but one alone may owe its case to the typist. */
  private void warnOfLoneSymbols(List<Column> columns, Map<Column, ColumnSource> found) {
    for (Column column : columns) {
      String stem = found.get(column) instanceof CellSource cell ? cell.header().stem() : "";
      for (Column other : columns) {
        if (isSymbol(stem)
            && !found.containsKey(other)
            && column.aliases().contains(stem)
            && other.aliases().stream().anyMatch(stem::equalsIgnoreCase)) {
          monitor.warn(
              "'%s' is taken as %s by its case alone; if it is %s, call it so"
                  .formatted(stem, column.name(), other.name()));
        }
      }
    }
  }

  /** Keeps a heading from every column that is yet to be taken. */
  void reserve(String stem) {
    free.removeIf(h -> h.stem().equals(stem));
  }

  void warn(String message) {
    monitor.warn(message);
  }

  /** Whether a remaining header has this stem, in any case. */
  boolean has(String stem) {
    return free.stream().anyMatch(h -> h.stem().equalsIgnoreCase(stem));
  }

  boolean hasExactly(String stem) {
    return free.stream().anyMatch(h -> h.stem().equals(stem));
  }

  private @Nullable Header takeOne(Column column, Predicate<Header> fits) {
    List<Header> fitting = free.stream().filter(fits).toList();
    if (fitting.isEmpty()) {
      return null;
    }
    Header first = fitting.get(0);
    // A text only labels the rows, so any of several will do. LAT beside lat is no better a fit.
    List<Header> rivals =
        free.stream()
            .filter(
                h ->
                    fits.test(h)
                        || (!isSymbol(h.stem()) && h.stem().equalsIgnoreCase(first.stem())))
            .toList();
    if (rivals.size() > 1 && column.quantity() != Quantity.TEXT) {
      throw ambiguous(
          column,
          rivals.stream().map(h -> Numbers.quote(h.text())).collect(Collectors.joining(" and ")));
    }
    free.remove(first);
    return first;
  }

  private @Nullable ColumnSource takeSplit(Column column) {
    List<String> names =
        Stream.concat(Stream.of(column.name()), column.aliases().stream()).toList();
    for (String name : names) {
      Predicate<Header> degrees = part(name, "d", "deg", "degrees");
      Predicate<Header> minutes = part(name, "m", "min", "minutes");
      Predicate<Header> seconds = part(name, "s", "sec", "seconds");
      if (free.stream().noneMatch(degrees) || free.stream().noneMatch(minutes)) {
        Header stray = free.stream().filter(seconds).findAny().orElse(null);
        if (stray != null && free.stream().anyMatch(degrees)) {
          throw new BadInputException(Numbers.quote(stray.text()) + " has no column of minutes");
        }
        continue;
      }
      List<Header> parts = new ArrayList<>();
      for (Predicate<Header> part : List.of(degrees, minutes, seconds)) {
        Header header = takeOne(column, part);
        if (header != null) {
          parts.add(header);
        }
      }
      Header hemisphere = takeOne(column, part(name, HEMISPHERES));
      ColumnSource angle = new SplitAngleSource(parts, column.quantity());
      return hemisphere == null
          ? angle
          : new HemisphereSource(angle, column.quantity(), hemisphere, true);
    }
    return null;
  }

  private static Predicate<Header> part(String name, String... endings) {
    String stem = Header.stem(name).toLowerCase(Locale.ROOT);
    List<String> words = Stream.of(endings).map(stem::concat).toList();
    return header -> words.contains(header.word());
  }

  /** Whether the name is one letter with perhaps an index, so that its case carries meaning. */
  private static boolean isSymbol(String name) {
    return name.chars().filter(Character::isLetter).count() == 1;
  }

  private static BadInputException ambiguous(Column column, String rivals) {
    return new BadInputException(
        Message.of(
            "both %s could be %s; rename one, or pick it with {use} %s=COLUMN",
            rivals, column.name(), column.name()));
  }
}
