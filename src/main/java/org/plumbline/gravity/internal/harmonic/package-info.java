/** The summation of spherical harmonics. Not part of the API. */
@NullMarked
package org.plumbline.gravity.internal.harmonic;

import org.jspecify.annotations.NullMarked;
