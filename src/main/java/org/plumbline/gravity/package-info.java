/**
 * The gravity field of known masses: the normal field, global models and the terrain. It knows
 * nothing of fits or files.
 */
@NullMarked
package org.plumbline.gravity;

import org.jspecify.annotations.NullMarked;
