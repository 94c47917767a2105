/** What the GIS formats share: fields, kinds of geometry, rings and the CRS of a file. Not API. */
@NullMarked
package org.plumbline.io.vector;

import org.jspecify.annotations.NullMarked;
