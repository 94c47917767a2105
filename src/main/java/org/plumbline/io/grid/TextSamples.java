package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;

/**
 * A grid whose values follow its header as text, row by row, however they are broken into lines.
 *
 * @param meaning from a number to its value, or to NaN
 */
record TextSamples(
    Path file,
    Coverages.Pixels pixels,
    TextCells.Place start,
    DoubleUnaryOperator meaning,
    Set<Trait> traits)
    implements GridFile {
  /** The same, unless the file is too short to hold a digit and a blank for each node. */
  TextSamples whole() throws IOException {
    long bytes = Files.size(file) - start.offset();
    if (bytes < 2.0 * pixels.width() * pixels.height() - 1) {
      throw mismatch("only " + Phrases.count(bytes, "byte") + " follow it");
    }
    return this;
  }

  @Override
  public void read(Nodes nodes) throws IOException {
    try (TextCells cells = new TextCells(file, start)) {
      int fewestDecimals = Integer.MAX_VALUE;
      for (int row = 0; row < pixels.height(); row++) {
        for (int column = 0; column < pixels.width(); column++) {
          String word = cells.next();
          if (word == null) {
            long found = (long) row * pixels.width() + column;
            throw mismatch("the file has " + Phrases.count(found, "value"));
          }
          double value = value(word, cells);
          int decimals = word.indexOf('.') < 0 ? 0 : word.length() - word.indexOf('.') - 1;
          boolean last = row == pixels.height() - 1 && column == pixels.width() - 1;
          if (!Double.isNaN(value)) {
            // Without a line end, only its missing digits can show that the last value is cut.
            if (last && cells.endedInWord() && decimals < fewestDecimals && fewestDecimals < 20) {
              throw mismatch("the file ends inside the last");
            }
            fewestDecimals = Math.min(fewestDecimals, decimals);
          }
          nodes.set(column, row, (float) value);
        }
      }
      if (cells.next() != null) {
        throw mismatch("more follow on line " + cells.place().line());
      }
    }
  }

  private double value(String word, TextCells cells) {
    try {
      return meaning.applyAsDouble(TextCells.number(word));
    } catch (BadInputException e) {
      throw e.at("line " + cells.place().line());
    }
  }

  private BadInputException mismatch(String found) {
    return new BadInputException(
        "the header promises %d × %d values, but %s: it is cut short or corrupt"
            .formatted(pixels.width(), pixels.height(), found));
  }
}
