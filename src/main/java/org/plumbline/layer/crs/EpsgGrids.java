package org.plumbline.layer.crs;

import java.util.EnumMap;
import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.factory.ReferencingObjectFactory;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.util.factory.Hints;
import org.plumbline.layer.crs.projection.Projection;
import org.plumbline.layer.crs.projection.ProjectionMethod;
import org.plumbline.layer.crs.projection.ProjectionParameter;
import si.uom.NonSI;
import si.uom.SI;
import tech.units.indriya.AbstractUnit;

/**
 * Builds the projected CRSs of the EPSG dataset for which GeoTools has no formulas. GeoTools still
 * reads the definition, and hands it to this factory in place of its own.
 */
@SuppressWarnings("overrides") // The fault is in the superclass.
final class EpsgGrids extends ReferencingObjectFactory {
  private static final ThreadedHsqlEpsgFactory DATASET =
      new ThreadedHsqlEpsgFactory(
          new Hints(
              Hints.CRS_FACTORY, new EpsgGrids(), Hints.MATH_TRANSFORM_FACTORY, new AnyMethod()));

  private EpsgGrids() {}

  static CoordinateReferenceSystem decode(int code) throws FactoryException {
    return DATASET.createCoordinateReferenceSystem("EPSG:" + code);
  }

  @Override
  public ProjectedCRS createProjectedCRS(
      Map<String, ?> properties, GeographicCRS base, Conversion conversion, CartesianCS axes) {
    ProjectionMethod method = WktGrid.method(conversion.getMethod().getName().getCode());
    Map<ProjectionParameter, Double> values = new EnumMap<>(ProjectionParameter.class);
    for (GeneralParameterValue each : conversion.getParameterValues().values()) {
      ParameterValue<?> value = (ParameterValue<?>) each;
      ProjectionParameter parameter = WktGrid.parameter(each.getDescriptor().getName().getCode());
      values.put(
          parameter,
          switch (parameter.quantity()) {
            case ANGLE -> value.doubleValue(NonSI.DEGREE_ANGLE);
            case LENGTH -> value.doubleValue(SI.METRE);
            case RATIO -> value.doubleValue();
          });
    }
    // Any object will do to read the name and the code from the properties.
    var label =
        new DefaultGeographicCRS(properties, base.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
    return GridCrs.of(
        label.getName().getCode(),
        Crs.identifier(label),
        (Extent) properties.get(ReferenceSystem.DOMAIN_OF_VALIDITY_KEY),
        Identification.geographic(base),
        Projection.of(method, values),
        GridAxes.of(axes));
  }

  /** Takes a method's parameters from the dataset, where GeoTools would ask its own formulas. */
  private static final class AnyMethod extends DefaultMathTransformFactory {
    @Override
    public ParameterValueGroup getDefaultParameters(String method)
        throws NoSuchIdentifierException {
      try {
        WktGrid.method(method);
        var stated = Epsg.factory().createOperationMethod(method).getParameters().descriptors();
        return new DefaultParameterDescriptorGroup(
                method,
                stated.stream().map(AnyMethod::plain).toArray(GeneralParameterDescriptor[]::new))
            .createValue();
      } catch (FactoryException unknown) {
        return super.getDefaultParameters(method);
      }
    }

    /** The dataset's own unit may be packed degrees, into which GeoTools cannot convert. */
    private static GeneralParameterDescriptor plain(GeneralParameterDescriptor stated) {
      String name = stated.getName().getCode();
      Unit<?> unit =
          switch (WktGrid.parameter(name).quantity()) {
            case ANGLE -> NonSI.DEGREE_ANGLE;
            case LENGTH -> SI.METRE;
            case RATIO -> AbstractUnit.ONE;
          };
      return DefaultParameterDescriptor.create(name, 0, -Double.MAX_VALUE, Double.MAX_VALUE, unit);
    }
  }
}
