/** The samples of a TIFF image, whatever they mean. Not API. */
@NullMarked
package org.plumbline.io.grid.tiff;

import org.jspecify.annotations.NullMarked;
