package org.plumbline.surface.internal.model;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.algebra.NormalEquations;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.space.Site;

/**
 * What a method makes of the observations before any mark is tied to it: a surface that is linear
 * in some unknowns u, and the normal equations of those. Control, tilt and standard errors are
 * worked out from this shape, whatever the method.
 *
 * <p>The surface is a blend of pieces. Within a piece, N(x) = base(x) + a(x)·u + e(x), where a(x)
 * involves few of the unknowns, and the error e(x) is independent of u. Its constant is arbitrary,
 * but the equations must fix it, however loosely.
 */
public interface SurfaceModel {
  /** One place for each unknown. It guides the order of elimination and nothing else. */
  List<Site> unknowns();

  /** The terms of the normal equations. The unknowns of any one piece must share a term. */
  List<NormalTerm> equations();

  /** The pieces that reach each target, with weights that sum to one there. */
  List<Cover> cover(List<Site> targets);

  /** The piece that a cover names. It may be costly to make. */
  Piece piece(int index);

  /** The unknowns as the observations give them, without any mark. */
  default double[] solve(Monitor monitor) {
    List<NormalTerm> terms = equations();
    NormalEquations equations = new NormalEquations(unknowns(), 0, terms, monitor);
    return equations.solve(equations.right(terms));
  }

  /** Rows of N, north slope and east slope from the observations, without any mark. */
  default double[][] field(List<Site> targets) {
    return Blend.field(this, targets, solve(Monitor.SILENT));
  }

  /** A part of the surface. */
  interface Piece {
    /** Indices of the unknowns that the piece depends on. */
    int[] unknowns();

    /** Rows of N (metres), north slope and east slope (radians), given the piece's unknowns. */
    double[][] field(List<Site> targets, double[] values);

    Response response(List<Site> targets);

    /** The field and the response, which may share much of their work. */
    default Evaluation evaluate(List<Site> targets, double[] values) {
      return new Evaluation(field(targets, values), response(targets));
    }

    /** Rows of any functionals in their own units. One that a surface cannot tell is NaN. */
    default double[][] values(List<Site> targets, double[] values, List<Functional> wanted) {
      return Functional.ofSurface(field(targets, values), wanted);
    }

    /**
     * The response of any functional, with a variance of NaN if the piece cannot tell it.
     *
     * @param drop whether it is that of the functional at sea level, less that at the target
     */
    default Response response(List<Site> targets, Functional functional, boolean drop) {
      return functional == Functional.HEIGHT && !drop
          ? response(targets)
          : new Response(
              new double[unknowns().length][targets.size()], Response.nothing(targets.size()));
    }
  }

  /** What {@link Piece#field} and {@link Piece#response} give at the same targets. */
  final class Evaluation {
    public final double[][] field;
    public final Response response;

    public Evaluation(double[][] field, Response response) {
      this.field = field;
      this.response = response;
    }

    /** The rows of the design, then N, then the variance. */
    public double[][] heightRows() {
      double[][] rows = Arrays.copyOf(response.design, response.design.length + 2);
      rows[rows.length - 2] = field[0];
      rows[rows.length - 1] = response.variance;
      return rows;
    }
  }

  /** A piece's share in some of a list of targets, which are given by index. */
  final class Cover {
    final int piece;
    final int[] targets;
    final double[] weights;

    Cover(int piece, int[] targets, double[] weights) {
      this.piece = piece;
      this.targets = targets;
      this.weights = weights;
    }
  }

  /** How N at some targets depends on a piece's unknowns, and how uncertain it is even so. */
  final class Response {
    /** a(x): a row for each unknown, a column for each target. */
    public final double[][] design;

    /** The variance of e(x) at each target, in square metres. */
    public final double[] variance;

    public Response(double[][] design, double[] variance) {
      this.design = design;
      this.variance = variance;
    }

    private static double[] nothing(int size) {
      double[] row = new double[size];
      Arrays.fill(row, Double.NaN);
      return row;
    }
  }
}
