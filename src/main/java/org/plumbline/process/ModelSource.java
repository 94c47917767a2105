package org.plumbline.process;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.HarmonicModel;

/**
 * Where a process finds the global model that its input {@code model} names. A process that is
 * given none looks in the folder of the system property {@code plumbline.models}.
 */
@FunctionalInterface
public interface ModelSource {
  /**
   * The model of that name.
   *
   * @param degree the highest wanted, or null for all
   * @throws BadInputException if there is no such model, or it cannot be read
   */
  HarmonicModel load(String name, @Nullable Integer degree, Monitor monitor);

  /** The model of that name; null if none is named, and then a degree is refused. */
  default @Nullable HarmonicModel loadIfNamed(
      @Nullable String name, @Nullable Integer degree, Monitor monitor) {
    if (name != null) {
      return load(name, degree, monitor);
    }
    if (degree != null) {
      throw new BadInputException("a degree is given, but no model to which it could apply");
    }
    return null;
  }
}
