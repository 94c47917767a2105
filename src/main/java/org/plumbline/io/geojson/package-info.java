/** Reads and writes GeoJSON. Not API. */
@NullMarked
package org.plumbline.io.geojson;

import org.jspecify.annotations.NullMarked;
