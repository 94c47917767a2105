/** Reads and writes shapefiles. Not API. */
@NullMarked
package org.plumbline.io.shapefile;

import org.jspecify.annotations.NullMarked;
