/**
 * The way in and out for vector files: tells the format, and hands over to its package. Not API.
 */
@NullMarked
package org.plumbline.io;

import org.jspecify.annotations.NullMarked;
