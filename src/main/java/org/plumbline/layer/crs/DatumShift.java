package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.Transform.Step;

/**
 * The shifts that EPSG publishes between two datums. Each position takes the most accurate one
 * whose area holds it, as in PROJ. GeoTools alone would use one shift everywhere, which for NAD27
 * or ED50 may be the one for another country.
 */
final class DatumShift implements Step {
  private static final int MOST_FAILURES = 30;
  private static final int WGS84 = 4326;

  /** By the codes of both ends, since the dataset is slow to search. */
  private static final Map<List<Integer>, List<CoordinateOperation>> USABLE =
      new ConcurrentHashMap<>();

  /** The widest area comes last, and serves for a position that lies in none. */
  private final List<Choice> choices;

  private record Choice(AreaOfUse area, double metres, Step step) {}

  private DatumShift(List<Choice> found) {
    choices = new ArrayList<>(found);
    choices.sort(
        Comparator.comparingDouble(Choice::metres).thenComparingDouble(c -> c.area().size()));
    found.stream().max(Comparator.comparingDouble(c -> c.area().size())).ifPresent(choices::add);
  }

  /** Directly if a shift is published, and else by way of WGS 84. Both count longitude first. */
  static List<Step> between(GeographicCRS from, GeographicCRS to)
      throws FactoryException, TransformException {
    List<Step> turned = byGreenwich(from, to);
    if (turned != null) {
      return turned;
    }
    List<Choice> found = new ArrayList<>(published(from, to, false));
    found.addAll(published(to, from, true));
    GeographicCRS hub = DefaultGeographicCRS.WGS84;
    if (!found.isEmpty()) {
      return List.of(new DatumShift(found));
    } else if (Datums.isGeocentricByDefinition(from) && Datums.isGeocentricByDefinition(to)) {
      return List.of();
    } else if (from == hub || to == hub) {
      return List.of(Step.of(CRS.findMathTransform(from, to, false)));
    }
    List<Step> steps = new ArrayList<>(between(from, hub));
    steps.addAll(between(hub, to));
    return steps;
  }

  /** A datum with a meridian of its own, such as MGI (Ferro), takes the shifts of its twin, MGI. */
  private static @Nullable List<Step> byGreenwich(GeographicCRS from, GeographicCRS to)
      throws FactoryException, TransformException {
    GeographicCRS source = Identification.onGreenwich(from);
    GeographicCRS target = Identification.onGreenwich(to);
    if (source == from && target == to) {
      return null;
    }
    List<Step> steps = new ArrayList<>(List.of(turn(from, source)));
    if (!Datums.identical(source, target)) {
      steps.addAll(between(source, target));
    }
    steps.add(turn(target, to));
    return steps;
  }

  private static Step turn(GeographicCRS from, GeographicCRS to) {
    double degrees =
        Geographic.primeMeridian(from.getDatum()) - Geographic.primeMeridian(to.getDatum());
    return xy -> xy[0] = Math.IEEEremainder(xy[0] + degrees, 360);
  }

  @Override
  public void move(double[] xy) throws TransformException {
    int i = 0;
    while (i < choices.size() - 1 && !choices.get(i).area().holds(xy[0], xy[1], 0)) {
      i++;
    }
    choices.get(i).step().move(xy);
  }

  private static List<Choice> published(GeographicCRS from, GeographicCRS to, boolean backwards)
      throws TransformException {
    List<Choice> found = new ArrayList<>();
    Integer source = code(from);
    Integer target = code(to);
    if (source == null || target == null) {
      return found;
    }
    for (CoordinateOperation shift : usable(source, target)) {
      MathTransform formula = shift.getMathTransform();
      Step before = Transform.fromLonLat(backwards ? shift.getTargetCRS() : shift.getSourceCRS());
      Step across = Step.of(backwards ? formula.inverse() : formula);
      Step after = Transform.toLonLat(backwards ? shift.getSourceCRS() : shift.getTargetCRS());
      Step all =
          xy -> {
            before.move(xy);
            across.move(xy);
            after.move(xy);
          };
      found.add(new Choice(area(shift), AbstractCoordinateOperation.getAccuracy(shift), all));
    }
    return found;
  }

  private static List<CoordinateOperation> usable(int source, int target) {
    List<CoordinateOperation> usable = USABLE.get(List.of(source, target));
    if (usable == null) {
      try {
        usable = List.copyOf(read(source, target));
      } catch (FactoryException firstNeedsAGrid) {
        usable = byName(Epsg.factory(), source, target);
      }
      if (usable.isEmpty()
          && target == WGS84
          && Epsg.decode(source) instanceof GeographicCRS crs
          && !Datums.hasGlobalEllipsoid(crs)) {
        usable = byName(BadekasShifts.DATASET, source, target);
      }
      USABLE.put(List.of(source, target), usable);
    }
    return usable;
  }

  /** EPSG numbers the shifts between two CRSs in their names. */
  private static List<CoordinateOperation> byName(
      AbstractAuthorityFactory dataset, int source, int target) {
    String name = Crs.plainName(Epsg.decode(source)) + " to " + Crs.plainName(Epsg.decode(target));
    List<CoordinateOperation> usable = new ArrayList<>();
    int failures = 0;
    for (int version = 1; failures < MOST_FAILURES; version++) {
      try {
        usable.add(0, dataset.createCoordinateOperation(name + " (" + version + ")"));
      } catch (FactoryException | IllegalArgumentException absentOrUnusable) {
        failures++;
      }
    }
    usable.removeIf(ConcatenatedOperation.class::isInstance);
    return usable;
  }

  /** The set builds each shift as it is reached, and fails at any that needs a grid file. */
  private static List<CoordinateOperation> read(int source, int target) throws FactoryException {
    var authority = ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
    var all =
        authority.createFromCoordinateReferenceSystemCodes("EPSG:" + source, "EPSG:" + target);
    List<CoordinateOperation> usable = new ArrayList<>();
    Iterator<CoordinateOperation> shifts = null;
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        shifts = shifts == null ? all.iterator() : shifts;
        if (!shifts.hasNext()) {
          break;
        }
        usable.add(shifts.next());
      } catch (BackingStoreException unusable) {
        failures++;
      }
    }
    // GeoTools gives a chain of shifts the area and the accuracy of any one of its links.
    if (!usable.stream().allMatch(ConcatenatedOperation.class::isInstance)) {
      usable.removeIf(ConcatenatedOperation.class::isInstance);
    }
    // The set has no fixed order. Of equals, the latest version comes first.
    usable.sort(Comparator.comparing((CoordinateOperation s) -> s.getName().getCode()).reversed());
    return usable;
  }

  /** A CRS in grads loses its code when put into degrees, but its datum keeps its own. */
  private static @Nullable Integer code(GeographicCRS crs) {
    return Crs.code(crs) == null && Crs.identifier(crs.getDatum()) != null
        ? Crs.code(Identification.onDatum(crs.getDatum(), Crs.plainName(crs)))
        : Crs.code(crs);
  }

  /** Whether EPSG has a shift to WGS 84 that can be used. */
  static boolean isPublished(GeographicCRS crs) {
    try {
      return !published(crs, DefaultGeographicCRS.WGS84, false).isEmpty();
    } catch (TransformException e) {
      return false;
    }
  }

  private static AreaOfUse area(CoordinateOperation shift) {
    return shift.getDomainOfValidity() == null
        ? AreaOfUse.WORLD
        : shift.getDomainOfValidity().getGeographicElements().stream()
            .filter(GeographicBoundingBox.class::isInstance)
            .map(box -> AreaOfUse.of((GeographicBoundingBox) box))
            .findFirst()
            .orElse(AreaOfUse.WORLD);
  }
}
