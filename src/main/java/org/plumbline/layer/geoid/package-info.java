/** Stations, control and geoids as tables and layers. Not API. */
@NullMarked
package org.plumbline.layer.geoid;

import org.jspecify.annotations.NullMarked;
