/** The geometry of sights, and the adjustment of trigonometric levelling. Not API. */
@NullMarked
package org.plumbline.surface.internal.sight;

import org.jspecify.annotations.NullMarked;
