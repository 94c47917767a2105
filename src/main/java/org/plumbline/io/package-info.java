/** Files to and from features and coverages. Not API. */
@NullMarked
package org.plumbline.io;

import org.jspecify.annotations.NullMarked;
