/**
 * Known masses for every job: a DEM's coverage as terrain, its checks, and the job of the field.
 */
@NullMarked
package org.plumbline.layer.gravity;

import org.jspecify.annotations.NullMarked;
