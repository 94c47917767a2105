/** Features and coverages to and from the solvers' records: columns, CRS, axis order. Not API. */
@NullMarked
package org.plumbline.layer;

import org.jspecify.annotations.NullMarked;
