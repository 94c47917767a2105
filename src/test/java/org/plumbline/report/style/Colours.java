package org.plumbline.report.style;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a colour map, to hold other renderers against it. */
public final class Colours {
  private static final Pattern ENTRY = Pattern.compile("color=\"#(\\w+)\" quantity=\"(.*?)\"");

  private Colours() {}

  /** The red, green and blue that an SLD gives a value. */
  public static int[] inSld(Path sld, double value) throws IOException {
    List<MatchResult> entries = ENTRY.matcher(Files.readString(sld)).results().toList();
    double[] stops = entries.stream().mapToDouble(e -> Double.parseDouble(e.group(2))).toArray();
    int below = (int) IntStream.range(1, stops.length - 1).filter(i -> stops[i] < value).count();
    double share = Math.min(1, (value - stops[below]) / (stops[below + 1] - stops[below]));
    int[] from = channels(Integer.parseInt(entries.get(below).group(1), 16));
    int[] to = channels(Integer.parseInt(entries.get(below + 1).group(1), 16));
    return IntStream.range(0, 3)
        .map(c -> (int) Math.round(from[c] + share * (to[c] - from[c])))
        .toArray();
  }

  static int[] channels(int rgb) {
    return new int[] {rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255};
  }
}
