/** Least-squares collocation, in patches. Not API. */
@NullMarked
package org.plumbline.surface.internal.collocation;

import org.jspecify.annotations.NullMarked;
