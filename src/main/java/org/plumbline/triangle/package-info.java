/**
 * Spheroidal triangles from any sufficient elements. {@link org.plumbline.triangle.TriangleSolver}
 * is the entry point.
 *
 * <p>The public types use degrees and the unit of the ellipsoid's axes. All others use radians,
 * take the equatorial semi-axis as the unit of length, and number the vertices from 0.
 */
@NullMarked
package org.plumbline.triangle;

import org.jspecify.annotations.NullMarked;
