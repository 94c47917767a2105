/** Tables without geometry: delimited text and workbooks. Not API. */
@NullMarked
package org.plumbline.io.table;

import org.jspecify.annotations.NullMarked;
