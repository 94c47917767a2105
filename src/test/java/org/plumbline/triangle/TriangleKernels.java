package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.plumbline.geodesic.Ellipsoid;

/** A general triangle with all its solutions, beside one inverse problem between its vertices. */
@State(Scope.Benchmark)
public class TriangleKernels {
  private static final int COUNT = 500;

  private final TriangleSolver solver = new TriangleSolver(Ellipsoid.WGS84);
  private final List<Truth> triangles = new ArrayList<>();
  private final List<List<Given>> problems = new ArrayList<>();

  public TriangleKernels() {
    RoundTrip draws = new RoundTrip(Ellipsoid.WGS84, 1);
    for (int i = 0; i < COUNT; i++) {
      triangles.add(draws.draw(Kind.GENERAL));
      problems.add(RoundTrip.givens(triangles.get(i), draws.independent(5)));
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int triangle() {
    return problems.stream().mapToInt(p -> solver.solve(Kind.GENERAL, p).solutions().size()).sum();
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public double inverse() {
    double sum = 0;
    for (Truth triangle : triangles) {
      Solution.Corner a = triangle.corners().get(0);
      Solution.Corner b = triangle.corners().get(1);
      sum += Geodesic.WGS84.Inverse(a.lat(), a.lon(), b.lat(), b.lon()).s12;
    }
    return sum;
  }
}
