package org.plumbline.layer.crs;

import java.util.List;
import javax.measure.Unit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.util.factory.Hints;
import org.plumbline.geodesic.Ellipsoid;
import si.uom.SI;
import tech.units.indriya.AbstractUnit;

/**
 * Lets GeoTools build EPSG's Molodensky-Badekas shifts to WGS 84, such as Korea's. Such a shift
 * turns about a point in the country, and equals one about the geocentre with another translation.
 */
final class BadekasShifts extends DefaultMathTransformFactory {
  /** The dataset with these shifts. Ask it for none to another ellipsoid than that of WGS 84. */
  static final ThreadedHsqlEpsgFactory DATASET =
      new ThreadedHsqlEpsgFactory(new Hints(Hints.MATH_TRANSFORM_FACTORY, new BadekasShifts()));

  private static final String METHODS = "Molodensky-Badekas \\((CF|PV) geog2D domain\\)";
  private static final String SCALE = "Scale difference";
  private static final List<String> TRANSLATION =
      List.of("X-axis translation", "Y-axis translation", "Z-axis translation");
  private static final List<String> ROTATION =
      List.of("X-axis rotation", "Y-axis rotation", "Z-axis rotation");
  private static final List<String> PIVOT =
      List.of(
          "Ordinate 1 of evaluation point",
          "Ordinate 2 of evaluation point",
          "Ordinate 3 of evaluation point");

  private BadekasShifts() {}

  @Override
  public ParameterValueGroup getDefaultParameters(String method) throws NoSuchIdentifierException {
    if (!method.matches(METHODS)) {
      return super.getDefaultParameters(method);
    }
    GeneralParameterDescriptor[] all = new GeneralParameterDescriptor[10];
    for (int i = 0; i < 3; i++) {
      all[i] = parameter(TRANSLATION.get(i), SI.METRE);
      all[3 + i] = parameter(ROTATION.get(i), SI.RADIAN);
      all[7 + i] = parameter(PIVOT.get(i), SI.METRE);
    }
    all[6] = parameter(SCALE, AbstractUnit.ONE);
    return new DefaultParameterDescriptorGroup(method, all).createValue();
  }

  @Override
  public MathTransform createBaseToDerived(
      CoordinateReferenceSystem source, ParameterValueGroup stated, CoordinateSystem axes)
      throws FactoryException {
    String method = stated.getDescriptor().getName().getCode();
    if (!method.matches(METHODS)) {
      return super.createBaseToDerived(source, stated, axes);
    }
    // The angles of CF turn the coordinate frame, and GeoTools' the position vector.
    Vector3D turn =
        vector(stated, ROTATION, SI.RADIAN).scalarMultiply(method.contains("CF") ? -1 : 1);
    Vector3D pivot = vector(stated, PIVOT, SI.METRE);
    double scale = stated.parameter(SCALE).doubleValue(AbstractUnit.ONE);
    Vector3D moved = pivot.add(turn.crossProduct(pivot)).scalarMultiply(1 + scale);
    double[] shift = vector(stated, TRANSLATION, SI.METRE).add(pivot).subtract(moved).toArray();
    ParameterValueGroup helmert = super.getDefaultParameters("EPSG:9606");
    for (int i = 0; i < 3; i++) {
      helmert.parameter("d" + "xyz".charAt(i)).setValue(shift[i]);
      helmert.parameter("e" + "xyz".charAt(i)).setValue(3600 * Math.toDegrees(turn.toArray()[i]));
    }
    helmert.parameter("ppm").setValue(1e6 * scale);
    describe(helmert, "src", Crs.ellipsoid(((GeographicCRS) source).getDatum()));
    describe(helmert, "tgt", Ellipsoid.WGS84);
    return super.createBaseToDerived(source, helmert, axes);
  }

  private static void describe(ParameterValueGroup helmert, String end, Ellipsoid ellipsoid) {
    helmert.parameter(end + "_semi_major").setValue(ellipsoid.a());
    helmert.parameter(end + "_semi_minor").setValue(ellipsoid.b());
    helmert.parameter(end + "_dim").setValue(2);
  }

  private static Vector3D vector(ParameterValueGroup values, List<String> names, Unit<?> unit) {
    return new Vector3D(
        names.stream().mapToDouble(name -> values.parameter(name).doubleValue(unit)).toArray());
  }

  private static GeneralParameterDescriptor parameter(String name, Unit<?> unit) {
    return DefaultParameterDescriptor.create(name, 0, -Double.MAX_VALUE, Double.MAX_VALUE, unit);
  }
}
