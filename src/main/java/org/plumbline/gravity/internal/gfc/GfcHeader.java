package org.plumbline.gravity.internal.gfc;

import java.io.IOException;
import java.util.Locale;
import org.plumbline.core.BadInputException;
import org.plumbline.gravity.TideSystem;

/**
 * The keys of a header. They stand among free text, so a line counts only if its value suits its
 * key, and the last one wins.
 */
public final class GfcHeader {
  private static final int MOST_LINES = 10_000;

  private String name = "";
  private String product = "";
  private String norm = "";
  private double gm = Double.NaN;
  private double radius = Double.NaN;
  private int degree = -1;
  private TideSystem tideSystem = TideSystem.UNKNOWN;

  private GfcHeader() {}

  /** Reads to {@code end_of_head}, or failing that to the first record, which is left unread. */
  public static GfcHeader read(GfcScanner scanner) throws IOException {
    GfcHeader header = new GfcHeader();
    while (scanner.nextLine() && scanner.line() <= MOST_LINES) {
      String key = scanner.word().toLowerCase(Locale.ROOT);
      if (key.startsWith("begin_of_head")) {
        header = new GfcHeader();
      } else if (key.startsWith("end_of_head")) {
        scanner.skipRest();
        return header.checked();
      } else if (key.matches("gfct?") && header.gm > 0 && scanner.whole() >= 0) {
        scanner.rewind();
        return header.checked();
      } else {
        header.take(key, scanner);
      }
    }
    throw new BadInputException(
        header.gm > 0
            ? "it is cut short at line " + scanner.line() + ", within its header"
            : "it is not a gravity model in ICGEM's .gfc format: it has no header with"
                + " earth_gravity_constant and end_of_head");
  }

  private void take(String key, GfcScanner scanner) {
    switch (key.endsWith("gravity_constant") ? "gravity_constant" : key) {
      case "gravity_constant" -> gm = orElse(scanner.number(), gm);
      case "radius" -> radius = orElse(scanner.number(), radius);
      case "max_degree" -> {
        degree = scanner.whole();
        if (degree < 0) {
          throw scanner.expected("the max_degree");
        }
      }
      case "modelname" -> name = scanner.word();
      case "product_type" -> product = letters(scanner);
      case "norm" -> {
        String value = letters(scanner);
        norm = value.contains("norm") || !scanner.more() ? value : norm;
      }
      case "tide_system" ->
          tideSystem =
              switch (letters(scanner)) {
                case "tidefree", "tide" -> TideSystem.TIDE_FREE;
                case "zerotide", "zero" -> TideSystem.ZERO_TIDE;
                case "meantide", "mean" -> TideSystem.MEAN_TIDE;
                default -> TideSystem.UNKNOWN;
              };
      default -> {}
    }
  }

  private static double orElse(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private static String letters(GfcScanner scanner) {
    return scanner.word().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private GfcHeader checked() {
    if (!product.isEmpty() && !product.startsWith("gravity")) {
      throw new BadInputException("its product_type is " + product + ", not gravity_field");
    }
    if (!(gm > 0 && radius > 0)) {
      throw new BadInputException(
          "its header gives no positive " + (gm > 0 ? "radius" : "earth_gravity_constant"));
    }
    if (!norm.matches("|(fully|un)?normali[sz]ed|fully")) {
      throw new BadInputException(
          "its norm is " + norm + ", neither fully_normalized nor unnormalized");
    }
    return this;
  }

  /** Empty if not stated. */
  public String name() {
    return name;
  }

  public double gm() {
    return gm;
  }

  public double radius() {
    return radius;
  }

  /** −1 if not stated. */
  public int degree() {
    return degree;
  }

  public TideSystem tideSystem() {
    return tideSystem;
  }

  boolean normalised() {
    return !norm.startsWith("un");
  }

  /** Whether the mass is the Earth's, so that the size of the coefficients is known. */
  boolean ofEarth() {
    return Math.abs(gm / 3.986e14 - 1) < 0.01;
  }
}
