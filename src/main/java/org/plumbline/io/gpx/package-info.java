/** GPX: waypoints, routes and tracks. Not API. */
@NullMarked
package org.plumbline.io.gpx;

import org.jspecify.annotations.NullMarked;
