/** A folder of results, in which a run replaces only what an earlier run wrote. Not API. */
@NullMarked
package org.plumbline.io.folder;

import org.jspecify.annotations.NullMarked;
