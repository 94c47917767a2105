package org.plumbline.surface.internal.covariance;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.support.Prior;

/** The {@link MaternCovariance}s, for deflections that are the slopes of one surface. */
public record MaternFamily() implements CovarianceFamily<MaternCovariance> {
  @Override
  public MaternCovariance fit(
      ObservationSet set, IntPredicate trusted, @Nullable MaternCovariance start, Monitor monitor) {
    MaternFit search = new MaternFit(set, trusted);
    return start == null ? search.fit(monitor) : search.refit(start, monitor);
  }

  /** The most likely covariance of all the stations of a survey. */
  public static MaternCovariance fit(Survey survey, Monitor monitor) {
    return new MaternFit(survey.observations(), i -> true).fit(monitor);
  }

  @Override
  public List<Prior> priors() {
    return List.of(
        Prior.EXTRA_NOISE,
        Prior.LEAST_LONG_LENGTH,
        Prior.SHORT_SLOPE_DIVISOR,
        Prior.SHORT_LENGTH,
        Prior.MATERN_WIDTH);
  }
}
