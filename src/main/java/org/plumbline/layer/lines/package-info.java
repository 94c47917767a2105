/** Tables and layers to and from geodesic lines, nearest points and intersections. */
@NullMarked
package org.plumbline.layer.lines;

import org.jspecify.annotations.NullMarked;
