package org.plumbline.layer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Angles;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;
import org.plumbline.layer.text.Unit;

/**
 * An angle in separate columns.
 *
 * @param parts degrees, minutes and perhaps seconds
 */
record SplitAngleSource(List<Header> parts, Quantity quantity) implements ColumnSource {
  /** A hemisphere joined to the first or the last part, as in S41 10 20.5 or 41 10 20.5S. */
  private static final Pattern LETTERED = Pattern.compile("[NSEW] ?[\\d., ]+|[\\d., ]+[NSEW]");

  @Override
  public List<Header> headers() {
    return parts;
  }

  @Override
  public String label() {
    return headers().stream().map(h -> Numbers.quote(h.text())).collect(Collectors.joining(" "));
  }

  @Override
  public double number(Row row) {
    List<String> cells = new ArrayList<>();
    for (Header part : parts) {
      if (!CellSource.isEmpty(row.cell(part.index()))) {
        cells.add(String.valueOf(row.cell(part.index())));
      }
    }
    String text = String.join(" ", cells);
    if (cells.isEmpty()) {
      return Double.NaN;
    } else if (cells.size() < parts.size()) {
      throw new BadInputException(Numbers.quote(text) + " lacks a part of the angle");
    }
    if (quantity.isCoordinate() && LETTERED.matcher(text).matches()) {
      return Angles.degrees(text.replace(',', '.'), quantity, Unit.DEGREE, Mark.POINT);
    }
    double[] sizes = new double[3];
    boolean minus = false;
    boolean begun = false;
    for (int i = 0; i < cells.size(); i++) {
      double value = Numbers.parse(cells.get(i).replace(',', '.'), null);
      // A spreadsheet cannot hold −0, so 0 −30 0 is how it writes half a degree south.
      boolean negative = Math.copySign(1, value) < 0;
      if (negative && begun && !minus) {
        throw new BadInputException(Numbers.quote(text) + " has a minus after its first part");
      }
      minus |= negative;
      begun |= value != 0;
      sizes[i] = Math.abs(value);
    }
    double size = Angles.join(sizes[0], sizes[1], sizes[2], text);
    return minus ? -size : size;
  }
}
