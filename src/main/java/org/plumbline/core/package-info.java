/** What every other package shares: the error for bad input, progress, and limits on work. */
@NullMarked
package org.plumbline.core;

import org.jspecify.annotations.NullMarked;
