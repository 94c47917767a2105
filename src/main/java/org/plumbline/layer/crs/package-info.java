/** Coordinate reference systems: their names, datums, projections and transformations. Not API. */
@NullMarked
package org.plumbline.layer.crs;

import org.jspecify.annotations.NullMarked;
