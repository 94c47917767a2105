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
  private static final Pattern NOISE = Pattern.compile("^(gcs|d)_|datum|ensemble|_3d$|[^a-z0-9+]");
  private static final Pattern CENTURY = Pattern.compile("(?<!\\d)19(\\d\\d)");
  private static final Pattern WORD = Pattern.compile("[a-z]+|\\d+");

  /** Esri's spellings of a part of a name, and EPSG's, both as keys. */
  private static final Map<String, String> SPELLINGS =
      Map.of("northamerican", "nad", "european", "ed", "southamerican", "sad");

  /** Esri's names that are unlike EPSG's, with the code of the geographic CRS. */
  private static final String ESRI =
      """
      PDO_1993=4134 Israel=4141 Swiss_TRF_1995=4151 SIRGAS=4170 RGF_1993=4171
      Pulkovo_1942_Adj_1983=4178 Pulkovo_1942_Adj_1958=4179 Australian_1966=4202
      Australian_1984=4203 Belge_1950=4215 Bogota=4218 Camacupa=4220 Corrego_Alegre=4225
      Hu_Tzu_Shan=4236 Kertau=4245 Provisional_S_American_1956=4248 New_Zealand_1949=4272
      Belge_1972=4313 Dealul_Piscului_1933=4316 RGSPM_2006=4463 Mexican_Datum_of_1993=4483
      NAD_1927_Definition_1976=4608 Selvagem_Grande_1938=4616 Sainte_Anne=4622 Fort_Desaix=4625
      Chatham_Island_1971=4672 MAGNA=4686 Kerguelen_Island_1949=4698 DOS_71_4=4710
      Grand_Cayman_1959=4723 Little_Cayman_1961=4726 Pico_de_Las_Nieves=4728 Korea_2000=4737
      Karbala_1979_Polservice=4743 Bern_1898_Bern=4801 Belge_1950_Brussels=4809
      Tananarive_1925_Paris=4810 Gunung_Segara_Jakarta=4820 Nepal_Nagarkot=6207
      IG05(2012)_Intermediate_CRS=6990
      """;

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

  /** The geographic CRSs of this name, of two dimensions or three. */
  static List<Integer> geographicCodes(String name) {
    return GeographicKeys.CODES.getOrDefault(key(name), List.of());
  }

  static Set<String> words(String name) {
    String plain =
        CENTURY
            .matcher(name.toLowerCase(Locale.ROOT))
            .replaceAll("$1")
            .replaceAll("fips.\\d+|stateplane", "")
            .replaceAll("feet.intl|ft.intl|intl.?feet", "ft")
            .replaceAll("feet|ft.us", "ftus")
            .replaceAll("gauss.kruger|gauss(?=_zone)", "gk");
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
      for (String pair : ESRI.strip().split("\\s+", -1)) {
        String[] parts = pair.split("=", -1);
        CODES.put(key(parts[0]), new ArrayList<>(List.of(Integer.valueOf(parts[1]))));
      }
      Epsg.names(GeographicCRS.class)
          .forEach(
              (code, name) -> CODES.computeIfAbsent(key(name), k -> new ArrayList<>()).add(code));
    }
  }
}
