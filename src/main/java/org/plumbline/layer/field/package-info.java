/** Profiles, checks and sights as tables and layers. Not API. */
@NullMarked
package org.plumbline.layer.field;

import org.jspecify.annotations.NullMarked;
