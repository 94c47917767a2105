package org.plumbline.layer.crs;

import java.util.Map;
import java.util.Objects;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.projection.Formulas;
import org.plumbline.layer.crs.projection.Projection;
import org.plumbline.layer.crs.projection.ProjectionParameter;

/** A projected CRS once it is resolved. It keeps its definition, so that it can be written out. */
@SuppressWarnings("serial")
final class GridCrs extends DefaultProjectedCRS {
  private static final double SAME_METRES = 1e-3;

  private final Projection projection;
  private final GridAxes axes;
  private final Formulas formulas;

  private GridCrs(
      Map<String, ?> label,
      GeographicCRS base,
      Projection projection,
      GridAxes axes,
      Mapping mapping) {
    super(label, conversion(projection, mapping), base, mapping, axes.system());
    this.projection = projection;
    this.axes = axes;
    this.formulas = mapping.formulas;
  }

  /** A grid on a geographic CRS, whatever the order and unit of that one's axes. */
  static GridCrs of(
      String name,
      @Nullable Integer code,
      @Nullable Extent area,
      GeographicCRS base,
      Projection projection,
      GridAxes axes) {
    GeographicCRS lonLat = Crs.lonLat(base);
    Formulas formulas = projection.on(Crs.ellipsoid(lonLat.getDatum()));
    return new GridCrs(
        Epsg.label(name, code, area), lonLat, projection, axes, new Mapping(formulas, axes, true));
  }

  Projection projection() {
    return projection;
  }

  GridAxes axes() {
    return axes;
  }

  GridCrs with(GridAxes other) {
    return other.equals(axes)
        ? this
        : of(
            getName().getCode(),
            Crs.code(this),
            getDomainOfValidity(),
            getBaseCRS(),
            projection,
            other);
  }

  void project(double[] xy) throws TransformException {
    formulas.project(xy);
    axes.count(xy);
  }

  void unproject(double[] xy) throws TransformException {
    axes.toEastNorth(xy);
    formulas.unproject(xy);
  }

  /** Whether both give a latitude and longitude the same coordinates, however they are phrased. */
  boolean coincides(GridCrs other) {
    double lon0 = projection.get(ProjectionParameter.LONGITUDE);
    double lat0 = Math.max(-80, Math.min(80, projection.get(ProjectionParameter.LATITUDE)));
    try {
      for (double step : new double[] {-1.5, 0.5, 2}) {
        double[] here = {lon0 + step, lat0 + step * step - 1};
        double[] there = here.clone();
        project(here);
        other.project(there);
        if (!(Math.hypot(here[0] - there[0], here[1] - there[1]) * axes.metres() < SAME_METRES)) {
          return false;
        }
      }
      return true;
    } catch (TransformException | AssertionError outside) {
      return false;
    }
  }

  @Override
  public boolean equals(AbstractIdentifiedObject object, boolean compareMetadata) {
    return object instanceof GridCrs other
        && projection.equals(other.projection)
        && axes.equals(other.axes)
        && Datums.identical(getBaseCRS(), other.getBaseCRS())
        && (!compareMetadata || getName().equals(other.getName()));
  }

  @Override
  public String toWKT() {
    return Wkt.of(this);
  }

  @Override
  public String toString() {
    return toWKT();
  }

  private static DefiningConversion conversion(Projection projection, MathTransform mapping) {
    Map<String, String> name = Map.of("name", projection.method().wktName());
    return new DefiningConversion(name, new DefaultOperationMethod(name, 2, 2, null), mapping);
  }

  /** The formulas in the form in which GeoTools uses them. */
  private static final class Mapping extends AbstractMathTransform {
    private final Formulas formulas;
    private final GridAxes axes;
    private final boolean forward;

    Mapping(Formulas formulas, GridAxes axes, boolean forward) {
      this.formulas = formulas;
      this.axes = axes;
      this.forward = forward;
    }

    @Override
    public int getSourceDimensions() {
      return 2;
    }

    @Override
    public int getTargetDimensions() {
      return 2;
    }

    @Override
    public MathTransform inverse() {
      return new Mapping(formulas, axes, !forward);
    }

    @Override
    public void transform(double[] from, int fromAt, double[] to, int toAt, int count)
        throws TransformException {
      System.arraycopy(from, fromAt, to, toAt, 2 * count);
      for (int i = toAt; i < toAt + 2 * count; i += 2) {
        double[] xy = {to[i], to[i + 1]};
        if (forward) {
          formulas.project(xy);
          axes.count(xy);
        } else {
          axes.toEastNorth(xy);
          formulas.unproject(xy);
        }
        System.arraycopy(xy, 0, to, i, 2);
      }
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Mapping other
          && formulas.equals(other.formulas)
          && axes.equals(other.axes)
          && forward == other.forward;
    }

    @Override
    public int hashCode() {
      return Objects.hash(formulas, axes, forward);
    }
  }
}
