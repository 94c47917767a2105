package org.plumbline.report.style;

import static org.plumbline.report.style.Rule.Shape.AREA;
import static org.plumbline.report.style.Rule.Shape.ARROW;
import static org.plumbline.report.style.Rule.Shape.CIRCLE;
import static org.plumbline.report.style.Rule.Shape.LINE;
import static org.plumbline.report.style.Rule.Shape.SQUARE;
import static org.plumbline.report.style.Rule.Shape.TRIANGLE;
import static org.plumbline.report.style.Rule.Test.BELOW;
import static org.plumbline.report.style.Rule.Test.FROM;
import static org.plumbline.report.style.Rule.Test.IS;
import static org.plumbline.report.style.Rule.Test.IS_NOT;

import java.util.List;
import org.plumbline.layer.grid.Hillshade;
import org.plumbline.report.style.Rule.Condition;
import org.plumbline.report.style.Rule.Shape;

/**
 * The look of every layer. The pages, the styles that {@code geoid} writes and the folder {@code
 * styles} are all made from here.
 */
public final class Styles {
  // Okabe and Ito's colours for colour-blind readers. Size or shape also differs between classes.
  private static final String BLUE = "#0072b2";
  private static final String SKY = "#56b4e9";
  private static final String YELLOW = "#f0e442";
  private static final String ORANGE = "#e69f00";
  private static final String RED = "#d55e00";
  private static final String WHITE = "#ffffff";

  private static final Condition FLAGGED = IS.of("flag", 1);
  private static final Condition SOUND = IS.of("flag", 0);
  private static final Condition CAVEAT = IS_NOT.of("status", "ok");

  static final VectorStyle STATIONS = byMisfit("stations", "Stations", "cv_z");

  static final VectorStyle CONTROL =
      VectorStyle.of(
          "control",
          "Control points",
          Rule.of("Control point", TRIANGLE, SKY, 12),
          Rule.of("Suspect control point", TRIANGLE, RED, 16, FLAGGED).labelled("id").alerting());

  /** Gravity is dense, so its sound points are dots. No shape is that of a station's class. */
  private static final VectorStyle GRAVITY =
      VectorStyle.of(
          "gravity",
          "Gravity points",
          Rule.of("Gravity, misfit under 3σ", SQUARE, "#b4bec9", 3),
          Rule.of("Gravity, 3σ or more", SQUARE, ORANGE, 6, SOUND, FROM.of("cv_z", 3)),
          Rule.of("Suspect gravity point", CIRCLE, RED, 9, FLAGGED).labelled("id").alerting());

  private static final VectorStyle PREDICTED =
      VectorStyle.of(
          "predicted",
          "Predicted points",
          Rule.of("Predicted point", CIRCLE, "#cc79a7", 8).labelled("id"));

  static final VectorStyle DEFLECTIONS =
      VectorStyle.of(
          "deflections",
          "Deflections of the vertical",
          Rule.of("Deflection", ARROW, Rule.INK, 1),
          Rule.of("Suspected blunder", ARROW, RED, 2, FLAGGED).alerting());

  static final VectorStyle CONTOURS =
      VectorStyle.of(
          "contours",
          "Contours",
          Rule.of("Contour", LINE, WHITE, 0.6).labelled("n"),
          Rule.of("Every fifth", LINE, WHITE, 1.4, IS.of("major", 1)).labelled("n"));

  static final VectorStyle LINES = withStatus("lines", "Lines on the ellipsoid", "Line", LINE);

  static final VectorStyle BUFFER =
      VectorStyle.of("buffer", "Buffers", Rule.of("Within the distance", AREA, SKY, 1.5));

  /** Most of a sound network is pale, so that the trouble stands out. */
  private static final VectorStyle LOOPS =
      VectorStyle.of(
          "loops",
          "Loop misclosures",
          Rule.of("Loop within 2σ", AREA, "#b4bec9", 0.6),
          Rule.of("Loop 2σ or more over", AREA, ORANGE, 1, SOUND, FROM.of("z", 2)),
          Rule.of("Loop 2σ or more under", AREA, BLUE, 1, SOUND, BELOW.of("z", -2)),
          Rule.of("Flagged loop", AREA, RED, 2.5, FLAGGED).alerting());

  static final List<VectorStyle> VECTORS =
      List.of(
          STATIONS,
          CONTROL,
          GRAVITY,
          PREDICTED,
          DEFLECTIONS,
          CONTOURS,
          LINES,
          BUFFER,
          LOOPS,
          VectorStyle.of(
              "overlaps",
              "Overlaps of patches",
              Rule.of("Patches agree within 5 cm", LINE, SKY, 1),
              Rule.of(
                  "5 to 20 cm",
                  LINE,
                  ORANGE,
                  2,
                  FROM.of("rms_diff", 0.05),
                  BELOW.of("rms_diff", 0.2)),
              Rule.of("20 cm or more", LINE, RED, 3, FROM.of("rms_diff", 0.2))),
          byMisfit("ranking", "Checked stations", "z"),
          VectorStyle.of(
              "laplace",
              "Laplace stations",
              Rule.of("Laplace station", TRIANGLE, SKY, 12),
              Rule.of("Flagged Laplace station", TRIANGLE, RED, 16, FLAGGED).alerting()),
          VectorStyle.of(
              "profile",
              "Geoid profile",
              Rule.of("Point of the profile", CIRCLE, BLUE, 6),
              Rule.of("Suspected blunder", SQUARE, RED, 10, FLAGGED).labelled("id").alerting()),
          VectorStyle.of(
              "field",
              "Gravity field",
              Rule.of("Anomaly within 25 mGal", CIRCLE, WHITE, 6),
              Rule.of("Below −25 mGal", CIRCLE, BLUE, 8, BELOW.of("anomaly", -25)),
              Rule.of("25 mGal or more", SQUARE, ORANGE, 8, FROM.of("anomaly", 25))),
          withStatus("polygons", "Polygons on the ellipsoid", "Polygon", AREA),
          VectorStyle.of(
              "triangles",
              "Spheroidal triangles",
              Rule.of("First solution", AREA, BLUE, 1.5),
              Rule.of(
                  "Other solution", AREA, SKY, 1, IS.of("status", "ok"), FROM.of("solution", 2)),
              Rule.of("Status not ok", AREA, RED, 2.5, CAVEAT).alerting()));

  private Styles() {}

  /** The style of a layer's name, or else a plain one for its points (0), lines or polygons. */
  public static VectorStyle of(String layer, int dimension) {
    for (VectorStyle style : VECTORS) {
      if (style.name().equals(layer)) {
        return style;
      }
    }
    String title = Character.toUpperCase(layer.charAt(0)) + layer.substring(1);
    Shape shape = List.of(CIRCLE, LINE, AREA).get(dimension);
    return VectorStyle.of(layer, title, Rule.of(title, shape, BLUE, dimension == 0 ? 7 : 1.5));
  }

  /** For heights between two values, on a geoid whose deflections have this rms. */
  public static RasterStyle geoid(
      boolean relative, double min, double max, double slopeArcseconds) {
    return new RasterStyle(
        "geoid",
        relative ? "Relative geoid height" : "Geoid height",
        Ramp.covering(Ramp.HEIGHT, min, max),
        " m",
        Hillshade.forSlope(slopeArcseconds).exaggeration());
  }

  /** With the relief of the geoid that it goes with. */
  public static RasterStyle quasigeoid(
      boolean relative, double min, double max, RasterStyle geoid) {
    return new RasterStyle(
        "quasigeoid",
        relative ? "Relative quasigeoid height" : "Quasigeoid height",
        Ramp.covering(Ramp.HEIGHT, min, max),
        " m",
        geoid.exaggeration());
  }

  /** For the geoid minus the quasigeoid. */
  public static RasterStyle separation(double min, double max) {
    return new RasterStyle("separation", "N − ζ", Ramp.covering(Ramp.HEIGHT, min, max), " m", 0);
  }

  public static RasterStyle sigma(double max) {
    return new RasterStyle("sigma", "Standard error", Ramp.covering(Ramp.ERROR, 0, max), " m", 0);
  }

  public static RasterStyle quasigeoidSigma(double max) {
    return new RasterStyle(
        "quasigeoid-sigma", "Standard error of ζ", Ramp.covering(Ramp.ERROR, 0, max), " m", 0);
  }

  public static RasterStyle deflection(double minXi, double maxXi) {
    return new RasterStyle(
        "deflection", "Deflection xi", Ramp.covering(Ramp.HEIGHT, minXi, maxXi), "″", 0);
  }

  private static VectorStyle byMisfit(String name, String title, String z) {
    return VectorStyle.of(
        name,
        title,
        Rule.of("Station, misfit under 2σ", CIRCLE, WHITE, 5),
        Rule.of("Misfit 2σ to 3σ", CIRCLE, YELLOW, 7, SOUND, FROM.of(z, 2), BELOW.of(z, 3)),
        Rule.of("Misfit 3σ or more", CIRCLE, ORANGE, 9, SOUND, FROM.of(z, 3)),
        Rule.of("Suspected blunder", SQUARE, RED, 10, FLAGGED).labelled("id").alerting());
  }

  private static VectorStyle withStatus(String name, String title, String one, Shape shape) {
    return VectorStyle.of(
        name,
        title,
        Rule.of(one, shape, BLUE, 2),
        Rule.of("Status not ok", shape, RED, 3, CAVEAT).alerting());
  }
}
