/** The figure of the Earth: an ellipsoid from arcs, from angles or from deflections. */
@NullMarked
package org.plumbline.figure;

import org.jspecify.annotations.NullMarked;
