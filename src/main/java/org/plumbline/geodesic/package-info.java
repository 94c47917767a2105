/** Ellipsoids, and lines and areas on them. */
@NullMarked
package org.plumbline.geodesic;

import org.jspecify.annotations.NullMarked;
