package org.plumbline.io.shapefile;

import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;

/** The encoding of a .dbf, as GDAL finds it. Null leaves the choice to the text itself. */
final class CodePages {
  /** Each with the header's language drivers that mean it. 87 means only "ANSI". */
  private static final Map<String, List<Integer>> DRIVERS =
      Map.ofEntries(
          entry("437", List.of(1, 11, 13, 15, 17, 21, 24, 25, 27)),
          entry("737", List.of(106, 134)),
          entry("850", List.of(2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55)),
          entry("852", List.of(31, 34, 35, 64, 100, 135)),
          entry("857", List.of(107, 136)),
          entry("860", List.of(36)),
          entry("861", List.of(103)),
          entry("863", List.of(28, 108)),
          entry("865", List.of(8, 23, 102)),
          entry("866", List.of(38, 101)),
          entry("874", List.of(80, 124)),
          entry("932", List.of(19, 123)),
          entry("936", List.of(77, 122)),
          entry("949", List.of(78, 121)),
          entry("950", List.of(79, 120)),
          entry("1250", List.of(200)),
          entry("1251", List.of(201)),
          entry("1252", List.of(3, 88, 89)),
          entry("1253", List.of(203)),
          entry("1254", List.of(202)),
          entry("1257", List.of(204)),
          entry("10000", List.of(4)),
          entry("10007", List.of(150)),
          entry("10029", List.of(151)));

  /** Java takes these numbers for IBM's pages, or does not know them. */
  private static final Map<String, String> MICROSOFT =
      Map.of(
          "874", "x-windows-874",
          "932", "windows-31j",
          "936", "x-mswin-936",
          "949", "x-windows-949",
          "950", "x-windows-950",
          "10000", "x-MacRoman",
          "10007", "x-MacCyrillic",
          "10029", "x-MacCentralEurope",
          "20866", "KOI8-R",
          "54936", "GB18030");

  private CodePages() {}

  static @Nullable Charset ofDriver(int driver) {
    return DRIVERS.entrySet().stream()
        .filter(page -> page.getValue().contains(driver))
        .findAny()
        .map(page -> named(page.getKey()))
        .orElse(null);
  }

  /** A .cpg holds a name, or a number such as 1252, 88591 or 65001. */
  static @Nullable Charset named(String page) {
    if (page.matches("(?i).*(utf-?8|65001)|system|ansi|oem")) {
      return null;
    } else if (page.matches("(?i)LDID/\\d{1,3}")) {
      return ofDriver(Integer.parseInt(page.substring(5)));
    }
    String bare = page.replaceFirst("(?i)^(ansi|oem|cp|windows|iso)[-_ ]*(?=\\d+(-\\d+)?$)", "");
    String name =
        MICROSOFT
            .getOrDefault(bare.matches("(?i)sjis|shift.?jis") ? "932" : bare, bare)
            .replaceFirst("^(8859-?|2859(?=\\d$))", "ISO-8859-")
            .replaceFirst("^(\\d+)$", "cp$1");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Message.of(
              "the .cpg names the unknown encoding '%s'; use {encoding}",
              StringUtils.abbreviate(page, 40)),
          e);
    }
  }
}
