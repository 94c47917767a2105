/** Observations as a fit sees them: placed, indexed, in groups and with nuisances. Not API. */
@NullMarked
package org.plumbline.surface.internal.observation;

import org.jspecify.annotations.NullMarked;
