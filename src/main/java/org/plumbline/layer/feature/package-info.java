/** Feature types and streamed collections, built without starting GeoTools' factories. Not API. */
@NullMarked
package org.plumbline.layer.feature;

import org.jspecify.annotations.NullMarked;
