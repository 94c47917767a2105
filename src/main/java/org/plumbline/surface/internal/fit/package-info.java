/**
 * The steps of a fit: state the problem, remove what is known, screen, model, tie the control and
 * restore. Not API.
 */
@NullMarked
package org.plumbline.surface.internal.fit;

import org.jspecify.annotations.NullMarked;
