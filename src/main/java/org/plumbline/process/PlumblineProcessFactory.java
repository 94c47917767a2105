package org.plumbline.process;

import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;

/** Offers every process under the prefix {@code plumbline}, to WPS and to SLD alike. */
public final class PlumblineProcessFactory extends AnnotatedBeanProcessFactory {
  /** Called by GeoTools' service discovery. */
  public PlumblineProcessFactory() {
    super(
        Text.text("Plumbline"),
        "plumbline",
        GeoidProcess.class,
        HeightsProcess.class,
        FieldProcess.class,
        ProfileProcess.class,
        CheckProcess.class,
        LevellingProcess.class,
        ReduceProcess.class,
        LinesProcess.class,
        BufferProcess.class,
        NearestProcess.class,
        IntersectProcess.class,
        EllipsoidProcess.class,
        PlanProcess.class,
        TriangleProcess.class);
  }

  @Override
  public Process create(Name name) {
    return new Served(super.create(name), signature(name));
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    return signature(name).inputs();
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
    return signature(name).outputs(inputs == null ? null : inputs.get(Signature.OUTPUT));
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  Signature signature(Name name) {
    return new Signature(super.getParameterInfo(name), super.getResultInfo(name, null));
  }
}
