package org.plumbline.surface.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/** Heights and then deflections, as the sources of a {@link MaternKernel}. */
final class MaternSources implements Kernel.Sources {
  private final MaternKernel kernel;
  private final List<Site> heights = new ArrayList<>();
  private final Slopes slopes;

  MaternSources(MaternKernel kernel, List<Observation> values) {
    this.kernel = kernel;
    while (heights.size() < values.size()
        && values.get(heights.size()).functional() == Functional.HEIGHT) {
      heights.add(values.get(heights.size()).site());
    }
    List<Observation> deflections = values.subList(heights.size(), values.size());
    for (Observation o : deflections) {
      if (o.kind() != ObservationKind.DEFLECTION) {
        throw new IllegalArgumentException("a Matérn kernel takes heights, then deflections");
      }
    }
    slopes = Slopes.inArcseconds(deflections);
  }

  private MarkovRows rows(List<Site> targets) {
    return new MarkovRows(kernel, targets, heights, slopes);
  }

  @Override
  public SymmetricMatrix matrix() {
    SymmetricMatrix matrix = new SlopePairs(slopes).matrix(kernel, heights.size());
    if (!heights.isEmpty()) {
      double[][] rows = rows(heights).withHeights();
      for (int j = 0; j < heights.size(); j++) {
        for (int i = j; i < rows.length; i++) {
          matrix.add(i, j, rows[i][j]);
        }
      }
    }
    for (int i = 0; i < matrix.size(); i++) {
      matrix.add(i, i, MaternKernel.JITTER * matrix.get(i, i));
    }
    return matrix;
  }

  @Override
  public double[][] between(List<Site> targets, Functional functional) {
    if (functional == Functional.HEIGHT) {
      return rows(targets).withHeights();
    }
    double[][] rows =
        functional.axis() < 0
            ? DenseKernels.zeros(heights.size() + slopes.size(), targets.size())
            : rows(targets).withSlopes(functional.axis());
    double unit = functional.axis() < 0 ? Double.NaN : -1 / Site.ARCSECOND;
    Arrays.stream(rows).forEach(row -> DenseKernels.scale(row, unit));
    return rows;
  }

  @Override
  public double[][] sum(double[] weights, List<Site> targets, List<Functional> wanted) {
    return Functional.ofSurface(rows(targets).sum(weights, null), wanted);
  }

  @Override
  public Kernel.SurfacePass surface(double[] weights, List<Site> targets) {
    double[][] withHeights = new double[weights.length][];
    double[][] field = rows(targets).sum(weights, withHeights);
    return new Kernel.SurfacePass(Functional.ofSurface(field, Functional.SURFACE), withHeights);
  }
}
