package org.plumbline.figure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a line is called in messages, and the stations at its ends. Ends of one name share the
 * errors of their latitude and longitude.
 */
public record LineNames(String line, String from, String to) {
  /** Numbers the lines, and takes ends of one latitude for one station. */
  static List<LineNames> byLatitude(List<? extends Line> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              Line line = lines.get(i);
              double lat1 = line instanceof Arc arc ? arc.lat1 : ((Clairaut) line).lat1();
              double lat2 = line instanceof Arc arc ? arc.lat2 : ((Clairaut) line).lat2();
              return new LineNames("no. " + (i + 1), "" + (lat1 + 0.0), "" + (lat2 + 0.0));
            })
        .toList();
  }
}
