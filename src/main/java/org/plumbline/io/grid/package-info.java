/** Grid files: one class for each format, behind {@code Grids}. Not API. */
@NullMarked
package org.plumbline.io.grid;

import org.jspecify.annotations.NullMarked;
