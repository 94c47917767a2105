/** Profiles, checks and sights as tables and layers. Not API. */
@NullMarked
package org.plumbline.layer.fieldwork;

import org.jspecify.annotations.NullMarked;
