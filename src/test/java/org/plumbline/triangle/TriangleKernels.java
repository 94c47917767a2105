package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.plumbline.geodesic.Ellipsoid;

/** A general triangle with all its solutions. */
@State(Scope.Benchmark)
public class TriangleKernels {
  private static final int COUNT = 60;

  private final TriangleSolver solver = new TriangleSolver(Ellipsoid.WGS84);
  private final List<List<Given>> problems = new ArrayList<>();

  public TriangleKernels() {
    RoundTrip draws = new RoundTrip(Ellipsoid.WGS84, 1);
    for (int i = 0; i < COUNT; i++) {
      problems.add(RoundTrip.givens(draws.draw(Kind.GENERAL), draws.independent(5)));
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int triangle() {
    return problems.stream().mapToInt(p -> solver.solve(Kind.GENERAL, p).solutions().size()).sum();
  }
}
