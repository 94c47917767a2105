/** The HTML report of each kind of result, and its words. Not API. */
@NullMarked
package org.plumbline.report;

import org.jspecify.annotations.NullMarked;
