/** An input seen through the columns that a job wants, row by row. Not API. */
@NullMarked
package org.plumbline.layer.table;

import org.jspecify.annotations.NullMarked;
