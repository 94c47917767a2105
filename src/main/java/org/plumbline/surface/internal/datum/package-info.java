/** The constant and the tilt of a model, from control or from minimal constraints. Not API. */
@NullMarked
package org.plumbline.surface.internal.datum;

import org.jspecify.annotations.NullMarked;
