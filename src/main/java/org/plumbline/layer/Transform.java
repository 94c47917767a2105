package org.plumbline.layer;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;

/** Carries horizontal positions from one CRS to another. It never ignores a change of datum. */
public final class Transform {
  private final @Nullable MathTransform steps;

  private Transform(@Nullable MathTransform steps) {
    this.steps = steps;
  }

  /** Refuses two datums between which no shift is known. */
  public static Transform between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateReferenceSystem source = Crs.horizontal(from);
    CoordinateReferenceSystem target = Crs.horizontal(to);
    if (source == target || (Crs.isLonLat(source) && Crs.lonLat(source) == target)) {
      return new Transform(null);
    }
    try {
      MathTransform steps = CRS.findMathTransform(source, target, false);
      return new Transform(steps.isIdentity() ? null : steps);
    } catch (FactoryException e) {
      throw new BadInputException(
          "no transformation is known from %s to %s: %s"
              .formatted(Crs.name(from), Crs.name(to), e.getMessage()),
          e);
    }
  }

  /** The position in the target CRS. */
  public Coordinate apply(double x, double y) {
    double[] point = {x, y};
    try {
      if (steps != null) {
        steps.transform(point, 0, point, 0, 1);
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
    if (steps == null) {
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

  private static BadInputException outside(double x, double y, Throwable cause) {
    return new BadInputException(
        "the position " + x + ", " + y + " lies outside what the CRS can express", cause);
  }
}
