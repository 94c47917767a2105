/** The operations as GeoTools processes. Call one by its name, through the factory. */
@NullMarked
package org.plumbline.process;

import org.jspecify.annotations.NullMarked;
