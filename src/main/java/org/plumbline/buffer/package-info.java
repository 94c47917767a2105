/** All ground within a distance of points, lines and polygons on an ellipsoid. */
@NullMarked
package org.plumbline.buffer;

import org.jspecify.annotations.NullMarked;
