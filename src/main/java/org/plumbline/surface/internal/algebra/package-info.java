/** Dense and sparse least squares. Nothing here knows what the unknowns mean. Not API. */
@NullMarked
package org.plumbline.surface.internal.algebra;

import org.jspecify.annotations.NullMarked;
