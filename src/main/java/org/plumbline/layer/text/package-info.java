/** Angles, numbers, units and headings as people write them. Not API. */
@NullMarked
package org.plumbline.layer.text;

import org.jspecify.annotations.NullMarked;
