/** Tests of the observations: cross-validation, blunders, loops, and faults of sign. Not API. */
@NullMarked
package org.plumbline.surface.internal.screening;

import org.jspecify.annotations.NullMarked;
