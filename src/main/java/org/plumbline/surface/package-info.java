/** Level surfaces from deflections of the vertical. */
@NullMarked
package org.plumbline.surface;

import org.jspecify.annotations.NullMarked;
