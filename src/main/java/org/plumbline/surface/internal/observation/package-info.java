/** Observations as a fit sees them: placed, indexed, merged and less a reference. Not API. */
@NullMarked
package org.plumbline.surface.internal.observation;

import org.jspecify.annotations.NullMarked;
