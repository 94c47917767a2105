package org.plumbline.process;

import org.geotools.api.feature.type.Name;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;

/** Offers every process under the prefix {@code plumbline}, to WPS and to SLD alike. */
public final class PlumblineProcessFactory extends AnnotatedBeanProcessFactory {
  /** Called by GeoTools' service discovery. */
  public PlumblineProcessFactory() {
    super(
        Text.text("Plumbline"),
        "plumbline",
        GeoidProcess.class,
        HeightsProcess.class,
        ProfileProcess.class,
        CheckProcess.class,
        LevellingProcess.class,
        ReduceProcess.class,
        LinesProcess.class,
        NearestProcess.class,
        IntersectProcess.class,
        EllipsoidProcess.class,
        PlanProcess.class,
        TriangleProcess.class);
  }

  @Override
  public Process create(Name name) {
    return new Served(super.create(name), getParameterInfo(name).keySet());
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }
}
