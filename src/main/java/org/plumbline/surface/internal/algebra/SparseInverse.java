package org.plumbline.surface.internal.algebra;

/** The part of the inverse of sparse normal equations that standard errors need. */
public interface SparseInverse {
  /** The covariance matrix of unknowns that share a term of the equations. */
  double[][] among(int[] unknowns);
}
