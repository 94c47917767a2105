package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.grid.Coverages.Trait;

/**
 * Reads the International Service for the Geoid's text format, versions 1 and 2: a comment, a head
 * of keys and values, then the rows from the north. The head's limits are the edges of the cells in
 * some files and the outer nodes in others; its counts and steps tell which.
 */
final class IsgReading {
  /** Bytes within which the head must end. */
  static final int LONGEST_HEAD = 1 << 16;

  static final Pattern BEGIN = Pattern.compile("(?m)^\\W*begin_of_head");

  private static final Pattern END = Pattern.compile("(?m)^ *end_of_head.*");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("(-?)(\\d+)[^\\d.]+(\\d+)' ?(\\d+\\.?\\d*)(\"|'')");

  private final Map<String, String> head = new HashMap<>();

  private IsgReading(String text) {
    for (String line : text.lines().toList()) {
      String[] parts = line.split("[:=]", 2);
      if (parts.length == 2 && !parts[1].strip().matches("-*")) {
        head.put(
            parts[0].strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " "), parts[1].strip());
      }
    }
  }

  static GridFile open(Path file, Content content) throws IOException {
    String text = new String(Sidecars.start(file, LONGEST_HEAD), ISO_8859_1);
    Matcher begin = BEGIN.matcher(text);
    Matcher end = END.matcher(text);
    if (!begin.find() || !end.find(begin.end())) {
      throw new BadInputException(
          "an ISG file has a head from begin_of_head to end_of_head, and this has none: it is cut short or corrupt");
    }
    IsgReading isg = new IsgReading(text.substring(begin.end(), end.start()));
    isg.requireGrid();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (text.substring(0, begin.start()).contains(IsgWriting.RELATIVE)) {
      traits.add(Trait.RELATIVE);
    }
    if (isg.head.containsKey("data type")) {
      traits.add(isg.text("data type", "").contains("quasi") ? Trait.QUASIGEOID : Trait.GEOID);
    }
    double unit = GridUnits.factor(isg.text("data units", isg.text("units", "")), content);
    double nodata = TextCells.number(isg.text("nodata", "-9999"));
    return new TextSamples(
            file,
            HeaderAxis.northUp(isg.axis("lon", "ncols"), isg.axis("lat", "nrows"), isg.crs()),
            new TextCells.Place(end.end(), text.substring(0, end.end()).lines().count()),
            value -> value == nodata ? Double.NaN : unit * value,
            traits)
        .whole();
  }

  private void requireGrid() {
    if (!text("data format", "grid").equals("grid")) {
      throw new BadInputException(
          "this ISG file holds sparse points and no grid; 'plumbline geoid --control' fits one to them, once the head is removed");
    } else if (!text("coord type", "geodetic").equals("geodetic")) {
      throw new BadInputException("a geoid grid must be in latitude and longitude, not projected");
    }
    String order = text("data ordering", "n-to-s, w-to-e");
    if (!order.matches("n-to-s, *w-to-e")) {
      throw new BadInputException("the data ordering must be N-to-S, W-to-E, not " + order);
    }
  }

  private @Nullable CoordinateReferenceSystem crs() {
    String code = text("epsg code", "");
    try {
      return code.isEmpty() ? null : ResolvedCrs.parse(code).horizontal();
    } catch (BadInputException e) {
      throw e.at("the head's EPSG code");
    }
  }

  private HeaderAxis axis(String name, String countKey) {
    double low = degrees(name + " min");
    double high = degrees(name + " max");
    double step = degrees("delta " + name);
    double count = TextCells.number(required(countKey));
    high += name.equals("lon") && high < low ? 360 : 0;
    double rounding =
        lastDigit("delta " + name)
            + Math.max(lastDigit(name + " min"), lastDigit(name + " max")) / count;
    HeaderAxis nodes = HeaderAxis.betweenNodes(low, high, count);
    HeaderAxis edges = HeaderAxis.betweenEdges(low, high, count);
    // A step of few digits fits both readings of a long axis. The sort keeps the version's first.
    List<HeaderAxis> fitting =
        (text("isg format", "1").startsWith("1")
                ? Stream.of(edges, nodes)
                : Stream.of(nodes, edges))
            .filter(axis -> Math.abs(axis.step() - step) <= rounding + 1e-9 * step)
            .sorted(
                Comparator.comparing((HeaderAxis axis) -> !axis.hasRoundStep())
                    .thenComparing(axis -> Math.abs(axis.step() - step) > 1e-9 * step))
            .toList();
    if (fitting.isEmpty()) {
      throw new BadInputException(
          "the head's %s min, %s max, delta %s and %s do not agree"
              .formatted(name, name, name, countKey));
    }
    return fitting.get(0);
  }

  private double degrees(String key) {
    Matcher parts = SEXAGESIMAL.matcher(required(key));
    if (!parts.matches()) {
      try {
        return TextCells.number(required(key));
      } catch (BadInputException e) {
        throw e.at(key);
      }
    }
    double size =
        Double.parseDouble(parts.group(2))
            + Double.parseDouble(parts.group(3)) / 60
            + Double.parseDouble(parts.group(4)) / 3600;
    return parts.group(1).isEmpty() ? size : -size;
  }

  private double lastDigit(String key) {
    Matcher parts = SEXAGESIMAL.matcher(required(key));
    return parts.matches()
        ? (parts.group(4).contains(".") ? HeaderAxis.lastDigit(parts.group(4)) : 0.5) / 3600
        : Math.min(1e-4, HeaderAxis.lastDigit(required(key)));
  }

  private String required(String key) {
    String value = head.get(key);
    if (value == null) {
      throw new BadInputException("the head of this ISG file lacks " + key);
    }
    return value;
  }

  private String text(String key, String fallback) {
    return head.getOrDefault(key, fallback).toLowerCase(Locale.ROOT);
  }
}
