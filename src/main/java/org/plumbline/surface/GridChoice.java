package org.plumbline.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.LongitudeSpan;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.fit.RestoredSurface;
import org.plumbline.surface.internal.space.Site;

/** Lays a grid over a geoid, choosing whichever of box and spacing the user left open. */
record GridChoice(RestoredSurface surface, Monitor monitor) {
  /** Round steps in arcseconds. Each divides a degree. */
  private static final double[] STEPS = {
    0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 5, 10, 15, 30, 60, 120, 180, 300, 600, 900, 1800, 3600
  };

  /** A chosen step gives no more nodes, unless the observations are many: they take seconds. */
  private static final int USUAL_MOST_NODES = 250_000;

  /** A chosen step crosses the box in at least so many, so that contours look smooth. */
  private static final int FEWEST_STEPS = 50;

  GridLayout layout(@Nullable Box asked, @Nullable GridSpacing askedSpacing) {
    Box box = asked != null ? asked : surroundings();
    GridSpacing spacing = askedSpacing != null ? askedSpacing : spacing(box);
    if (askedSpacing != null
        && (spacing.lonStep() > box.width() * (1 + GridLayout.SLACK)
            || spacing.latStep() > (box.north() - box.south()) * (1 + GridLayout.SLACK))) {
      throw new BadInputException(
          "a spacing of "
              + spacing
              + " is larger than the box; m means minutes of arc, not metres");
    }
    if (asked == null) {
      box = rounded(box, spacing);
    } else if (askedSpacing == null) {
      spacing =
          new GridSpacing(
              dividing(box.width(), spacing.lonStep()),
              dividing(box.north() - box.south(), spacing.latStep()));
    }
    GridLayout layout = GridLayout.covering(box, spacing);
    double east = layout.east() > 180 + GridLayout.ROUNDING ? layout.east() - 360 : layout.east();
    Message.of(
            "Grid: %,d × %,d nodes; {bbox}=%s,%s,%s,%s (%s) {spacing} %s (%s).",
            layout.columns(),
            layout.rows(),
            degrees(layout.west()),
            degrees(layout.south()),
            degrees(layout.closed() ? layout.east() : east),
            degrees(layout.north()),
            asked == null ? "chosen" : "given",
            spacing,
            askedSpacing == null ? "chosen" : "given")
        .note(monitor);
    if (asked != null
        && (Math.abs(layout.east() - layout.west() - box.width())
                > 2 * GridLayout.SLACK * spacing.lonStep()
            || Math.abs(layout.north() - box.north()) > 2 * GridLayout.SLACK * spacing.latStep())) {
      monitor.warn(
          "The box is not a whole number of steps, so its east or north edge was moved to a node.");
    }
    return layout;
  }

  /** The step, shortened as little as makes it divide the length. */
  private static double dividing(double length, double step) {
    double count = GridLayout.steps(length, step);
    return Math.abs(length / step - count) < 1e-9 ? step : length / count;
  }

  /** The observations and a margin. Stations that surround a pole, or come near it, take it in. */
  private Box surroundings() {
    List<Site> sites = surface.observations();
    double margin =
        Math.toDegrees(
            Math.min(surface.reach(), surface.spacing()) / surface.known().ellipsoid().a());
    DoubleSummaryStatistics lat = sites.stream().mapToDouble(Site::lat).summaryStatistics();
    double south = Math.max(-90, lat.getMin() - margin);
    double north = Math.min(90, lat.getMax() + margin);
    LongitudeSpan span = LongitudeSpan.of(sites.stream().mapToDouble(Site::lon));
    double west = span.west();
    double gap = span.gap();
    double lonMargin = margin / Math.cos(Math.toRadians(Math.max(-south, north)));
    if (gap < 180 || gap < 4 * lonMargin) {
      return new Box(-180, lat.getMax() < 0 ? -90 : south, 180, lat.getMin() > 0 ? 90 : north);
    }
    double east = west + 360 - gap + lonMargin;
    return new Box(west - lonMargin, south, east > 360 ? east - 360 : east, north);
  }

  private GridSpacing spacing(Box box) {
    double height = box.north() - box.south();
    double widest = box.south() > 0 ? box.south() : Math.max(0, -box.north());
    double shrink = Math.cos(Math.toRadians(widest));
    double fine =
        Math.min(
            Math.toDegrees(surface.detail() / surface.known().ellipsoid().a()),
            Math.max(height, box.width() * shrink) / FEWEST_STEPS);
    double most =
        Math.min(
            GridLayout.NODES.value() / 2.0,
            Math.max(USUAL_MOST_NODES, 10.0 * surface.observations().size()));
    for (double step = roundStep(fine); ; step = roundStep(2.6 * step)) {
      // Beyond 60° the meridians are so close that equal steps would waste most of the nodes.
      GridSpacing spacing = new GridSpacing(shrink < 0.5 ? roundStep(step / shrink) : step, step);
      if (step == 1 || box.width() / spacing.lonStep() * height / step <= most) {
        return spacing;
      }
    }
  }

  /** The largest round step that is no longer, in degrees. */
  private static double roundStep(double degrees) {
    return Arrays.stream(STEPS).filter(s -> s <= degrees * 3600 * (1 + 1e-9)).max().orElse(STEPS[0])
        / 3600;
  }

  /** The box, widened to multiples of the spacing. */
  private static Box rounded(Box box, GridSpacing spacing) {
    double lat = spacing.latStep();
    double lon = spacing.lonStep();
    double south = Math.max(-90, Math.floor(box.south() / lat) * lat);
    double north = Math.min(90, Math.ceil(box.north() / lat) * lat);
    if (north == 90) {
      south = Math.max(-90, 90 - GridLayout.steps(90 - box.south(), lat) * lat);
    }
    return box.width() == 360
        ? new Box(-180, south, 180, north)
        : new Box(
            Math.floor(box.west() / lon) * lon,
            south,
            Math.min(360, Math.ceil(box.east() / lon) * lon),
            north);
  }

  private static String degrees(double value) {
    return Phrases.digits(Math.rint(value * 1e8) / 1e8, 11);
  }
}
