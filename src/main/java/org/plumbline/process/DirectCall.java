package org.plumbline.process;

import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/**
 * Runs an operation for the {@code execute} of a deprecated process class, which passes its tables
 * as they are and throws a refusal unwrapped.
 */
final class DirectCall {
  private final Operation operation;
  private Arguments arguments = Arguments.NONE;
  private Function<Monitor, @Nullable HarmonicModel> model = monitor -> null;

  DirectCall(
      Operation operation, @Nullable CoordinateReferenceSystem crs, @Nullable String ellipsoid) {
    this.operation = operation;
    with(CommonParameters.CRS, crs).with(CommonParameters.ELLIPSOID, ellipsoid);
  }

  DirectCall with(Parameter<?> parameter, @Nullable Object given) {
    arguments = arguments.with(parameter, given);
    return this;
  }

  DirectCall withModel(ModelSource source, @Nullable String name, @Nullable Integer degree) {
    model = monitor -> source.loadIfNamed(name, degree, monitor);
    return with(MassParameters.DEGREE, degree);
  }

  Results run(@Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    return operation.run(arguments.with(MassParameters.MODEL, model.apply(monitor)), monitor);
  }
}
