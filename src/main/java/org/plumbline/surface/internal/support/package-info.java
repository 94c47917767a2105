/** Robust statistics, and the figures that a run gathers for its summary. Not API. */
@NullMarked
package org.plumbline.surface.internal.support;

import org.jspecify.annotations.NullMarked;
