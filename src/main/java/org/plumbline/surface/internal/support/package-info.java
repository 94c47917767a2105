/** Robust statistics, the priors of a fit, and the figures that a run gathers. Not API. */
@NullMarked
package org.plumbline.surface.internal.support;

import org.jspecify.annotations.NullMarked;
