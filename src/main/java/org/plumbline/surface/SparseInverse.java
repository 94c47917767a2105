package org.plumbline.surface;

/** The part of the inverse of sparse normal equations that standard errors need. */
interface SparseInverse {
  /** The covariance matrix of unknowns that share a term of the equations. */
  double[][] among(int[] unknowns);
}
