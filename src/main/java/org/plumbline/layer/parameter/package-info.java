/** The parameters that several operations share, and all that one of them offers. */
@NullMarked
package org.plumbline.layer.parameter;

import org.jspecify.annotations.NullMarked;
