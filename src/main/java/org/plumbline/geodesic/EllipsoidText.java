package org.plumbline.geodesic;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;

/** Reads an ellipsoid from its name or from its parameters. */
final class EllipsoidText {
  /**
   * Names, then parameters. The Earth's follow PROJ and the other bodies' the IAU's report of 2015,
   * in metres; Euler's and Thune's are in toises.
   */
  private static final String NAMED =
      """
      MERIT: a=6378137,rf=298.257
      SGS85: a=6378136,rf=298.257
      GRS80 | GRS 1980: a=6378137,rf=298.257222101
      IAU76: a=6378140,rf=298.257
      airy | Airy 1830: a=6377563.396,rf=299.3249646
      APL4.9: a=6378137,rf=298.25
      NWL9D: a=6378145,rf=298.25
      mod_airy | Airy Modified: a=6377340.189,b=6356034.446
      andrae: a=6377104.43,rf=300
      danish: a=6377019.2563,rf=300
      aust_SA: a=6378160,rf=298.25
      GRS67 | GRS 1967: a=6378160,rf=298.2471674270
      GSK2011: a=6378136.5,rf=298.2564151
      bessel | Bessel 1841: a=6377397.155,rf=299.1528128
      bess_nam | Bessel Namibia: a=6377483.865,rf=299.1528128
      clrk66 | Clarke 1866: a=6378206.4,b=6356583.8
      clrk80 | Clarke 1880 modified: a=6378249.145,rf=293.4663
      clrk80ign | Clarke 1880 IGN: a=6378249.2,rf=293.4660212936269
      CPM: a=6375738.7,rf=334.29
      delmbr | Delambre: a=6376428,rf=311.5
      engelis: a=6378136.05,rf=298.2566
      evrst30 | Everest 1830: a=6377276.345,rf=300.8017
      evrst48: a=6377304.063,rf=300.8017
      evrst56: a=6377301.243,rf=300.8017
      evrst69: a=6377295.664,rf=300.8017
      evrstSS: a=6377298.556,rf=300.8017
      fschr60: a=6378166,rf=298.3
      fschr60m: a=6378155,rf=298.3
      fschr68: a=6378150,rf=298.3
      helmert | Helmert 1906: a=6378200,rf=298.3
      hough: a=6378270,rf=297
      intl | International | International 1924 | Hayford: a=6378388,rf=297
      krass | Krassovsky | Krassowsky | Krasovsky | Krassowsky 1940: a=6378245,rf=298.3
      kaula: a=6378163,rf=298.24
      lerch: a=6378139,rf=298.257
      mprts | Maupertuis: a=6397300,rf=191
      new_intl: a=6378157.5,b=6356772.2
      plessis: a=6376523,b=6355863
      PZ90: a=6378136,rf=298.25784
      SEasia: a=6378155,b=6356773.3205
      walbeck: a=6376896,b=6355834.8467
      WGS60: a=6378165,rf=298.3
      WGS66: a=6378145,rf=298.25
      WGS72 | WGS 1972: a=6378135,rf=298.26
      WGS84 | WGS 1984: a=6378137,rf=298.257223563
      sphere: a=6370997,b=6370997
      CGCS2000: a=6378137,rf=298.257222101
      Euler: a=3281168,b=3266892
      Thune: a=3271558,b=3261005
      Mercury: a=2440530,b=2438260
      Venus: R=6051800
      Moon: R=1737400
      Mars: a=3396190,b=3376200
      Jupiter: a=71492000,b=66854000
      Saturn: a=60268000,b=54364000
      Uranus: a=25559000,b=24973000
      Neptune: a=24764000,b=24341000
      Pluto: R=1188300
      """;

  private static final String FORMS = "a=…,b=… or a=…,rf=… or a=…,f=… or R=…";
  private static final Pattern PARAMETER =
      Pattern.compile("\\+?([a-z]+)=(-?1/)?(" + OptionNumber.PATTERN + ")");

  private EllipsoidText() {}

  static Ellipsoid parse(String text) {
    if (text.contains("=")) {
      Ellipsoid ellipsoid = ofParameters(text);
      if (ellipsoid.f() > 0.5 || ellipsoid.f() < -1) {
        throw new BadInputException(
            "in '"
                + text
                + "' one axis is more than twice the other, which is beyond the geodesic solver; are both in one unit?");
      }
      return ellipsoid;
    }
    List<String[]> rows = NAMED.lines().map(row -> row.split(": | \\| ", -1)).toList();
    for (String[] row : rows) {
      for (int i = 0; i < row.length - 1; i++) {
        if (key(row[i]).equals(key(text))) {
          return ofParameters(row[row.length - 1]);
        }
      }
    }
    String names = rows.stream().map(row -> row[0]).collect(Collectors.joining(", "));
    throw new BadInputException(
        "unknown ellipsoid '" + text + "'; give " + FORMS + ", or one of " + names);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.()-]", "");
  }

  private static Ellipsoid ofParameters(String text) {
    Map<String, Double> given = new HashMap<>();
    String tight = text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s*=\\s*", "=");
    for (String word : tight.split("[,;\\s]+", -1)) {
      Matcher parameter = PARAMETER.matcher(word);
      if (!parameter.matches() || given.put(parameter.group(1), value(parameter)) != null) {
        throw unreadable(text);
      }
    }
    double a = given.getOrDefault("a", Double.NaN);
    if (given.keySet().equals(Set.of("r"))) {
      return new Ellipsoid(given.getOrDefault("r", a), 0);
    } else if (given.keySet().equals(Set.of("a", "b"))) {
      return Ellipsoid.ofAxes(a, given.getOrDefault("b", a));
    } else if (given.keySet().equals(Set.of("a", "f"))) {
      return new Ellipsoid(a, given.getOrDefault("f", 0.0));
    } else if (given.keySet().equals(Set.of("a", "rf"))) {
      // WKT writes a sphere with an inverse flattening of 0.
      double rf = given.getOrDefault("rf", 0.0);
      return new Ellipsoid(a, rf == 0 ? 0 : 1 / rf);
    }
    throw unreadable(text);
  }

  private static double value(Matcher parameter) {
    double number = OptionNumber.parse(parameter.group(3));
    String fraction = parameter.group(2);
    return fraction == null ? number : (fraction.startsWith("-") ? -1 : 1) / number;
  }

  private static BadInputException unreadable(String text) {
    return new BadInputException(
        "cannot read the ellipsoid '" + text + "'; write " + FORMS + ", with decimal points");
  }
}
