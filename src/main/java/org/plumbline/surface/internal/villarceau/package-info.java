/** Villarceau's three methods: polynomials, Fourier series and the levelling network. Not API. */
@NullMarked
package org.plumbline.surface.internal.villarceau;

import org.jspecify.annotations.NullMarked;
