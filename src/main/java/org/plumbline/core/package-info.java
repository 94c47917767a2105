/** What every other package shares: the error for bad input, and progress. */
@NullMarked
package org.plumbline.core;

import org.jspecify.annotations.NullMarked;
