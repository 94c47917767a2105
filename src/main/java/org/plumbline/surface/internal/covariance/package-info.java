/** Covariance functions, their fit by likelihood, and what follows from them alone. Not API. */
@NullMarked
package org.plumbline.surface.internal.covariance;

import org.jspecify.annotations.NullMarked;
