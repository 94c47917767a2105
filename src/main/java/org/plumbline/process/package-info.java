/** The GeoTools processes: one small annotated class each, and their factory. */
@NullMarked
package org.plumbline.process;

import org.jspecify.annotations.NullMarked;
