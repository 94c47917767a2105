/** The tests of stations against Villarceau's theorems and against each other. Not API. */
@NullMarked
package org.plumbline.surface.internal.check;

import org.jspecify.annotations.NullMarked;
