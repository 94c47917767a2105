/** Grid files: GeoTIFF and GTX. Not API. */
@NullMarked
package org.plumbline.io.grid;

import org.jspecify.annotations.NullMarked;
