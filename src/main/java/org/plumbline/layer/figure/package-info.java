/** Tables to and from the figure of the Earth. */
@NullMarked
package org.plumbline.layer.figure;

import org.jspecify.annotations.NullMarked;
