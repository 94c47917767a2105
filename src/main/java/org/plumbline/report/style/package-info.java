/** The look of each layer, and its forms for QGIS, GeoServer and GDAL. Not API. */
@NullMarked
package org.plumbline.report.style;

import org.jspecify.annotations.NullMarked;
