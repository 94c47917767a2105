/**
 * The shape that every method gives a surface: pieces, their blend and their equations. Not API.
 */
@NullMarked
package org.plumbline.surface.internal.model;

import org.jspecify.annotations.NullMarked;
