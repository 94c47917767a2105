package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.GeographicCRS;

/** Compares the names that EPSG, GDAL and Esri give to one thing. */
final class CrsNames {
  private static final Pattern NOISE = Pattern.compile("^(gcs|d)_|datum|ensemble|[^a-z0-9+]");
  private static final Pattern CENTURY = Pattern.compile("(?<!\\d)19(\\d\\d)");
  private static final Pattern WORD = Pattern.compile("[a-z]+|\\d+");

  /** Esri's spellings of a part of a name, and EPSG's, both as keys. */
  private static final Map<String, String> SPELLINGS =
      Map.of("northamerican", "nad", "european", "ed", "southamerican", "sad");

  /** The keys of Esri's names that are unlike EPSG's, with the code of the geographic CRS. */
  private static final Map<String, Integer> ESRI = Map.of();

  private CrsNames() {}

  /** The same for D_ETRS_1989 as for ETRS89. */
  static String key(String name) {
    String lower = CENTURY.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("$1");
    String key = NOISE.matcher(lower).replaceAll("");
    for (var spelling : SPELLINGS.entrySet()) {
      key = key.replace(spelling.getKey(), spelling.getValue());
    }
    return key;
  }

  /** The same for NAVD_1988 as for NAVD88 height (ftUS). */
  static String verticalKey(String name) {
    return key(name.replaceAll("(?i)height|depth|geoid|[( _](ftUS|ft|m|foot_US|US_ft)\\)?$", ""));
  }

  /** Whether the names say that the datum is not known. */
  static boolean isBlank(String datumName, String crsName) {
    String nameless = "(unknown|unnamed|notspecified|ellipsoida).*";
    return key(datumName).matches(nameless) && key(crsName).matches(nameless);
  }

  /** The geographic CRSs of this name, the latest first: an earlier one may be deprecated. */
  static List<Integer> geographicCodes(String name) {
    String key = key(name);
    Integer esri = ESRI.get(key);
    return esri == null ? GeographicKeys.CODES.getOrDefault(key, List.of()) : List.of(esri);
  }

  static Set<String> words(String name) {
    String plain =
        CENTURY
            .matcher(name.toLowerCase(Locale.ROOT))
            .replaceAll("$1")
            .replaceAll("fips.\\d+|stateplane", "")
            .replaceAll("feet.intl|ft.intl|intl.?feet", "ft")
            .replaceAll("feet|ft.us", "ftus")
            .replace("gauss-kruger", "gk")
            .replace("gauss_kruger", "gk");
    Set<String> words = new HashSet<>();
    WORD.matcher(plain).results().forEach(word -> words.add(arabic(word.group())));
    return words;
  }

  /** The share of their words that two names have in common. */
  static double likeness(Set<String> words, String name) {
    Set<String> others = words(name);
    long shared = others.stream().filter(words::contains).count();
    return (double) shared / Math.max(1, words.size() + others.size() - shared);
  }

  private static String arabic(String word) {
    int roman = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x").indexOf(word);
    return roman < 0 ? word.replaceFirst("^0+(?=\\d)", "") : Integer.toString(roman + 1);
  }

  /** Read when it is first needed. */
  private static final class GeographicKeys {
    static final Map<String, List<Integer>> CODES = new HashMap<>();

    static {
      Epsg.names(GeographicCRS.class)
          .forEach(
              (code, name) -> CODES.computeIfAbsent(key(name), k -> new ArrayList<>()).add(code));
    }
  }
}
