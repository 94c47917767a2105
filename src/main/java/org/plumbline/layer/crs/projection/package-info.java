/** Map projections: their methods and parameters by every name, and their formulas. Not API. */
@NullMarked
package org.plumbline.layer.crs.projection;

import org.jspecify.annotations.NullMarked;
