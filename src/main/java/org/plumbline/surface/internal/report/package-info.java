/**
 * What the steps of a fit found, in words for the monitor and in figures for the summary. Not API.
 */
@NullMarked
package org.plumbline.surface.internal.report;

import org.jspecify.annotations.NullMarked;
