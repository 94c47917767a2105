package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.projection.AlbersEqualArea;
import org.geotools.referencing.operation.projection.CassiniSoldner;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.projection.LambertAzimuthalEqualArea;
import org.geotools.referencing.operation.projection.LambertConformal;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.Mercator;
import org.geotools.referencing.operation.projection.NewZealandMapGrid;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.geotools.referencing.operation.projection.Polyconic;
import org.geotools.referencing.operation.projection.Stereographic;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;

/** Carries horizontal positions from one CRS to another. It never ignores a change of datum. */
public final class Transform {
  /** GeoTools computes most others on a sphere, whatever the CRS says, and so kilometres out. */
  private static final List<Class<?>> ELLIPSOIDAL =
      List.of(
          TransverseMercator.class,
          LambertConformal.class,
          Mercator.class,
          ObliqueMercator.class,
          Stereographic.class,
          AlbersEqualArea.class,
          LambertAzimuthalEqualArea.class,
          CassiniSoldner.class,
          Krovak.class,
          Polyconic.Ellipsoidal.class,
          NewZealandMapGrid.class);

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
    CoordinateReferenceSystem source = Crs.horizontal(from);
    CoordinateReferenceSystem target = Crs.horizontal(to);
    List<Step> steps = new ArrayList<>();
    try {
      if (!Crs.isLonLat(source)) {
        SwissProjection swiss = SwissProjection.of(source);
        steps.add(swiss == null ? Step.of(toLonLat(source)) : swiss::unproject);
      }
      if (!Datums.identical(Crs.lonLat(source), Crs.lonLat(target))) {
        steps.addAll(DatumShift.between(Crs.lonLat(source), Crs.lonLat(target)));
      }
      if (!Crs.isLonLat(target)) {
        SwissProjection swiss = SwissProjection.of(target);
        steps.add(swiss == null ? Step.of(toLonLat(target).inverse()) : swiss::project);
      }
    } catch (FactoryException | TransformException e) {
      throw new BadInputException(
          "no shift is known from the datum of %s to that of %s; an EPSG code for each may supply it"
              .formatted(Crs.name(from), Crs.name(to)),
          e);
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

  /** Stays on the CRS' own datum object, so that GeoTools has no shift to look for. */
  static MathTransform toLonLat(CoordinateReferenceSystem crs) throws FactoryException {
    GeographicCRS base = crs instanceof ProjectedCRS p ? p.getBaseCRS() : (GeographicCRS) crs;
    var lonLat = new DefaultGeographicCRS(base.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);

    MapProjection projection = CRS.getMapProjection(crs);
    if (projection != null && ELLIPSOIDAL.stream().noneMatch(type -> type.isInstance(projection))) {
      throw new BadInputException(
          "the projection of "
              + Crs.name(crs)
              + " cannot be computed exactly here; use another CRS");
    }
    return CRS.findMathTransform(crs, lonLat, false);
  }

  private static BadInputException outside(double x, double y, Throwable cause) {
    return new BadInputException(
        "the position " + x + ", " + y + " lies outside what the CRS can express", cause);
  }
}
