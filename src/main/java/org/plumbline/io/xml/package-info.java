/** What KML and GPX share: guarded XML, WGS 84, and heights above sea level. Not API. */
@NullMarked
package org.plumbline.io.xml;

import org.jspecify.annotations.NullMarked;
