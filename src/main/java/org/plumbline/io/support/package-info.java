/**
 * What every format needs: limits, text decoding, archives, and files replaced all or none. Not
 * API.
 */
@NullMarked
package org.plumbline.io.support;

import org.jspecify.annotations.NullMarked;
