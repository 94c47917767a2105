/** How results look: the HTML pages, and the styles for QGIS and GeoServer. */
@NullMarked
package org.plumbline.report;

import org.jspecify.annotations.NullMarked;
