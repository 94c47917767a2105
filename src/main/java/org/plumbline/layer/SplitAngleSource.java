package org.plumbline.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/**
 * An angle in separate columns.
 *
 * @param parts degrees, minutes and perhaps seconds
 * @param hemisphere a column of N and S, or of E and W
 */
record SplitAngleSource(List<Header> parts, @Nullable Header hemisphere, Quantity quantity)
    implements Source {

  @Override
  public List<Header> headers() {
    List<Header> all = new ArrayList<>(parts);
    if (hemisphere != null) {
      all.add(hemisphere);
    }
    return all;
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
    if (hemisphere == null) {
      return minus ? -size : size;
    }
    Object cell = row.cell(hemisphere.index());
    if (cell == null || minus) {
      throw new BadInputException(Numbers.quote(text) + " needs a hemisphere, and no minus");
    }
    return size * Angles.hemisphere(cell.toString().strip(), quantity, text + " " + cell);
  }
}
