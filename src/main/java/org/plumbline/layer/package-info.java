/**
 * Features and coverages to and from the solvers: shared steps first, then a package for each job.
 * Not API.
 */
@NullMarked
package org.plumbline.layer;

import org.jspecify.annotations.NullMarked;
