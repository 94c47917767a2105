package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;

/** Carries horizontal positions from one CRS to another. It never ignores a change of datum. */
public final class Transform {
  private final List<Step> steps;

  /** Moves one position in place. */
  interface Step {
    void move(double[] xy) throws TransformException;

    static Step of(MathTransform transform) {
      return xy -> transform.transform(xy, 0, xy, 0, 1);
    }
  }

  private Transform(List<Step> steps) {
    this.steps = steps;
  }

  /** Refuses two datums between which no shift is known. */
  public static Transform between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateReferenceSystem source = ResolvedCrs.of(from).horizontal();
    CoordinateReferenceSystem target = ResolvedCrs.of(to).horizontal();
    List<Step> steps = new ArrayList<>();
    if (!Crs.isLonLat(source)) {
      steps.add(toLonLat(source));
    }
    try {
      if (!Datums.identical(Crs.lonLat(source), Crs.lonLat(target))) {
        steps.addAll(DatumShift.between(Crs.lonLat(source), Crs.lonLat(target)));
      }
    } catch (FactoryException | TransformException e) {
      boolean identified = Datums.isIdentified(source) && Datums.isIdentified(target);
      throw new BadInputException(
          "no shift is known from the datum of %s to that of %s; %s"
              .formatted(
                  Crs.name(from),
                  Crs.name(to),
                  identified
                      ? "EPSG has none that works without a grid file, so give a WKT with TOWGS84"
                      : "an EPSG code for each may supply it"),
          e);
    }
    if (!Crs.isLonLat(target)) {
      steps.add(fromLonLat(target));
    }
    return new Transform(steps);
  }

  /** Whether {@link #between} would succeed. */
  public static boolean isKnown(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    try {
      between(from, to);
      return true;
    } catch (BadInputException unknown) {
      return false;
    }
  }

  /** The position in the target CRS. */
  public Coordinate apply(double x, double y) {
    double[] point = {x, y};
    try {
      for (Step step : steps) {
        step.move(point);
      }
    } catch (TransformException | AssertionError e) {
      // With assertions on, GeoTools reports a position that does not map back as an error.
      throw outside(x, y, e);
    }
    if (!Double.isFinite(point[0] + point[1])) {
      throw outside(x, y, new ArithmeticException());
    }
    return new Coordinate(point[0], point[1]);
  }

  /** The geometry in the target CRS, vertex by vertex; the argument stays as it is. */
  public Geometry apply(Geometry geometry) {
    if (steps.isEmpty()) {
      return geometry;
    }
    Geometry copy = geometry.copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence sequence, int i) {
            Coordinate moved = apply(sequence.getX(i), sequence.getY(i));
            sequence.setOrdinate(i, 0, moved.x);
            sequence.setOrdinate(i, 1, moved.y);
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    copy.setUserData(null);
    return copy;
  }

  /** From a resolved horizontal CRS to degrees on its datum. */
  static Step toLonLat(CoordinateReferenceSystem crs) {
    return crs instanceof GridCrs grid ? grid::unproject : angles(crs)::toEastNorth;
  }

  static Step fromLonLat(CoordinateReferenceSystem crs) {
    return crs instanceof GridCrs grid ? grid::project : angles(crs)::count;
  }

  /** Angles are ordered and scaled as a grid's lengths are. */
  private static GridAxes angles(CoordinateReferenceSystem crs) {
    return new GridAxes(
        Crs.isNorthFirst(crs), false, false, Geographic.degrees((GeographicCRS) crs));
  }

  private static BadInputException outside(double x, double y, Throwable cause) {
    return new BadInputException(
        "the position " + x + ", " + y + " lies outside what the CRS can express", cause);
  }
}
