/** Tables of triangle elements to and from the solver. */
@NullMarked
package org.plumbline.layer.triangle;

import org.jspecify.annotations.NullMarked;
