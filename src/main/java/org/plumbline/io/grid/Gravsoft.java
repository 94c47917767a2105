package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.plumbline.core.BadInputException;

/**
 * GRAVSOFT's text grid: the southern, northern, western and eastern nodes and the steps in latitude
 * and longitude, then the rows from the north. It states no CRS.
 */
final class Gravsoft {
  private static final int HEADER = 6;
  private static final double UNKNOWN = 9999;

  private Gravsoft() {}

  static GridFile open(Path file) throws IOException {
    try (TextCells cells = new TextCells(file, TextCells.Place.START)) {
      String[] head = new String[HEADER];
      for (int i = 0; i < HEADER; i++) {
        String word = cells.next();
        if (word == null) {
          throw new BadInputException("the file is too short to be a GRAVSOFT grid");
        }
        head[i] = word;
      }
      if (Math.max(Math.abs(TextCells.number(head[0])), TextCells.number(head[1])) > 100) {
        throw new BadInputException(
            "this GRAVSOFT grid is in UTM or another projection; only those in degrees are read");
      }
      cells.next();
      return new TextSamples(
              file,
              HeaderAxis.northUp(
                  axis(head[2], head[3], head[5]), axis(head[0], head[1], head[4]), null),
              cells.place(),
              value -> value >= UNKNOWN ? Double.NaN : value,
              Set.of())
          .whole();
    }
  }

  private static HeaderAxis axis(String from, String to, String written) {
    double low = TextCells.number(from);
    double high = TextCells.number(to);
    double step = TextCells.number(written);
    // The header has no counts, and 0.0167 for a minute would miss one in 500.
    double round = Math.rint(step * 3600) / 3600;
    if (Math.abs(round - step) < Math.min(HeaderAxis.lastDigit(written), step / 100)
        && Math.abs(Math.IEEEremainder((high - low) / round, 1)) < 0.01) {
      step = round;
    }
    double steps = (high - low) / step;
    if (Math.abs(Math.IEEEremainder(steps, 1))
        > 0.01 + steps * HeaderAxis.lastDigit(written) / step) {
      throw new BadInputException(
          "in the header, a step of %s does not lead from %s to %s".formatted(written, from, to));
    }
    return HeaderAxis.betweenNodes(low, high, Math.rint(steps) + 1);
  }
}
