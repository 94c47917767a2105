package org.plumbline.io.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;

/**
 * Finds the columns of text that hold only numbers or dates, so that a typed format can keep them
 * so.
 */
public final class ColumnTypes {
  private static final List<Class<?>> WIDENING =
      List.of(Long.class, Double.class, IsoDate.class, IsoDateTime.class, String.class);
  private static final int WHOLE = 0;
  private static final int DECIMAL = 1;
  private static final int DATE = 2;
  private static final int DATE_TIME = 3;
  private static final int TEXT = 4;

  /** 007, +41 79 and 12E3 are names. */
  private static final Pattern NAME = Pattern.compile("-?0\\d.*|\\+\\d+|\\d+[eE]\\d+|.*[dD].*");

  /** As many digits as any program writes for a double. */
  private static final int DOUBLE_DIGITS = 17;

  private ColumnTypes() {}

  /** For each column the narrowest type that loses nothing. */
  public static List<Class<?>> of(SimpleFeatureCollection table, @Nullable Mark mark) {
    int[] kinds = new int[table.getSchema().getAttributeCount()];
    Arrays.fill(kinds, -1);
    try (SimpleFeatureIterator rows = table.features()) {
      while (rows.hasNext()) {
        SimpleFeature row = rows.next();
        for (int i = 0; i < kinds.length; i++) {
          if (kinds[i] < TEXT && row.getAttribute(i) instanceof String cell) {
            kinds[i] = wider(kinds[i], kind(cell, mark));
          }
        }
      }
    }
    List<Class<?>> types = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      // The stations 1.1 and 1.10 are two.
      boolean label =
          kinds[i] == DECIMAL && isId(table.getSchema().getDescriptor(i).getLocalName());
      types.add(WIDENING.get(kinds[i] < 0 || label ? TEXT : kinds[i]));
    }
    return types;
  }

  /** The cell as the type that {@link #of} found for its column. */
  public static Object convert(String cell, Class<?> type) {
    if (type == String.class) {
      return cell;
    } else if (type == IsoDate.class) {
      return new IsoDate(cell);
    } else if (type == IsoDateTime.class) {
      return new IsoDateTime(cell);
    }
    String plain = Numbers.isPlain(cell) ? cell : String.valueOf(Numbers.plain(cell, Mark.POINT));
    return type == Long.class ? (Object) Long.valueOf(plain) : (Object) Double.valueOf(plain);
  }

  private static int wider(int one, int other) {
    int wider = Math.max(one, other);
    return one < 0 || one == other || wider <= DECIMAL ? wider : TEXT;
  }

  private static int kind(String cell, @Nullable Mark mark) {
    if (mark != Mark.COMMA && cell.length() <= 15 && Numbers.isPlain(cell)) {
      // Most cells are like this, and need none of the patterns.
      int first = cell.startsWith("-") ? 1 : 0;
      boolean padded =
          cell.length() > first + 1 && cell.charAt(first) == '0' && cell.charAt(first + 1) != '.';
      return padded ? TEXT : cell.contains(".") ? DECIMAL : WHOLE;
    }
    if (IsoDate.fits(cell) || IsoDateTime.fits(cell)) {
      return IsoDate.fits(cell) ? DATE : DATE_TIME;
    }
    String plain = Numbers.plain(cell, mark);
    if (plain == null || NAME.matcher(cell).matches()) {
      return TEXT;
    }
    if (plain.matches("-?\\d+")) {
      // A longer one would lose digits in a column that also has decimals.
      return plain.length() <= 15 ? WHOLE : TEXT;
    }
    return Double.isFinite(Double.parseDouble(plain))
            && (plain.length() <= DOUBLE_DIGITS
                || new BigDecimal(plain).precision() <= DOUBLE_DIGITS + 2)
        ? DECIMAL
        : TEXT;
  }

  private static boolean isId(String name) {
    return name.equalsIgnoreCase(Column.ID.name())
        || Column.ID.aliases().stream().anyMatch(name::equalsIgnoreCase);
  }
}
