/** What is known of the field before any observation, to be removed and restored. Not API. */
@NullMarked
package org.plumbline.surface.internal.known;

import org.jspecify.annotations.NullMarked;
