package org.plumbline.layer.crs;

import java.util.Locale;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.plumbline.core.Monitor;

/** Whether latitudes, ellipsoidal heights and deflections on one datum serve on another. */
public final class DatumRelation {
  /** From the closest to the most distant. */
  public enum Kind {
    /** One datum. */
    SAME,
    /** Realisations of one frame, such as ETRS89 and ETRF2000, or WGS 84 and CGCS2000. */
    REALISATION,
    /** Both geocentric, but with ellipsoidal heights that differ by a decimetre or more. */
    OFFSET,
    /** At least one is classical or unknown, and the two are many metres apart. */
    DIFFERENT
  }

  /** That of a datum to itself, which needs nothing of GeoTools. */
  static final DatumRelation NONE = new DatumRelation();

  private final Kind kind;
  private final String one;
  private final String other;
  private final GeocentricFrame oneFrame;
  private final GeocentricFrame otherFrame;

  private DatumRelation() {
    kind = Kind.SAME;
    one = "";
    other = "";
    oneFrame = GeocentricFrame.ITRF;
    otherFrame = GeocentricFrame.ITRF;
  }

  DatumRelation(GeographicCRS one, GeographicCRS other) {
    this.one = Crs.plainName(one);
    this.other = Crs.plainName(other);
    oneFrame = GeocentricFrame.of(one);
    otherFrame = GeocentricFrame.of(other);
    if (Datums.identical(one, other)) {
      kind = Kind.SAME;
    } else if (Datums.isGeocentric(one) && Datums.isGeocentric(other)) {
      kind = oneFrame == otherFrame ? Kind.REALISATION : Kind.OFFSET;
    } else {
      kind = Datums.same(one, other) ? Kind.SAME : Kind.DIFFERENT;
    }
  }

  public Kind kind() {
    return kind;
  }

  /** Whether values on the two may be mixed, once {@link #report} has told the user. */
  public boolean goTogether() {
    return kind != Kind.DIFFERENT;
  }

  boolean isOneFrame() {
    return kind == Kind.SAME || kind == Kind.REALISATION;
  }

  /** Metres to add to an ellipsoidal height on the first datum to have it on the second. */
  public double heightDifference(double lat, double lon) {
    return kind == Kind.OFFSET
        ? otherFrame.height(lat, lon) - oneFrame.height(lat, lon)
        : kind == Kind.DIFFERENT ? Double.NaN : 0;
  }

  /**
   * Tells the user that the two are taken as one: a note for realisations, and a warning with the
   * size where heights differ.
   *
   * @param first what is on the first datum, such as "the points"
   * @param lat of a typical position; NaN if there is none
   */
  public void report(String first, String second, double lat, double lon, Monitor monitor) {
    String pair = "%s (%s) and %s (%s)".formatted(one, first, other, second);
    if (kind == Kind.REALISATION) {
      monitor.note(
          pair
              + " are taken as one datum: their heights agree to centimetres, but for land motion");
    } else if (kind == Kind.OFFSET) {
      monitor.warn(
          "%s are taken as one datum, but %s; that is not corrected"
              .formatted(pair, size(lat, lon)));
    }
  }

  private String size(double lat, double lon) {
    double metres = heightDifference(lat, lon);
    if (Double.isNaN(metres)) {
      return "their ellipsoidal heights differ by "
          + (oneFrame.compareTo(otherFrame) > 0 ? oneFrame : otherFrame).range();
    }
    return String.format(
        Locale.ROOT,
        "an ellipsoidal height on %s is %.2f m %s here",
        other,
        Math.abs(metres),
        metres > 0 ? "greater" : "less");
  }
}
