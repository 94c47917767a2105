/** One self-contained page: its map data, its tables, and their thinning to fit. Not API. */
@NullMarked
package org.plumbline.report.page;

import org.jspecify.annotations.NullMarked;
