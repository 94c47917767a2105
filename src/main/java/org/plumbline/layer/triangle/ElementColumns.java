package org.plumbline.layer.triangle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.text.Quantity;
import org.plumbline.triangle.Element;
import org.plumbline.triangle.Given;
import org.plumbline.triangle.Kind;

/**
 * The input columns of one element.
 *
 * @param sigma its standard deviation, in arcseconds if it is an angle
 * @param sharedSigma the standard deviation of all elements of its sort, for rows with no other
 */
record ElementColumns(Element element, Column value, Column sigma, Column sharedSigma) {
  static final Column SIDE = Column.of("side", Quantity.TEXT);

  static List<ElementColumns> of(Kind kind) {
    return kind.elements().stream().map(ElementColumns::of).toList();
  }

  static ElementColumns of(Element element) {
    String name = element.label();
    Quantity small = element.family().isLength() ? Quantity.LENGTH : Quantity.ARCSECONDS;
    Column value =
        switch (element.family()) {
          case LAT -> Column.latitude(name.substring(3));
          case LON -> Column.longitude(name.substring(3));
          case DLON -> Column.of(name, Quantity.LONGITUDE);
          case AZI -> Column.of(name, Quantity.ANGLE, name.replace("azi", "azimuth"));
          case FOOT, ANGLE, PSI -> Column.of(name, Quantity.ANGLE);
          case S -> Column.of(name, Quantity.LENGTH, "s" + name.charAt(2) + name.charAt(1));
          case PERP, MERID -> Column.of(name, Quantity.LENGTH);
        };
    String sort =
        switch (element.family()) {
          case LAT, LON, DLON, FOOT -> "coord";
          case AZI, ANGLE, PSI -> "angle";
          case S, PERP, MERID -> "length";
        };
    return new ElementColumns(element, value, sigma(name, small), sigma(sort, small));
  }

  private static Column sigma(String name, Quantity quantity) {
    return Column.of("sd_" + name, quantity, "sigma_" + name);
  }

  /** Every input column of a kind. */
  static List<Column> all(Kind kind) {
    List<ElementColumns> elements = of(kind);
    Map<String, Column> all = new LinkedHashMap<>();
    all.put(Column.ID.name(), Column.ID);
    elements.forEach(columns -> all.put(columns.value.name(), columns.value));
    for (ElementColumns columns : elements) {
      all.put(columns.sigma.name(), columns.sigma);
      all.put(columns.sharedSigma.name(), columns.sharedSigma);
    }
    all.put(SIDE.name(), SIDE);
    return List.copyOf(all.values());
  }

  /** What one unit of the element is in the unit of its sigma, residual and standard error. */
  double fineUnits() {
    return element.family().isLength() ? 1 : 3600;
  }

  /** The element in a row that has it. */
  Given read(Row row) {
    double number = row.number(value);
    double sd = row.number(sigma, row.number(sharedSigma, Double.NaN));
    try {
      return new Given(
          element,
          number,
          Double.isNaN(sd) ? OptionalDouble.empty() : OptionalDouble.of(sd / fineUnits()));
    } catch (BadInputException e) {
      double most = element.family() == Element.Family.AZI ? 360 : 180;
      boolean angle = !element.family().isLength();
      throw row.error(
          value, Message.of("%s%s", e.words(), angle ? RowRemarks.gonHint(number, most) : ""));
    }
  }
}
