/** Public only because several packages share it. It is no part of the API, and may change. */
@NullMarked
package org.plumbline.core.internal;

import org.jspecify.annotations.NullMarked;
