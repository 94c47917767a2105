package org.plumbline.layer.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.text.Angles;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;
import org.plumbline.layer.text.Unit;

/** A value in one cell, typed or as text. */
record CellSource(Header header, Quantity quantity, Unit unit, @Nullable Mark mark)
    implements ColumnSource {
  private static final Set<String> NO_VALUE = Set.of("", "-", "na", "n/a", "#n/a", "nan", "null");

  /** Takes the unit from the header or else the notation, and refuses if the two disagree. */
  static CellSource of(
      Header header, Column wanted, Notation notation, HeightUnits lengths, Monitor monitor) {
    Quantity quantity = wanted.quantity();
    Unit usual = usualUnit(quantity);
    if (quantity == Quantity.TEXT || quantity == Quantity.NUMBER) {
      return new CellSource(header, quantity, usual, notation.decimal());
    }
    Unit stated = header.unit();
    Unit chosen =
        quantity.inDegrees()
            ? notation.angles()
            : quantity == Quantity.ARCSECONDS ? notation.deflections() : null;
    String column = "column " + Numbers.quote(header.text());
    if (stated != null && stated.isLength() != usual.isLength()) {
      throw new BadInputException(
          column
              + " is in "
              + stated
              + ", but must be "
              + (usual.isLength() ? "a length" : "an angle"));
    }
    boolean packed = chosen == Unit.PACKED && (stated == Unit.SEXAGESIMAL || stated == Unit.DEGREE);
    if (stated != null && chosen != null && stated != chosen && !packed) {
      throw new BadInputException(column + " is in " + stated + ", but the option says " + chosen);
    }
    Unit unit =
        quantity == Quantity.LENGTH
            ? lengths.of(wanted, header)
            : chosen == null ? Objects.requireNonNullElse(stated, usual) : chosen;
    boolean understood =
        header.hemisphere() == null
            ? stated != null || header.remark().isEmpty()
            : quantity.isCoordinate();
    if (!understood) {
      monitor.warn(column + " names no known unit, and is read in " + unit);
    }
    return new CellSource(header, quantity, unit, notation.decimal());
  }

  /** Whether a cell is empty or holds one of the usual words for that. */
  static boolean isEmpty(@Nullable Object cell) {
    if (cell instanceof String text) {
      return !Numbers.isPlain(text)
          && NO_VALUE.contains(Numbers.tidy(text).toLowerCase(Locale.ROOT));
    }
    return cell == null || (cell instanceof Number number && Double.isNaN(number.doubleValue()));
  }

  @Override
  public List<Header> headers() {
    return List.of(header);
  }

  @Override
  public String label() {
    return Numbers.quote(header.text()) + (unit == usualUnit(quantity) ? "" : " in " + unit);
  }

  @Override
  public double number(Row row) {
    Object cell = row.cell(header.index());
    double quick =
        cell instanceof String text && (mark == null || !mark.isComma())
            ? Numbers.quick(text)
            : Double.NaN;
    return Double.isNaN(quick) ? parse(cell) : convert(quick);
  }

  private double parse(@Nullable Object cell) {
    if (cell == null || isEmpty(cell)) {
      return Double.NaN;
    }
    if (cell instanceof Double number && Double.isFinite(number)) {
      return convert(number);
    }
    String text = cell.toString();
    if (quantity.inDegrees()) {
      return Angles.degrees(text, quantity, unit, mark);
    }
    return quantity == Quantity.ARCSECONDS
        ? Angles.arcseconds(text, unit, mark)
        : convert(Numbers.parse(text, cell instanceof String ? mark : null));
  }

  private double convert(double value) {
    if (quantity.inDegrees()) {
      return Angles.degrees(value, unit);
    }
    return quantity == Quantity.ARCSECONDS
        ? Angles.arcseconds(value, unit)
        : unit.convert(value, Unit.METRE);
  }

  private static Unit usualUnit(Quantity quantity) {
    if (quantity.inDegrees()) {
      return Unit.DEGREE;
    }
    return quantity == Quantity.ARCSECONDS ? Unit.ARCSECOND : Unit.METRE;
  }
}
