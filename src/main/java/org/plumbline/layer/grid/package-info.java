/** Grids of heights to and from coverages. Not API. */
@NullMarked
package org.plumbline.layer.grid;

import org.jspecify.annotations.NullMarked;
