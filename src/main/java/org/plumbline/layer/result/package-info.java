/** A job's result as a layer, with the input's other columns carried along. Not API. */
@NullMarked
package org.plumbline.layer.result;

import org.jspecify.annotations.NullMarked;
