package org.plumbline.process;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.Catalogue;
import org.plumbline.operation.Operation;

/** Offers every process under the prefix {@code plumbline}, to WPS and to SLD alike. */
public final class PlumblineProcessFactory extends AnnotatedBeanProcessFactory {
  private static final String PREFIX = "plumbline";

  /** GeoTools' own for a process that states none. A process gains inputs, but never changes. */
  private static final String VERSION = "1.0.0";

  /** Called by GeoTools' service discovery. */
  @SuppressWarnings("deprecation")
  public PlumblineProcessFactory() {
    // The superclass and these classes are released, and the plugin's jar holds only what is
    // reached from here. Nothing is read from them, so a new process has no place in this list.
    super(
        Text.text("Plumbline"),
        PREFIX,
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
  public Set<Name> getNames() {
    return Stream.of(Catalogue.values())
        .map(Catalogue::process)
        .sorted()
        .<Name>map(process -> new NameImpl(PREFIX, process))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public @Nullable InternationalString getTitle(Name name) {
    return find(name).map(operation -> Text.text(operation.title())).orElse(null);
  }

  @Override
  public @Nullable InternationalString getDescription(Name name) {
    return find(name).map(operation -> Text.text(operation.description())).orElse(null);
  }

  @Override
  public @Nullable String getVersion(Name name) {
    return find(name).isPresent() ? VERSION : null;
  }

  @Override
  public Process create(Name name) {
    return new Served(operation(name));
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    return new ProcessDescription(operation(name)).parameterInfo();
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
    ProcessDescription process = new ProcessDescription(operation(name));
    return process.resultInfo(inputs == null ? null : inputs.get(process.firstOutput().name()));
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  private static Operation operation(Name name) {
    return find(name)
        .orElseThrow(() -> new IllegalArgumentException("there is no process " + name));
  }

  private static Optional<Operation> find(Name name) {
    return Stream.of(Catalogue.values())
        .filter(entry -> entry.process().equals(name.getLocalPart()))
        .findFirst()
        .map(Catalogue::operation);
  }
}
