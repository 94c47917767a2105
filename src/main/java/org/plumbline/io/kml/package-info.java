/** KML and KMZ. Not API. */
@NullMarked
package org.plumbline.io.kml;

import org.jspecify.annotations.NullMarked;
