/** Reads and writes GeoPackage. Not API. */
@NullMarked
package org.plumbline.io.geopackage;

import org.jspecify.annotations.NullMarked;
