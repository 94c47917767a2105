/** Tables of triangles and resections to and from their solvers. */
@NullMarked
package org.plumbline.layer.triangle;

import org.jspecify.annotations.NullMarked;
