/** The parts of the reader of ICGEM's format. Not part of the API. */
@NullMarked
package org.plumbline.gravity.internal.gfc;

import org.jspecify.annotations.NullMarked;
