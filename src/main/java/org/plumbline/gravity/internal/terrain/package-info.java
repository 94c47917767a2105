/**
 * The attraction of a body between two surfaces over a grid of latitude and longitude, summed by a
 * tree: multipoles far away, columns nearer, and ever smaller pieces of the cells around the point.
 */
@NullMarked
package org.plumbline.gravity.internal.terrain;

import org.jspecify.annotations.NullMarked;
