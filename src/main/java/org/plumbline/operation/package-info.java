/**
 * The one declaration of an operation and its parameters, from which every front end is made. Not
 * API.
 */
@NullMarked
package org.plumbline.operation;

import org.jspecify.annotations.NullMarked;
