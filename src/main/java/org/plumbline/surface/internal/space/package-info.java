/** Places on the ellipsoid, their local axes, and the ways to find their neighbours. Not API. */
@NullMarked
package org.plumbline.surface.internal.space;

import org.jspecify.annotations.NullMarked;
