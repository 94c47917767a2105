package org.plumbline.layer.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Notation.Mark;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          46°57′08.66″N    | DEGREE | 46.952405556
          46 57 08.66 N    | DEGREE | 46.952405556
          46:57:08.66      | DEGREE | 46.952405556
          46d57m08.66s     | DEGREE | 46.952405556
          46d57m08.66sS    | DEGREE | -46.952405556
          46d57m08.66S     | DEGREE | -46.952405556
          46 57 08.66 s    | DEGREE | -46.952405556
          S 46° 57' 8,66'' | DEGREE | -46.952405556
          46-57-08.66      | DEGREE | 46.952405556
          46º57.5’         | DEGREE | 46.958333333
          -0 30 00         | DEGREE | -0.5
          −0°30′           | DEGREE | -0.5
          46,952           | DEGREE | 46.952
          46.5°S           | DEGREE | -46.5
          4.65e1           | DEGREE | 46.5
          50               | GON    | 45
          50°              | GON    | 50
          0.5              | RADIAN | 28.647889757
          46.570866        | PACKED | 46.952405556
          46.57            | PACKED | 46.95
          -0.3             | PACKED | -0.5
          """)
  void readsAngles(String text, Unit unit, double degrees) {
    assertEquals(degrees, Angles.degrees(text, Quantity.LATITUDE, unit, null), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          46 60 00    | DEGREE      | 60 or more minutes
          46:57:60.0  | DEGREE      | 60 or more seconds
          46.6        | PACKED      | 60 or more minutes
          46.5708     | SEXAGESIMAL | --angles dd.mmss
          46.5 30     | DEGREE      | decimals before
          -46 30 S    | DEGREE      | sign twice
          7 26 22 E   | DEGREE      | not N or S
          46 -57 08   | DEGREE      | not a number
          forty       | DEGREE      | not a number
          Infinity    | DEGREE      | not a number
          1e999       | DEGREE      | too large
          """)
  void refusesWrongAngles(String text, Unit unit, String cause) {
    var e =
        assertThrows(
            BadInputException.class, () -> Angles.degrees(text, Quantity.LATITUDE, unit, null));
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "'1,234', , ",
    "'1,234', COMMA, 1.234",
    "'1,234', POINT, 1234",
    "1.234, , 1.234",
    "1.234, LIKELY_COMMA, ",
    "1.234, COMMA, 1234",
    "'0,234', , 0.234",
    "'1,2,3', , ",
    "1.5D+02, , 150",
    "0x10, , ",
    "1f, , "
  })
  void aNumberThatReadsTwoWaysNeedsItsMark(String text, Mark mark, Double value) {
    if (value == null) {
      assertThrows(BadInputException.class, () -> Numbers.parse(text, mark));
    } else {
      assertEquals(value, Numbers.parse(text, mark));
    }
  }

  @Property(seed = "1", tries = 300)
  void readsNumbersAsAnyLocalePrintsThem(
      @ForAll @LongRange(min = -9_999_999_999L, max = 9_999_999_999L) long cents) {
    for (String locale : List.of("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE")) {
      NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(locale));
      format.setMinimumFractionDigits(2);
      assertEquals(cents / 100.0, Numbers.parse(format.format(cents / 100.0), null));
    }
  }

  @Property(seed = "7", tries = 3000)
  void theQuickParserAgreesWithJava(
      @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 14) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertEquals(Double.parseDouble(text), Numbers.quick(text));
    assertEquals(Double.NaN, Numbers.quick(text + "000000000000001"));
  }

  @Property(seed = "2", tries = 300)
  void everyNotationGivesTheSameAngle(
      @ForAll @IntRange(max = 180 * 360_000 - 1) int hundredths, @ForAll boolean west) {
    Object[] parts = {
      hundredths / 360_000,
      hundredths / 6000 % 60,
      hundredths / 100 % 60,
      hundredths % 100,
      west ? "W" : "E",
      west ? "-" : ""
    };
    double want = (west ? -hundredths : hundredths) / 360_000.0;
    for (String form : List.of("%d°%02d′%02d.%02d″%s", "%5$s%d %d %d,%02d", "%6$s%dd%dm%d.%02ds")) {
      assertEquals(
          want,
          Angles.degrees(form.formatted(parts), Quantity.LONGITUDE, Unit.DEGREE, null),
          1e-13);
    }
    String packed = "%6$s%d.%02d%02d%02d".formatted(parts);
    assertEquals(want, Angles.degrees(packed, Quantity.LONGITUDE, Unit.PACKED, null), 1e-13);
  }

  @Property(seed = "3", tries = 2000)
  void anyTextIsAnAngleOrIsRefused(
      @ForAll
          @StringLength(max = 9)
          @Chars({
            '0', '1', '7', '.', ',', '-', '+', ' ', ':', '°', '\'', '"', 'e', 'd', 'm', 's', 'N'
          })
          String text) {
    try {
      assertTrue(Double.isFinite(Angles.degrees(text, Quantity.LATITUDE, Unit.PACKED, null)));
      assertTrue(Double.isFinite(Angles.arcseconds(text, Unit.ARCSECOND, null)));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().matches("(?s)'.*' .+"), e.getMessage());
    }
  }
}
